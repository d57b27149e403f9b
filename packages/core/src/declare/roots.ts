// The classes at the top of every model.

import { DefinitionError } from '../errors.js';
import { accelerate } from '../jit/index.js';
import { decoderOf } from '../json/decode.js';
import { readModelAsync } from '../json/decode-async.js';
import { listForJest, viewOf } from '../json/inspect.js';
import { instanceOrThrow, readNow, readNowOrLater, safeResult, standardProps } from '../json/parse.js';
import { toJson } from '../json/to-json.js';
import { begin } from '../kernel/build/constructors.js';
import { dispose } from '../kernel/build/dispose.js';
import { inspected } from '../kernel/build/inspection.js';
import { type Plan, quickBuilding } from '../kernel/build/plan.js';
import { planOf } from '../kernel/build/planner.js';
import { findMetaclass, isAbstract, refuseAbstract } from '../kernel/class/metaclass.js';
import { createRoot } from '../kernel/class/pending.js';
import { guardRoot } from '../kernel/class/slots.js';
import { foreignBases } from '../kernel/members/properties.js';
import { DECODE_ALONE, DECODER } from '../schema/parse-context.js';
import {
  type Class,
  type Constructor,
  defineHidden,
  describe,
  INSPECT,
  type Instance,
  type Method,
  named,
} from '../support/objects.js';
import { cacheOf } from '../support/shared.js';
import type { ModelInstance } from '../types/instance.js';
import type { AsModel, ModelConstructor } from '../types/model.js';
import { addFeatures } from './features.js';

/** The fallback is the symbol that compilers use for `using` where the platform has none. */
const DISPOSE: symbol = Symbol.dispose ?? Symbol.for('Symbol.dispose');

addFeatures();
// Without this line, models run by the plain path.
accelerate();

/** An abstract class can only pass on an instance of a subclass. */
function planToParse(target: Class, data: unknown): Plan {
  const plan = planOf(target);
  const { metaclass } = plan.layout;
  if (isAbstract(metaclass) && !(data instanceof plan.target)) refuseAbstract(metaclass);
  return plan;
}

const statics: Instance & ThisType<Class> = {
  create(...args: unknown[]) {
    const plan = planOf(this);
    return inspected(new plan.target(...args), plan);
  },
  parse(data: unknown) {
    const plan = planToParse(this, data);
    return instanceOrThrow(plan, readNow(plan, data));
  },
  safeParse(data: unknown) {
    const plan = planToParse(this, data);
    return safeResult(plan, readNow(plan, data));
  },
  async parseAsync(data: unknown) {
    const plan = planToParse(this, data);
    return instanceOrThrow(plan, await readModelAsync(plan, data));
  },
  async safeParseAsync(data: unknown) {
    const plan = planToParse(this, data);
    return safeResult(plan, await readModelAsync(plan, data));
  },
  get '~standard'() {
    return standardProps((data) => readNowOrLater(planOf(this), data));
  },
  [DECODER]() {
    return decoderOf(planOf(this));
  },
  [DECODE_ALONE](data: unknown) {
    return readNowOrLater(planOf(this), data);
  },
};

function equip(root: Class): Class {
  createRoot(root, false);
  guardRoot(root.prototype);
  listForJest(root.prototype);
  for (const key of Reflect.ownKeys(statics)) {
    Object.defineProperty(root, key, { ...Object.getOwnPropertyDescriptor(statics, key), enumerable: false });
  }
  const disposeBase = root.prototype[DISPOSE] as Method | undefined;
  defineHidden(root.prototype, 'toJSON', function toJSON(this: Instance): Instance {
    return toJson(this);
  });
  defineHidden(root.prototype, DISPOSE, function (this: Instance): void {
    dispose(this, disposeBase);
  });
  return root;
}

/**
 * The base class of models. Name the class itself, as in `Model<Person>`, to type the arguments of `new`.
 *
 * `@model class Person extends Model<Person> {}`
 *
 * In its body: `@has({ isa: z.string(), required: true }) accessor name!: string;`
 */
export const Model = equip(
  named(
    'Model',
    class {
      constructor(args: unknown) {
        const newTarget = new.target as unknown as Class;
        const self =
          quickBuilding.beginAnew?.(planOf(newTarget), newTarget, args) ?? begin(this as never, newTarget, args);
        // biome-ignore lint/correctness/noConstructorReturn: a first instance may be made anew by jit, or be inspected.
        return self as never;
      }

      [INSPECT](): object {
        return viewOf(this as unknown as Instance);
      }
    } as unknown as Class,
  ),
) as unknown as ModelConstructor;

/** What every instance of a model has. */
export type Model = ModelInstance;

const foreignRoots = cacheOf<Class>('foreignRoots');

/**
 * Stands in for `Model` over another base class. The constructor takes the attributes first, and passes the other
 * arguments to the base.
 *
 * `@model class HttpError extends asModel(Error)<HttpError> {}`
 */
export const asModel = function asModel(Base: Class): Class {
  const metaclass = findMetaclass(Base);
  if (typeof Base !== 'function' || !Base.prototype || metaclass?.isRole) {
    throw new DefinitionError(`asModel() needs a class, but got ${describe(Base)}.`);
  }
  if (metaclass) return Base;
  if (!foreignRoots.has(Base)) {
    const Root = class extends (Base as Constructor) {
      constructor(args: unknown, ...baseArgs: unknown[]) {
        foreignBases.running++;
        try {
          super(...baseArgs);
        } finally {
          foreignBases.running--;
        }
        // biome-ignore lint/correctness/noConstructorReturn: a first instance may be inspected.
        return begin(this, new.target as unknown as Class, args);
      }
    };
    foreignRoots.set(Base, equip(named(Base.name, Root as unknown as Class)));
  }
  return foreignRoots.get(Base) as Class;
} as unknown as AsModel;
