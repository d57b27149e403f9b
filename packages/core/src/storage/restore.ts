import { planOf } from '../build/planner.js';
import { instanceOrThrow } from '../json/parse.js';
import { modelMetaclass } from '../metaclass/metaclass.js';
import type { Restore } from '../types/storage.js';
import { inNewReading } from '../zod/reading.js';
import { createReader } from './reader.js';
import { reconstruct } from './reconstruct.js';

const reader = /* @__PURE__ */ createReader({ assemble: reconstruct });

/**
 * Builds the object that `snapshot` saved. It checks every value and invariant, and runs no `BUILDARGS`, `coerce`,
 * transform, trigger or modifier. It sets any attribute, so it is for the program's own storage, never for a request.
 *
 * @example
 * const order = restore(Order, row);
 */
export const restore = function restore(Class: unknown, data: unknown): unknown {
  const { target } = modelMetaclass(Class, 'restore()');
  return instanceOrThrow(planOf(target), inNewReading(0, reader.modelRunner(target), data));
} as Restore;
