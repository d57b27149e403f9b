import { define, ValidationError } from 'antlers';
import { expect } from 'vitest';

export { thrownBy } from '../thrown-by.js';

/** A model with one attribute, `value`. */
export const holderOf = (isa, options = {}) => define({ value: { isa, ...options } }, { name: 'Holder' });

export const throughJson = (value) => JSON.parse(JSON.stringify(value));

export function refusal(Class, data) {
  const result = Class.safeParse(data);
  expect(result.success).toBe(false);
  expect(result.error).toBeInstanceOf(ValidationError);
  return result.error;
}

/** Each issue as `path code`. */
export const summary = (error) => error.issues.map(({ path, code }) => `${path.join('.')} ${code}`.trim());

/** Each issue's message, with its path inside the attribute. */
export const messages = (error) => error.issues.map(({ path, message }) => [path.slice(1).join('.'), message]);
