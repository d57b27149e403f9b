import { observe } from 'antlers';
import { useCallback, useSyncExternalStore } from 'react';

const versions = new WeakMap<object, number>();

function versionOf(model: object): number {
  if (!versions.has(model)) {
    versions.set(model, 0);
    observe(model, () => versions.set(model, versionOf(model) + 1));
  }
  return versions.get(model) as number;
}

export function useModel<T extends object>(model: T): T {
  const subscribe = useCallback((notify: () => void) => observe(model, notify), [model]);
  const version = () => versionOf(model);
  useSyncExternalStore(subscribe, version, version);
  return model;
}
