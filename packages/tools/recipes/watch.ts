import { observe } from 'antlers';
import { createSubscriber } from 'svelte/reactivity';

export function watch(model: object): <T>(part: T) => T {
  const subscribe = createSubscriber((update) => observe(model, update));
  return (part) => {
    subscribe();
    return part;
  };
}
