// Takes the secrets out of a value that has been written in snapshot form.

import { storageOf } from '../collections/container.js';
import { findLayout, type ResolvedAttribute } from '../kernel/class/layout.js';
import { storedValue } from '../kernel/state/slot-values.js';
import { isInSnapshot } from '../storage/stored.js';
import { type Instance, isObject, ownValue } from '../support/objects.js';

export const isSecret = ({ is, options }: ResolvedAttribute): boolean => is === 'wo' || options.json === false;

/**
 * Deletes the secrets of each model in `value` from `data`, and tells what was lost. If a codec has written such a
 * model, they could be anywhere in the data, so `all` of it has to go.
 */
export function redact(value: unknown, data: unknown, origins: Map<unknown, Instance>): 'nothing' | 'some' | 'all' {
  let lost: ReturnType<typeof redact> = 'nothing';
  const seen = new Set<unknown>();
  const pending = [[value, data]];
  for (const [part, written] of pending) {
    if (!isObject(part) || ArrayBuffer.isView(part)) continue;
    // What has no counterpart in the data may be cyclic.
    if (!isObject(written) && seen.size === seen.add(part).size) continue;
    const follow = (key: string, member: unknown): void => {
      if (isObject(member)) pending.push([member, isObject(written) ? ownValue(written, key) : undefined]);
    };
    const layout = findLayout(part);
    if (!layout) {
      const members = part instanceof Map || part instanceof Set ? [...part] : storageOf(part);
      for (const [key, member] of Object.entries(members)) follow(key, member);
    }
    for (const attribute of layout?.attributes.filter(isInSnapshot) ?? []) {
      if (!isSecret(attribute)) follow(attribute.name, storedValue(part, attribute));
      else if (origins.get(written) !== part) return 'all';
      else if (Object.hasOwn(written as Instance, attribute.name)) {
        delete (written as Instance)[attribute.name];
        lost = 'some';
      }
    }
  }
  return lost;
}
