import type { Metaclass } from '../metaclass/metaclass.js';
import { generate } from '../support/generate.js';
import type { Class } from '../support/objects.js';

/**
 * All classes would share the constructor of `Model`, so V8 could specialize it for none. The class below it gets a
 * stand-in for `super()` to call, which inherits the statics. The chain of prototypes stays as it is.
 */
export function installRootStandIn([root, top]: readonly Metaclass[]): void {
  if (!root || !top || top.kind === 'plain' || Object.getPrototypeOf(top.body) !== root.target) return;
  const standIn = generate<Class>(
    { Root: root.target },
    `return function Model(args) {
      const plan = new.target["~plan"];
      if (plan === undefined || plan.target !== new.target) return Reflect.construct(Root, [args], new.target);
      plan.start(this, args);
    }`,
  );
  if (standIn) Reflect.setPrototypeOf(top.body, Object.setPrototypeOf(standIn, root.target));
}
