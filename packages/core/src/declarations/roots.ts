// The classes at the top of every model.
import { READ_ALONE, READER } from '../checks/reading.js';
import { begin } from '../construction/constructors.js';
import { dispose } from '../construction/lifecycle.js';
import { examined, planOf } from '../construction/planner.js';
import { beginModel } from '../construction/root-stand-in.js';
import { readerOf } from '../data/decode.js';
import { readModelAsync } from '../data/decode-async.js';
import { viewOf } from '../data/inspect.js';
import { instanceOrThrow, readNow, readNowOrLater, safeResult, standardProps } from '../data/parse.js';
import { toJson } from '../data/to-json.js';
import { DefinitionError } from '../errors.js';
import { cacheOf, findMetaclass } from '../metaclass/metaclass.js';
import { createRoot } from '../metaclass/pending.js';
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
import type { ModelInstance } from '../types/instance.js';
import type { AsModel, ModelConstructor } from '../types/model.js';

/** The fallback is the symbol that compilers use for `using` where the platform has none. */
const DISPOSE: symbol = Symbol.dispose ?? Symbol.for('Symbol.dispose');

const statics: Instance & ThisType<Class> = {
  create(...args: unknown[]) {
    const plan = planOf(this);
    return examined(new plan.target(...args), plan);
  },
  parse(data: unknown) {
    const plan = planOf(this);
    return instanceOrThrow(plan, readNow(plan, data));
  },
  safeParse(data: unknown) {
    const plan = planOf(this);
    return safeResult(plan, readNow(plan, data));
  },
  async parseAsync(data: unknown) {
    const plan = planOf(this);
    return instanceOrThrow(plan, await readModelAsync(plan, data));
  },
  async safeParseAsync(data: unknown) {
    const plan = planOf(this);
    return safeResult(plan, await readModelAsync(plan, data));
  },
  get '~standard'() {
    return standardProps((data) => readNowOrLater(planOf(this), data));
  },
  [READER]() {
    return readerOf(planOf(this));
  },
  [READ_ALONE](data: unknown) {
    return readNowOrLater(planOf(this), data);
  },
};

function equip(root: Class): Class {
  createRoot(root, false);
  for (const key of Reflect.ownKeys(statics)) {
    Object.defineProperty(root, key, { ...Object.getOwnPropertyDescriptor(statics, key), enumerable: false });
  }
  const disposeBase = root.prototype[DISPOSE] as Method | undefined;
  defineHidden(root.prototype, 'toJSON', function toJSON(this: Instance): Instance {
    return toJson(this, planOf(this.constructor as Class));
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
        // biome-ignore lint/correctness/noConstructorReturn: the first instance is made anew, to be like the later ones.
        return beginModel(this as unknown as Instance, new.target as unknown as Class, args) as unknown as this;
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
        super(...baseArgs);
        begin(this, new.target as unknown as Class, args);
      }
    };
    foreignRoots.set(Base, equip(named(Base.name, Root as unknown as Class)));
  }
  return foreignRoots.get(Base) as Class;
} as unknown as AsModel;
