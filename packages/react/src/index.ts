import { useEffect, useMemo, useRef, useSyncExternalStore } from 'react';
import { Selection } from './selection.js';

/**
 * Gives what `select` returns, and renders the component again when that has changed. It follows all that `select`
 * reads, of any model. Arrays, plain objects, maps, sets and dates are compared one level deep, and an owned one is
 * given as a copy.
 *
 * @example
 * const title = useModel(task, (task) => task.title);
 */
export function useModel<M, T>(model: M, select: (model: M) => T): T {
  if (typeof select !== 'function')
    throw new TypeError('useModel() needs a function that selects what to show, as in (task) => task.title.');
  // A render may be thrown away, so it changes nothing that the component on screen uses.
  const shown = useRef<T>(undefined);
  const { subscribe, get } = useMemo(() => new Selection(() => select(model), shown.current), [model, select]);
  const value = useSyncExternalStore(subscribe, get, get);
  useEffect(() => {
    shown.current = value;
  }, [value]);
  return value;
}
