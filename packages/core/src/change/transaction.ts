import { requireLayout } from '../class/layout.js';
import { refusePromise } from '../class/modify.js';
import type { Instance } from '../support/objects.js';
import { atomically } from './scope.js';

/**
 * Runs `callback` and returns its result. The object's invariants are checked once, at the end. If anything throws,
 * every attribute of the object is back as it was. The callback must be synchronous.
 *
 * @example
 * transaction(span, () => { span.start = 20; span.end = 30; });
 */
export function transaction<T>(object: object, callback: () => T): T {
  const layout = requireLayout(object, 'transaction()');
  return atomically(object as Instance, layout, undefined, () => {
    const result = callback();
    refusePromise(result, `${layout.name}: the callback of transaction()`);
    return result;
  });
}
