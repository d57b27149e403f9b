import type { Instance, Method } from '../../support/objects.js';
import { requireLayout } from '../class/layout.js';
import { hooksOf } from '../state/object-hooks.js';
import { readSide, writeSide } from '../state/side-table.js';
import { lifecycleMethods, runEach } from './lifecycle.js';

const DISPOSED = Symbol.for('antlers.disposed');

/** Runs every `DEMOLISH`, child first, and then `last`. */
export function dispose(self: Instance, last: Method | undefined): void {
  const { metaclass } = requireLayout(self, 'Symbol.dispose');
  if (readSide(self, DISPOSED)) return;
  writeSide(self, DISPOSED, true);
  runEach(self, [...lifecycleMethods(metaclass, 'DEMOLISH').reverse(), last, () => hooksOf(self)?.dispose()]);
}
