import type { Attribute } from '../kernel/class/attribute.js';
import { capturedMethods, findMetaclass, lineageOf, type Metaclass } from '../kernel/class/metaclass.js';
import { isFreeName } from '../kernel/class/options.js';
import { isPlain, quote } from '../support/objects.js';
import { cacheOf } from '../support/shared.js';
import type { Handles } from '../types/options.js';

/** Where one delegating method leads. */
export interface Handle {
  readonly remote: string;
  readonly fixedArgs: readonly unknown[];
}

const known = cacheOf<ReadonlyMap<string, Handle>>('handles');

/** An attribute's own delegating methods, and those that it inherits. What is wrong with its own goes into `problems`. */
export function handlesOf(attribute: Attribute, problems: string[] = []): ReadonlyMap<string, Handle> {
  const { ownOptions, inherited } = attribute;
  if (!known.has(attribute)) {
    const own = ownOptions.handles ? readHandles(ownOptions.handles, problems) : [];
    known.set(attribute, new Map([...(inherited ? handlesOf(inherited) : []), ...own]));
  }
  return known.get(attribute) as ReadonlyMap<string, Handle>;
}

/** Brings every form of `handles` into one, and adds what is wrong with it to `problems`. */
function readHandles(handles: Handles, problems: string[]): [string, Handle][] {
  const role = findMetaclass(handles);
  const names: unknown = role?.isRole ? interfaceOf(role) : handles;
  if (!Array.isArray(names) && !isPlain(names)) {
    problems.push('"handles" must be a list of names, a map or a role.');
    return [];
  }
  const pairs: unknown[][] = Array.isArray(names) ? names.map((name) => [name, name]) : Object.entries(names);
  return pairs.flatMap(([local, target]): [string, Handle][] => {
    const [remote, ...fixedArgs] = Array.isArray(target) ? target : [target];
    if (isFreeName(local) && typeof remote === 'string') return [[local, { remote, fixedArgs }]];
    problems.push(`"handles" entry ${quote(String(local))} needs a free name and 'remote' or ['remote', ...args].`);
    return [];
  });
}

/** The methods that a role has or requires. */
function interfaceOf(role: Metaclass): string[] {
  const links = lineageOf(role).flatMap((link) => [...link.roles.flatMap(lineageOf), link]);
  const methods = lineageOf(role).flatMap(({ body }) =>
    Object.entries(Object.getOwnPropertyDescriptors(body.prototype))
      .filter(([, { value }]) => typeof value === 'function' && !capturedMethods.has(value))
      .map(([name]) => name),
  );
  return [...methods, ...links.flatMap((link) => link.options.requires ?? [])].filter(isFreeName);
}
