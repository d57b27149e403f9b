import { planOf } from '../build/planner.js';
import { restorations } from '../change/restorations.js';
import { instanceOrThrow } from '../json/parse.js';
import { modelMetaclass } from '../metaclass/metaclass.js';
import type { Restore } from '../types/storage.js';
import { inNewReading } from '../zod/reading.js';
import { apartFromGuard, guarding } from './guard.js';
import { quickStorage } from './hooks.js';
import { createReader } from './reader.js';
import { reconstruct } from './reconstruct.js';

const reader = /* @__PURE__ */ createReader({
  assemble: reconstruct,
  runnerOf: (rows) => quickStorage.restorer?.(rows) ?? guarding(rows.readPlainly),
});

export const restore = function restore(Class: unknown, data: unknown): unknown {
  if (restorations.waiting) return apartFromGuard(() => restore(Class as never, data));
  const { target } = modelMetaclass(Class, 'restore()');
  return instanceOrThrow(planOf(target), inNewReading(0, reader.modelRunner(target), data));
} as Restore;
