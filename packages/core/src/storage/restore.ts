import { instanceOrThrow } from '../json/parse.js';
import { planOf } from '../kernel/build/planner.js';
import { modelMetaclass } from '../kernel/class/metaclass.js';
import { restorations } from '../owns/restorations.js';
import { inNewParse } from '../schema/parse-context.js';
import type { Restore } from '../types/storage.js';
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
  return instanceOrThrow(planOf(target), inNewParse(0, reader.modelRunner(target), data));
} as Restore;
