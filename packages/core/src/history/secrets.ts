// Finds the secrets in a value that has been written in snapshot form.

import { storageOf } from '../collections/container.js';
import { findLayout, type ResolvedAttribute } from '../kernel/class/layout.js';
import { storedValue } from '../kernel/state/slot-values.js';
import { isInSnapshot } from '../storage/stored.js';
import { type Instance, isObject, ownValue } from '../support/objects.js';

export const isSecret = ({ is, options }: ResolvedAttribute): boolean => is === 'wo' || options.json === false;

/** Where the secrets are in some data. If a codec has written a model that has any, they could be `anywhere`. */
export type Secrets = [holder: Instance, key: string][] | 'anywhere';

/** `data` has just been written for `value`, and `origins` has the model that each piece of it stands for. */
export function secretsIn(value: unknown, data: unknown, origins: Map<unknown, Instance> | undefined): Secrets {
  const secrets: Secrets = [];
  if (!isObject(value)) return secrets;
  const seen = new Set<unknown>();
  const pending: unknown[][] = [[value, data]];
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
      else if (origins?.get(written) !== part) return 'anywhere';
      else if (Object.hasOwn(written as Instance, attribute.name)) secrets.push([written as Instance, attribute.name]);
    }
  }
  return secrets;
}
