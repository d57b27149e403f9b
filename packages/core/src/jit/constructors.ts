// Trick: a constructor that all classes share is one that V8 can specialize for none. At a class's first use, its
// `super()` calls are led to generated ones, which inherit the statics. The chain of prototypes stays as it is.
// Gain: 3 to 4 times from the base (construct-flat-1), and 1.2 to 1.5 times from the bridges (construct-role-1).

import { linkBelow, spareBases } from '../kernel/build/chain.js';
import { begin, finishAfter, stamping } from '../kernel/build/constructors.js';
import type { Plan } from '../kernel/build/plan.js';
import { planOf } from '../kernel/build/planner.js';
import { isAbstract, lineageOf, type Metaclass } from '../kernel/class/metaclass.js';
import { type Class, defineHidden, type Instance, named, quote } from '../support/objects.js';
import { cacheOf, share } from '../support/shared.js';
import { emit, mayGenerate } from './emit.js';

/**
 * Trick: a generated constructor finds the plan under this key of the class, and not in a `WeakMap`.
 * Gain: 1.15 times (construct-flat-1) to 1.3 times (construct-role-1).
 */
const PLAN = '~plan';

/**
 * Trick: V8 makes room in an object for as many properties as its constructors appear to assign, and gives back what
 * the first few objects leave unused. Without that room, an object with more than about 20 slots becomes a hash table.
 * Gain: 3 times for `define` with 50 attributes (scaling-attributes).
 */
const ROOM = 240;

/** In place of arguments, asks a generated base for an empty object. */
const BLANK = Symbol.for('antlers.blank');

const bridges = share('generatedBridges', new WeakSet<object>());
const bases = share('generatedBases', new WeakSet<object>());

/** Replaces the bridges in the chain of the plan's class. */
export function specializeBridges(plan: Plan): void {
  for (const link of lineageOf(plan.layout.metaclass)) {
    const Bridge = Object.getPrototypeOf(link.target);
    const replacement = link.stamps && !bridges.has(Bridge) && generateBridge(link, Object.getPrototypeOf(Bridge));
    if (replacement && Reflect.setPrototypeOf(link.target, named(Bridge.name, replacement))) bridges.add(replacement);
    link.stamps?.forEach(settleClasses);
  }
  defineHidden(plan.target, PLAN, plan);
  settleClasses(plan.target);
}

function generateBridge(metaclass: Metaclass, Parent: Class): Class | undefined {
  return emit((use) => {
    const stamps = metaclass.stamps?.map((role) => `${use(stamping)}.self = this; new ${use(role)}();`).join('');
    return `class Bridge extends ${use(Parent)} {
      constructor(args) {
        if (arguments.length === 1) super(args);
        else super(...arguments);
        ${stamps && `try { ${stamps} } finally { ${use(stamping)}.self = undefined; }`}
        const plan = new.target[${quote(PLAN)}];
        if (plan === undefined || plan.target !== new.target || !plan.inspection.isDone) ${use(finishAfter)}(${use(metaclass)}, this, new.target);
        else if (plan.finisher === ${use(metaclass)}) plan.finish(this);
      }
    }`;
  });
}

/** Swaps the spare base for a generated one, and has that make the object. */
export function beginAnew({ layout, target }: Plan, newTarget: Class, args: unknown): Instance | undefined {
  if (!mayGenerate()) return undefined;
  const Root = lineageOf(layout.metaclass)[0]?.target as Class;
  const top = linkBelow(spareBases.get(Root), target);
  const generated = top && Object.isExtensible(top) && generateBase();
  if (generated) {
    bases.add(generated);
    Object.setPrototypeOf(top, Object.setPrototypeOf(generated, Root));
    settleClasses(target);
  }
  const Base = linkBelow(Root, target);
  return Base && bases.has(Base) ? Reflect.construct(Base, [args], newTarget) : undefined;
}

function generateBase(): Class | undefined {
  return emit(
    (use) => `function Model(args) {
      const plan = new.target[${quote(PLAN)}];
      if (plan !== undefined && plan.target === new.target && plan.inspection.isDone) return plan.start(this, args);
      if (args === ${use(BLANK)}) return;
      ${use(claimRoom)}(${use(planOf)}(new.target), Model);
      return ${use(begin)}(this, new.target, args);
      ${'this.room = 0;'.repeat(ROOM)}
    }`,
  );
}

const keepsakes = cacheOf<object>('keepsakes');

/** The first few constructions may all be refused. An object that is as full as a real one keeps the room. */
function claimRoom(plan: Plan, Base: Class): void {
  if (keepsakes.has(plan) || isAbstract(plan.layout.metaclass)) return;
  const blank: Instance = Reflect.construct(Base, [BLANK], plan.target);
  const count = plan.layout.attributes.reduce((sum, { initializers }) => sum + 1 + initializers.length, 1);
  for (let index = 0; index < count; index++) blank[`room${index}`] = 0;
  keepsakes.set(plan, blank);
}

/**
 * Trick: V8 keeps a class that was renamed or given a new parent in a slow form, and Node 20 then tries without end to
 * optimize each `new` of it. Enumerating an heir of the class puts it back in the fast form.
 * Gain: 4 times (construct-flat-1).
 */
function settleClasses(last: object): void {
  for (let link = last; link !== Function.prototype && link; link = Object.getPrototypeOf(link)) {
    for (const _ in Object.create(link));
  }
}
