// All classes would share the constructor of `Model`, so V8 could specialize it for none. The class below it gets a
// generated stand-in for `super()` to call, which inherits the statics. The chain of prototypes stays as it is.
import { lineageOf } from '../metaclass/metaclass.js';
import { generate, mayGenerate } from '../support/generate.js';
import { type Class, type Instance, settleClasses } from '../support/objects.js';
import { share } from '../support/shared.js';
import { begin } from './constructors.js';
import type { Plan } from './plan.js';
import { planOf } from './planner.js';

/**
 * V8 makes room in an object for as many properties as its constructors appear to assign, and gives back what the
 * first few objects leave unused. Without that room, an object with more than about 20 slots becomes a hash table.
 */
const ROOM = 240;

/** In place of arguments, asks a stand-in for an empty object. */
const BLANK = share('blank', {});

const standIns = share('rootStandIns', new WeakSet<Class>());

/** The work of the constructor of `Model`. It gives the object, which the stand-in may have made anew. */
export function beginModel(self: Instance, newTarget: Class, args: unknown): Instance {
  const standIn = mayGenerate() && standInOf(planOf(newTarget));
  if (standIn) return Reflect.construct(standIn, [args], newTarget);
  begin(self, newTarget, args);
  return self;
}

function standInOf({ layout, target }: Plan): Class | undefined {
  const Root = lineageOf(layout.metaclass)[0]?.target;
  let top = target;
  while (top !== Root && Object.getPrototypeOf(top) !== Root) top = Object.getPrototypeOf(top);
  if (standIns.has(top)) return top;
  if (top === Root || !Object.isExtensible(top)) return undefined;
  const standIn = generate<Class>(
    { BLANK, begin, planOf, claimRoom },
    `return function Model(args) {
      const plan = new.target["~plan"];
      if (plan !== undefined && plan.target === new.target && plan.blank !== undefined) return plan.start(this, args);
      if (args === BLANK) return;
      claimRoom(planOf(new.target), Model);
      return begin(this, new.target, args);
      ${'this.room = 0;'.repeat(ROOM)}
    }`,
  );
  if (!standIn) return undefined;
  standIns.add(standIn);
  Object.setPrototypeOf(top, Object.setPrototypeOf(standIn, Root as Class));
  settleClasses(target);
  return standIn;
}

/** The first few constructions may all be refused. An object that is as full as a real one keeps the room. */
function claimRoom(plan: Plan, standIn: Class): void {
  if (plan.blank) return;
  const blank: Instance = Reflect.construct(standIn, [BLANK], plan.target);
  const count = plan.layout.bindings.reduce((sum, { initializers }) => sum + 1 + initializers.length, 1);
  for (let index = 0; index < count; index++) blank[`room${index}`] = 0;
  plan.blank = blank;
}
