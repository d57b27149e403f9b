// zod does the checking. A schema with children is copied, when the data first reaches it, with stand-ins for those
// children: through them zod calls back here, for models, JSON forms and limits.
import type { Class } from '../support/objects.js';
import { asGiven } from './awaited-parse.js';
import { type ChoiceType, choiceStep, doublingStep, optionStep } from './choices.js';
import { awaitingTupleStep, containerStep, isCutShort } from './containers.js';
import { arraySchema, tupleSchema } from './core-schemas.js';
import { guarded, needsGuards, refuseToWait, unlessRejected } from './guards.js';
import { settleModel, unpacked } from './issues.js';
import { collectionStep, hasScalarForm, scalarStep, withinDigits } from './json-forms.js';
import { type ParseContext, watchStack } from './parse-context.js';
import {
  checksOf,
  childParts,
  contains,
  type Definition,
  definitionOf,
  innerOf,
  isCodec,
  isRefinement,
  isTransform,
  modelOf,
  type Schema,
  surelyLacks,
} from './schema-tree.js';
import { isOneWay } from './shapes.js';
import { after, type Context, inTurn, type Payload, type Step, type Stepped, standIn } from './step.js';
import { optionFor, tagsOfOptions } from './tags.js';

/**
 * Where a value comes from. JSON has its own forms for dates and the like, code may pass what a codec has already
 * decoded, and an earlier stage of a pipe does neither.
 */
export type Origin = 'json' | 'code' | 'stage';

/** How checks run: at once or awaited, and what reads a nested model. */
export interface Mode {
  readonly isAsync: boolean;
  modelRunner(target: Class, origin: Origin): (data: unknown, parseContext: ParseContext) => unknown;
  /** Asked before each schema that holds a one-way transform. Any answer but `undefined` is used in place of running it. */
  readonly findStored?: ((value: unknown, schema: Schema) => unknown) | undefined;
}

/** `parse` runs a schema without its checks. */
interface Internals {
  run: Step;
  parse: Step;
}

const CONTAINERS = /^(array|object|tuple|record|map|set)$/;

/** Where the values come from that a schema gives to its child under `key`. */
export function originOfChild(schema: Schema, key: string, origin: Origin): Origin {
  const { type, in: first } = definitionOf(schema);
  if (origin === 'code') return isCodec(schema) ? 'stage' : origin;
  // Only the first stage of a pipe sees outside data, unless that stage is a `z.preprocess`.
  const seesIt = first ? key === (isTransform(first) ? 'out' : 'in') : type !== 'record' || key !== 'keyType';
  return seesIt ? origin : 'stage';
}

/** Gives the function that makes steps for one mode. */
export function instrumenterFor({ isAsync, modelRunner, findStored }: Mode): (schema: Schema, origin: Origin) => Step {
  const steps = { json: new WeakMap<Schema, Step>(), code: new WeakMap<Schema, Step>(), stage: new WeakMap() };
  const queued = isAsync ? inTurn : (step: Step): Step => step;

  function stepOf(schema: Schema, origin: Origin): Step {
    let step = steps[origin].get(schema);
    if (!step) {
      step = unlessStored(schema, createStep(schema, origin));
      steps[origin].set(schema, step);
    }
    return step;
  }

  function unlessStored(schema: Schema, step: Step): Step {
    if (!findStored || !contains(schema, isOneWay)) return step;
    return (payload, context) => {
      const value = findStored(payload.value, schema);
      return value === undefined ? step(payload, context) : Object.assign(payload, { value });
    };
  }

  /** Put off, because a schema may be recursive, or make new ones without end. */
  function later(schema: Schema, origin: Origin): Step {
    let step: Step | undefined;
    return (payload, context) => {
      step ??= stepOf(schema, origin);
      return step(payload, context);
    };
  }

  function member(schema: Schema, origin: Origin): Step {
    let step: Step | undefined;
    return (payload, context) => {
      if (isCutShort(context)) return payload;
      step ??= stepOf(schema, origin);
      return step(payload, context);
    };
  }

  /** A guarded copy of a schema, which may have another `parse`. zod may replace its `run` at any time. */
  function copyOf(schema: Schema, parts?: Partial<Definition>, parse?: Step): Internals {
    const internals = guarded(schema, isAsync, parts)._zod as unknown as Internals;
    // `import 'zod/compile'` would compile the copy, and skip its stand-ins.
    internals.run = (internals.run as { __originalRun?: Step }).__originalRun ?? internals.run;
    if (parse) internals.parse = parse;
    if (!isAsync || !checksOf(schema).some(isRefinement)) return internals;
    return {
      parse: internals.parse,
      run: (payload, context) => after(internals.run(payload, context), unlessRejected),
    };
  }

  /** Runs `parse` in place of the schema's own, and then its checks. */
  const checked = (schema: Schema, parse: Step): Step =>
    definitionOf(schema).checks?.length ? copyOf(schema, {}, parse).run : parse;

  /** A copy whose children have the steps that `stepFor` gives. */
  function through(
    schema: Schema,
    origin: Origin,
    stepFor: (child: Schema, origin: Origin, key: string) => Step,
  ): Internals {
    const replace = (child: Schema, key: string): Schema =>
      standIn(child, stepFor(child, originOfChild(schema, key, origin), key));
    return copyOf(schema, childParts(schema, replace));
  }

  function createStep(schema: Schema, origin: Origin): Step {
    const { type, discriminator, inclusive, error, in: first, out, innerType } = definitionOf(schema);
    const target = modelOf(schema);
    if (target) return checked(schema, modelStep(target, origin));
    if (type === 'lazy') return checked(schema, stepOf(innerOf(schema) as Schema, origin));
    if (type === 'promise' && !isAsync) return () => refuseToWait();
    if (CONTAINERS.test(type)) return readingAsGiven(containerOf(schema, origin));
    if (discriminator !== undefined) return readingAsGiven(taggedUnionOf(schema, origin));
    if (type === 'union' || type === 'intersection') {
      const kind: ChoiceType = inclusive === false ? 'xor' : type;
      // A union's own message is a function of the user's, which is shown the issues inside.
      const inner = type === 'union' && error ? unpacking : stepOf;
      const { parse } = through(schema, origin, (child, from) => queued(optionStep(() => inner(child, from))));
      return checked(schema, choiceStep(kind, parse));
    }
    if (origin === 'code' && isCodec(schema)) return decodedOrNot(schema);
    if (!first && !innerType) return leafOf(schema, origin);
    const { run } = through(schema, origin, type === 'catch' ? catching : later);
    const recursIn = (stage: Schema | undefined): boolean => !!stage && !surelyLacks(stage, (part) => part === schema);
    return recursIn(out) && recursIn(first) ? doublingStep(run) : run;
  }

  function readingAsGiven(step: Step): Step {
    if (!isAsync) return step;
    return (payload, context) => {
      payload.value = asGiven(context.parseContext, payload.value);
      return step(payload, context);
    };
  }

  function unpacking(schema: Schema, origin: Origin): Step {
    const step = later(schema, origin);
    return (payload, context) => after(step(payload, context), unpacked);
  }

  /** zod 4.2 leaves a caught value marked as aborted, and then skips its refinements. */
  function catching(schema: Schema, origin: Origin): Step {
    const step = unpacking(schema, origin);
    return (payload, context) => after(step(payload, context), (result) => Object.assign(result, { aborted: false }));
  }

  function modelStep(target: Class, origin: Origin): Step {
    const read = modelRunner(target, origin);
    return (payload, { parseContext }) => {
      // A pipe goes on after an unknown key, where a codec, which a model is to zod, does not.
      if (payload.issues.length > 0) return Object.assign(payload, { aborted: true });
      watchStack(parseContext);
      const outcome = read(payload.value, parseContext);
      return isAsync && outcome instanceof Promise
        ? outcome.then((settled) => settleModel(payload, settled))
        : settleModel(payload, outcome);
    };
  }

  function leafOf(schema: Schema, origin: Origin): Step {
    const { type, coerce, transform } = definitionOf(schema);
    const internals = schema._zod as unknown as Internals & { traits: Set<string> };
    let step: Step = (payload, context) => internals.run(payload, context);
    // In an awaited check, a transform of zod/mini always gives a promise, which would put off all that follows.
    if (type === 'transform' && isAsync && !internals.traits.has('ZodTransform')) {
      step = checked(schema, (payload) => {
        const take = (value: unknown): Payload => Object.assign(payload, { value });
        const output = (transform as (...args: unknown[]) => unknown)(payload.value, payload);
        return output instanceof Promise ? output.then(take) : take(output);
      });
    } else if (needsGuards(schema)) step = copyOf(schema, {}, transform ? undefined : internals.parse).run;
    if (type === 'bigint' && coerce) return withinDigits(step);
    return origin === 'json' && hasScalarForm(schema) ? scalarStep(schema, step) : step;
  }

  function containerOf(schema: Schema, origin: Origin): Step {
    const { type, items = [], rest, keyType, valueType } = definitionOf(schema);
    if (type === 'tuple' && isAsync) {
      const [fixed, further] = [items.map((item) => later(item, origin)), rest ? later(rest, origin) : undefined];
      return awaitingTupleStep(fixed, further, (replay) => through(schema, origin, () => replay).run);
    }
    const native = containerStep(
      type,
      // zod cannot wait for the key of a record.
      through(schema, origin, (child, from, key) =>
        type === 'record' && key === 'keyType' ? neverUnhandled(member(child, from)) : queued(member(child, from)),
      ),
    );
    if (origin !== 'json' || (type !== 'map' && type !== 'set')) return native;
    const entries = arraySchema(keyType ? tupleSchema([keyType, valueType as Schema]) : (valueType as Schema));
    return collectionStep(schema, {
      native,
      entries: stepOf(entries, origin),
      checks: checked(schema, (same) => same),
    });
  }

  /** For a step whose promise zod drops. */
  function neverUnhandled(step: Step): Step {
    if (!isAsync) return step;
    return (payload, context) => {
      const result = step(payload, context);
      if (result instanceof Promise) result.catch(() => {});
      return result;
    };
  }

  function taggedUnionOf(schema: Schema, origin: Origin): Step {
    const { options = [], unionFallback } = definitionOf(schema);
    const tags = tagsOfOptions(schema, origin === 'json');
    const stepFor = (option: Schema): Step =>
      unionFallback ? queued(optionStep(() => stepOf(option, origin))) : later(option, origin);
    const standIns = options.map((option, index) =>
      standIn(option, stepFor(option), { propValues: { value: tags[index] } }),
    );
    const { parse } = copyOf(schema, { options: standIns });
    const byTag = unionFallback ? choiceStep('union', parse) : parse;
    return checked(schema, (payload, context) => {
      const option = optionFor(schema, payload.value);
      return option ? stepOf(option, origin)(payload, context) : byTag(payload, context);
    });
  }

  /** A codec takes a value that is already decoded, and decodes any other. */
  function decodedOrNot(codec: Schema): Step {
    const asDecoded = optionStep(() => stepOf(definitionOf(codec).out as Schema, 'code'));
    const decoding = optionStep(() => through(codec, 'code', later).parse);
    const isOtherType = ({ issues: [first] }: Payload): boolean =>
      first?.code === 'invalid_type' && !first.path?.length;
    const either = (payload: Payload, context: Context): Stepped => {
      const decoded = asDecoded({ value: payload.value, issues: [] }, context) as Payload;
      if (decoded.issues.length === 0) return Object.assign(payload, { value: decoded.value });
      const result = decoding(payload, context) as Payload;
      return isOtherType(result) && !isOtherType(decoded) ? decoded : result;
    };
    return checked(codec, choiceStep('union', either));
  }

  return stepOf;
}
