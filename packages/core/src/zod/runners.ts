// zod checks everything but nested models, arrays and unions of models. Those run here, where a bad input can be cut
// short and a model is never built twice.
import * as z from 'zod';
import { attributesOf } from '../metaclass/attribute.js';
import { findMetaclass } from '../metaclass/metaclass.js';
import { Failure, isFailure, MOST_ISSUES, type Problem } from '../support/failure.js';
import type { Class } from '../support/objects.js';
import { asSchema, type Runner } from './convert.js';
import { fromZod, nearest } from './issues.js';
import { type Reading, release } from './reading.js';
import {
  contains,
  definitionOf,
  modelOf,
  overSchemas,
  type Schema,
  sizeChecksOf,
  unwrap,
  withChildren,
  withParts,
} from './schema-tree.js';

/** How checks run: at once or awaited, and in which pass over the data. */
export interface Mode {
  readonly async: boolean;
  reading(): Reading;
  modelRunner(target: Class): Runner;
}

/** Work that yields each outcome which has to be awaited, and so is written once for both modes. */
type Steps = Generator<unknown, unknown, unknown>;

function perform(steps: Steps, isAsync: boolean): unknown {
  return isAsync ? performAwaiting(steps) : steps.next().value;
}

async function performAwaiting(steps: Steps): Promise<unknown> {
  let step = steps.next();
  while (!step.done) step = steps.next(await step.value);
  return step.value;
}

/** Whether a schema calls any function of the user's, which could throw or return a promise. */
export function hasCallbacks(root: Schema): boolean {
  return contains(root, (schema) => {
    const { type, checks = [] } = definitionOf(schema);
    const isCallback = (kind: string): boolean =>
      /^(custom|overwrite|pipe|transform|default|prefault|catch|promise)$/.test(kind);
    return isCallback(type) || checks.some((check) => isCallback(check._zod.def.check));
  });
}

/** Whether a discriminated union could not read its tag from an instance, which has it under another name. */
function hasRenamedTag(schema: Schema): boolean {
  const { discriminator: tag, options = [] } = definitionOf(schema);
  const isRenamed = (model?: Class): unknown =>
    model && attributesOf(findMetaclass(model)).get(tag as string)?.inputKey !== tag;
  return tag !== undefined && options.map(modelOf).some(isRenamed);
}

/** Whether an option of a union supplies a value for a missing key, which only zod can arrange. */
function fillsIn(union: Schema): boolean {
  const options = definitionOf(union).options ?? [];
  return options
    .flatMap(unwrap)
    .some((link) => /^(default|prefault|catch)$/.test(definitionOf(link).type) || fillsIn(link));
}

function zodRunner(schema: Schema, isAsync: boolean): Runner {
  const outcomeOf = (result: z.ZodSafeParseResult<unknown>): unknown =>
    result.success ? result.data : fromZod(result.error.issues);
  const run: Runner = (value) => outcomeOf(z.safeParse(schema, value));
  if (hasCallbacks(schema)) return isAsync ? (value) => z.safeParseAsync(schema, value).then(outcomeOf) : run;
  // `validate` makes no ZodError, which is most of the cost of a refusal, but it hides an exception in a promise.
  const { validate } = schema['~standard'];
  return (value) => {
    const result = validate(value);
    if (!(result instanceof Promise))
      return result.issues ? fromZod(result.issues as z.core.$ZodIssue[]) : result.value;
    result.catch(() => {});
    return run(value);
  };
}

/** Returns the function that makes runners for one mode. */
export function runnersFor(mode: Mode): (schema: Schema) => Runner {
  const isAsync = mode.async;
  const direct = (schema: Schema): Runner => zodRunner(schema, isAsync);

  function runsHere(schema: Schema): boolean {
    const { type, discriminator, inclusive } = definitionOf(schema);
    const isPlainUnion = type === 'union' && discriminator === undefined && inclusive !== false && !fillsIn(schema);
    return type === 'array' || modelOf(schema) !== undefined || (isPlainUnion && contains(schema, modelOf));
  }

  const embed: (schema: Schema) => Schema = overSchemas((schema) => {
    if (hasRenamedTag(schema)) return asSchema(byClassOrTag(schema));
    if (!runsHere(schema)) return contains(schema, runsHere) ? withChildren(schema, embed) : schema;
    // A model keeps its input side, from which a discriminated union learns its tags.
    const embedded = asSchema(onFirstUse(schema), modelOf(schema) && definitionOf(schema).in);
    return schema._zod.optin ? z.optional(embedded) : embedded;
  });

  function byClassOrTag(union: Schema): Runner {
    const { options = [], checks = [] } = definitionOf(union);
    const models = options.filter(modelOf);
    const byClass = onFirstUse(withParts(z.union(models), { checks }));
    const byTag = direct(withChildren(union, embed));
    return (value) => (models.some((model) => value instanceof (modelOf(model) as Class)) ? byClass : byTag)(value);
  }

  /** Put off, because a recursive schema would never be finished. */
  function onFirstUse(schema: Schema): Runner {
    let run: Runner | undefined;
    return (value) => {
      run ??= runnerFor(schema);
      return run(value);
    };
  }

  /** Goes on from the `outcomes` that are known already. */
  function* readArray(value: unknown[], outcomes: unknown[], member: Runner, whole?: Runner, size?: Runner): Steps {
    const problems: Problem[] = [];
    let count = 0;
    for (let index = 0; index < value.length && count <= MOST_ISSUES; index++) {
      if (index === outcomes.length) outcomes.push(isAsync ? yield member(value[index]) : member(value[index]));
      const outcome = outcomes[index];
      if (!isFailure(outcome)) continue;
      problems.push({ path: [index], inner: outcome });
      count += outcome.count;
    }
    if (problems.length === 0) return whole ? whole(outcomes) : outcomes;
    const sized = size?.(value);
    return new Failure(sized instanceof Failure ? [...problems, ...sized.problems] : problems);
  }

  function* readUnion(value: unknown, options: Runner[]): Steps {
    const reading = mode.reading();
    const failures: Failure[] = [];
    for (const option of options) {
      const mark = reading.tentative.length;
      reading.openUnions++;
      const outcome = isAsync ? yield option(value) : option(value);
      reading.openUnions--;
      if (!(outcome instanceof Failure) || reading.halted) return outcome;
      release(reading, mark);
      failures.push(outcome);
    }
    return nearest(failures);
  }

  function* inTurn(value: unknown, first: Runner, second: Runner): Steps {
    const outcome = isAsync ? yield first(value) : first(value);
    return outcome instanceof Failure ? outcome : second(outcome);
  }

  function arrayRunner(schema: Schema): Runner {
    const { element, checks = [] } = definitionOf(schema);
    const member = runnerFor(element as Schema);
    const shell = withParts(schema, { element: z.any() });
    const whole = direct(shell);
    const size = checks.length > 0 ? direct(withParts(shell, { checks: sizeChecksOf(schema) })) : undefined;
    return (value) => {
      if (!Array.isArray(value)) return whole(value);
      // A generator costs more than a short array of good members.
      const outcomes: unknown[] = [];
      let isGood = !isAsync;
      for (let index = 0; isGood && index < value.length; index++) {
        const outcome = member(value[index]);
        outcomes.push(outcome);
        isGood = !isFailure(outcome);
      }
      if (isGood) return size ? whole(outcomes) : outcomes;
      return perform(readArray(value, outcomes, member, size && whole, size), isAsync);
    };
  }

  function runnerFor(schema: Schema): Runner {
    const { type, checks = [], innerType, options = [] } = definitionOf(schema);
    if (type === 'array') return arrayRunner(schema);
    if (checks.length === 0 && innerType && (type === 'nullable' || type === 'optional')) {
      const inner = runnerFor(innerType);
      // A missing value is zod's to judge: the schema inside may have a default for it.
      const missing = direct(embed(schema));
      return (value) =>
        value === undefined ? missing(value) : value === null && type === 'nullable' ? null : inner(value);
    }
    if (!runsHere(schema)) return direct(embed(schema));

    const target = modelOf(schema);
    const runners = options.map(runnerFor);
    const run: Runner = target ? mode.modelRunner(target) : (value) => perform(readUnion(value, runners), isAsync);
    if (checks.length === 0) return run;
    const refine = direct(withParts(z.any(), { checks }));
    return (value) => perform(inTurn(value, run, refine), isAsync);
  }

  return runnerFor;
}
