import { planOf } from '../build/planner.js';
import { instanceOrThrow } from '../json/parse.js';
import { modelMetaclass } from '../metaclass/metaclass.js';
import type { Restore } from '../types/storage.js';
import { inNewReading } from '../zod/reading.js';
import { quickStorage } from './hooks.js';
import { createReader } from './reader.js';
import { reconstruct } from './reconstruct.js';

const reader = /* @__PURE__ */ createReader({
  assemble: reconstruct,
  accelerate: (rows) => quickStorage.restorer?.(rows),
});

export const restore = function restore(Class: unknown, data: unknown): unknown {
  const { target } = modelMetaclass(Class, 'restore()');
  return instanceOrThrow(planOf(target), inNewReading(0, reader.modelRunner(target), data));
} as Restore;
