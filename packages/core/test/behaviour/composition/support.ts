import { DefinitionError, ValidationError } from 'antlers';
import { expect } from 'vitest';
import { thrownBy } from '../thrown-by.js';

export { thrownBy };

/** Asserts a `DefinitionError` whose message has each of `words`, and returns the message. */
export function expectRefusal(action: () => unknown, ...words: (string | RegExp)[]): string {
  const error = thrownBy(action);
  expect(error).toBeInstanceOf(DefinitionError);
  for (const word of words) expect(error.message).toMatch(word);
  return error.message;
}

/** The issues of the `ValidationError` that `action` throws, each as `'code at path'`. */
export function issuesOf(action: () => unknown): string[] {
  const error = thrownBy(action);
  expect(error).toBeInstanceOf(ValidationError);
  return (error as ValidationError).issues.map(({ code, path }) => `${code} at ${path.join('.')}`);
}
