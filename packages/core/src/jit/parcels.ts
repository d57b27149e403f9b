// Trick: where no constructor of the user's can see the arguments, checked values go to the first step in a parcel. It
// needs no second look, and V8 can often do without making it.
// Gain: 1.5 times (invoice-plain-parse).

import type { Plan } from '../kernel/build/plan.js';
import { lineageOf, type Metaclass } from '../kernel/class/metaclass.js';
import type { Class } from '../support/objects.js';
import { emit } from './emit.js';
import { variableOf } from './input-spec.js';

/** How compilers write a constructor that only adds to its parent's. The group is the name of the arguments. */
const FORWARDING = /\bconstructor\((?:\.\.\.[\w$]+)?\)\s*\{\s*super\(\.\.\.([\w$]+)\)/;

/** Whether a class surely hands its arguments to its parent, and does nothing else with them. */
function isBlindToArguments({ body }: Metaclass): boolean {
  const source = Function.prototype.toString.call(body);
  const [forwarding = '', name] = FORWARDING.exec(source) ?? [];
  const words: string[] = source.replace(forwarding, '').match(/(?:(?<!\.)\.)?[\w$]+/g) ?? [];
  return (
    words[0] === 'class' && !['constructor', ...(name ? [name, 'arguments'] : [])].some((word) => words.includes(word))
  );
}

const parcels = new WeakMap<Plan, Class>();

/** The class of a plan's parcels, if its first step takes them. The constructor has a parameter for each attribute. */
export const parcelOf = (plan: Plan): Class | undefined => parcels.get(plan);

export function generateParcel(plan: Plan): Class | undefined {
  if (plan.isForeign || plan.builds.length > 0) return undefined;
  if (!lineageOf(plan.layout.metaclass).slice(1).every(isBlindToArguments)) return undefined;
  const values = plan.layout.attributes.map(variableOf);
  const Parcel = emit<Class>(
    () => `class { constructor(${values}) { ${values.map((value) => `this.${value} = ${value};`).join('')} } }`,
  );
  if (Parcel) parcels.set(plan, Parcel);
  return Parcel;
}
