import type { Instance } from './objects.js';

/** What an object itself has under a key that comes from outside, such as `constructor` or `__proto__`. */
export function ownValue(source: Instance, key: string): unknown {
  return Object.hasOwn(source, key) ? source[key] : undefined;
}
