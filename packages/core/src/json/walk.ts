// What `toJSON` and `toObject` share: a descent that keeps no path, and works it out only when something is wrong.

import { storageOf } from '../collections/container.js';
import { AntlersError, formatPath } from '../errors.js';
import { DEEPEST_MODEL } from '../schema/parse-context.js';
import { defineData, type Instance, isStackOverflow } from '../support/objects.js';
import { share } from '../support/shared.js';

export type Convert = (value: unknown) => unknown;

const TOO_DEEP = 'it is nested too deeply';

/** Thrown from inside a descent. On its way up it collects each container that it leaves, with the key it had taken. */
const Unwritable = share(
  'Unwritable',
  class extends AntlersError {
    readonly trail: [container: unknown, key: string | number][] = [];
  },
);

export const descent = share('descent', {
  depth: 0,
  /** If it is set, it gives what stands for a member that cannot be written. */
  standIn: undefined as (() => unknown) | undefined,
});

export function refuse(reason: string): never {
  throw new Unwritable(reason);
}

/** Converts the member that `container` has under `key`. */
export function descend(container: unknown, key: string | number, value: unknown, convert: Convert): unknown {
  try {
    return convert(value);
  } catch (error) {
    if (descent.standIn && error instanceof Unwritable && error.message !== TOO_DEEP) return descent.standIn();
    const thrown = isStackOverflow(error) ? new Unwritable(TOO_DEEP) : error;
    if (thrown instanceof Unwritable) thrown.trail.push([container, key]);
    throw thrown;
  }
}

export function convertList(
  container: unknown,
  members: readonly unknown[],
  at: (index: number) => Convert,
): unknown[] {
  const list: unknown[] = [];
  const stored = storageOf(members);
  for (let index = 0; index < stored.length; index++) list.push(descend(container, index, stored[index], at(index)));
  return list;
}

/** Converts each own key. One that holds `undefined` is left out, unless `keepsUndefined` picks it. */
export function convertRecord(
  source: Instance,
  at: (key: string) => Convert,
  keepsUndefined?: (key: string) => boolean,
): Instance {
  const record: Instance = {};
  const stored = storageOf(source);
  for (const key of Object.keys(stored)) {
    const member = stored[key];
    if (member === undefined && !keepsUndefined?.(key)) continue;
    const converted = descend(source, key, member, at(key));
    if (key === '__proto__') defineData(record, key, converted);
    else record[key] = converted;
  }
  return record;
}

/** Converts one model. The outermost turns a refusal into an error that names the path. */
export function convertModel(
  self: Instance,
  name: string,
  form: string,
  convert: (self: Instance) => Instance,
): Instance {
  const { depth } = descent;
  if (depth >= DEEPEST_MODEL) refuse(TOO_DEEP);
  descent.depth = depth + 1;
  try {
    return convert(self);
  } catch (error) {
    if (depth > 0 || !(error instanceof Unwritable)) throw error;
    const trail = error.trail.reverse();
    const containers = trail.map(([container]) => container);
    const cycleEnd = containers.findIndex((container, index) => containers.indexOf(container) < index);
    const path = (cycleEnd < 0 ? trail : trail.slice(0, cycleEnd)).map(([, key]) => key);
    const reason = cycleEnd < 0 ? error.message : 'it closes a cycle. Make the link back "weak"';
    throw new AntlersError(`${formatPath(name, path)} cannot be written as ${form}: ${reason}.`);
  } finally {
    descent.depth = depth;
  }
}
