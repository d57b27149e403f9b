import { effect, linkedSignal, type Signal } from '@angular/core';
import { observe } from 'antlers';

export function follow<T extends object>(source: () => T): Signal<T> {
  const live = linkedSignal(source, { equal: () => false });
  const notify = () => live.update((model) => model);
  effect((onCleanup) => {
    onCleanup(observe(source(), notify));
    notify(); // for a write made before this effect ran
  });
  return live.asReadonly();
}
