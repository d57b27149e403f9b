import { ValidationError } from 'antlers';
import { expect } from 'vitest';
import { thrownBy } from '../thrown-by.js';

export { thrownBy };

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

/** V8 holds a closure, and so all that it refers to, while it optimises it in the background. A leak outlasts that. */
export async function collectGarbageUntil(isGone: () => boolean): Promise<void> {
  await collectGarbage();
  for (let round = 0; round < 20 && !isGone(); round++) {
    await new Promise((resolve) => setTimeout(resolve, 20));
    await collectGarbage();
  }
}
