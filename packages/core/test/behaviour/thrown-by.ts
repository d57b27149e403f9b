import { expect } from 'vitest';

/** What `action` throws. The test fails if it throws nothing. */
export function thrownBy(action: () => unknown): Error {
  try {
    action();
  } catch (error) {
    return error as Error;
  }
  return expect.unreachable('nothing was thrown');
}
