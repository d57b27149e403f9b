import type { Instance } from '../../support/objects.js';
import { findLayout, requireLayout } from '../class/layout.js';
import { refusePromise } from '../class/promises.js';
import { hooksOf } from './object-hooks.js';
import { atomically } from './scope.js';
import { identityOf } from './side-table.js';

/**
 * Runs `callback` and returns its result. Invariants are checked once, at the end. If anything throws, the object, or
 * each of the objects, is back as it was, with all that it owns. The callback must be synchronous.
 *
 * @example
 * transaction(span, () => { span.start = 20; span.end = 30; });
 * transaction([from, to], () => { from.balance -= 5; to.balance += 5; });
 */
export function transaction<T>(objects: object | readonly object[], callback: () => T): T {
  const isList = Array.isArray(objects) && !findLayout(objects);
  const all = (isList ? [...objects] : [objects]) as Instance[];
  const layouts = all.map((object) => requireLayout(object, 'transaction()'));
  const work = (): T => {
    const result = callback();
    refusePromise(result, `${layouts[0]?.name ?? 'No object'}: the callback of transaction()`);
    return result;
  };
  if (!layouts[0]) return work();
  const listed = isList
    ? [...new Map(all.map((each) => [hooksOf(each) ?? identityOf(each), each])).values()]
    : undefined;
  return atomically(all[0] as Instance, layouts[0], undefined, work, 'transaction', listed);
}
