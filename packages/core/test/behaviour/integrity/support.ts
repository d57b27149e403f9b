import { ValidationError } from 'antlers';
import { expect } from 'vitest';

/** What `action` throws. The test fails if it throws nothing. */
export function thrownBy(action: () => unknown): Error {
  try {
    action();
  } catch (error) {
    return error as Error;
  }
  return expect.fail('nothing was thrown');
}

/** The issues of the `ValidationError` that `action` throws, each as `code` or `code at path`. */
export function issuesOf(action: () => unknown): string[] {
  const error = thrownBy(action);
  expect(error).toBeInstanceOf(ValidationError);
  return (error as ValidationError).issues.map(({ code, path }) =>
    path.length ? `${code} at ${path.join('.')}` : code,
  );
}

/** A `WeakRef` keeps its target until the current job ends, so the collector runs in a later one. */
export async function collectGarbage(): Promise<void> {
  await new Promise((resolve) => setImmediate(resolve));
  (globalThis.gc as () => void)();
}
