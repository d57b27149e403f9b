import { define, restore, snapshot, ValidationError } from 'antlers';
import { expect } from 'vitest';
import * as z from 'zod';
import { summary, throughJson, thrownBy } from '../data/support.js';

export { throughJson, thrownBy } from '../data/support.js';

/** A model with one attribute, `value`, which may have no `isa`. */
export const holderOf = (isa, options = {}) =>
  define({ value: { ...(isa && { isa }), ...options } }, { name: 'Holder' });

export const reloaded = (object) => restore(object.constructor, throughJson(snapshot(object)));

/** Each issue of what `action` throws, as `path code`. */
export function issuesOf(action) {
  const error = thrownBy(action);
  if (!(error instanceof ValidationError)) throw error;
  expect(error.issues.length).toBeGreaterThan(0);
  return summary(error);
}

export const link = z.codec(z.url(), z.instanceof(URL), { decode: (text) => new URL(text), encode: (url) => url.href });

export const cents = z.codec(z.number().max(1000), z.int(), {
  decode: (euros) => Math.round(euros * 100),
  encode: (count) => count / 100,
});

/** A schema of another library, which multiplies a number by 100. */
export const foreignCents = {
  '~standard': {
    version: 1,
    vendor: 'other',
    validate: (value) => (typeof value === 'number' ? { value: value * 100 } : { issues: [{ message: 'No number' }] }),
  },
};
