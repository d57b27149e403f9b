// The commonest ways to hold models need nothing of zod's while the container itself is as it should be. They are run
// here, which takes less time and less of the stack. Anything else about a value goes to the instrumented schema.

import { MOST_ISSUES } from '../errors.js';
import { Failure, type Problem } from '../support/failure.js';
import type { Class, Instance } from '../support/objects.js';
import type { Runner } from './convert.js';
import { CONSTRUCTION } from './models.js';
import { definitionOf, isSizeCheck, modelOf, type Schema, sizesOf } from './schema-tree.js';
import { tagsOfOptions } from './tags.js';

/** How a schema holds models, if it does so in one of those ways. */
type Holding = { readonly schema: Schema } & (
  | { readonly kind: 'model'; readonly target: Class }
  | { readonly kind: 'tagged'; readonly key: string; readonly targets: readonly Class[] }
  | { readonly kind: 'list'; readonly member: Holding; readonly least: number; readonly most: number }
  /** A wrapper that has its own way only with `undefined` or `null`. */
  | { readonly kind: 'wrapped'; readonly inner: Holding }
);

export type ListHolding = Holding & { readonly kind: 'list' };

/** Filled in by jit. Each gives a function that does what the plain one does, faster, or else `undefined`. */
export const quickRunners: {
  later?(find: () => Runner): Runner | undefined;
  list?(holding: ListHolding, inner: Runner, otherwise: Runner): Runner | undefined;
} = {};

export function holdingOf(schema: Schema): Holding | undefined {
  const { type, checks = [], element, innerType, discriminator: key, options = [] } = definitionOf(schema);
  if (element && checks.every(isSizeCheck)) {
    const member = holdingOf(element);
    const [least, most] = sizesOf([schema]);
    return member && { schema, kind: 'list', member, least, most };
  }
  if (checks.length > 0) return undefined;
  const target = modelOf(schema);
  if (target) return { schema, kind: 'model', target };
  if (key !== undefined) {
    const targets = options.map((option) => (holdingOf(option)?.kind === 'model' ? modelOf(option) : undefined));
    return targets.includes(undefined) ? undefined : { schema, kind: 'tagged', key, targets: targets as Class[] };
  }
  const inner = /^(optional|nullable|default|prefault)$/.test(type) ? holdingOf(innerType as Schema) : undefined;
  return inner && { schema, kind: 'wrapped', inner };
}

export function directRunner(
  holding: Holding,
  modelRunner: (target: Class) => Runner,
  instrumented: (schema: Schema) => Runner,
): Runner {
  if (holding.kind === 'model') return modelRunner(holding.target);
  const otherwise = instrumented(holding.schema);
  if (holding.kind === 'tagged') return taggedRunner(holding, modelRunner, otherwise);
  const inner = directRunner(holding.kind === 'list' ? holding.member : holding.inner, modelRunner, instrumented);
  if (holding.kind === 'wrapped') return (value) => (value === undefined || value === null ? otherwise : inner)(value);
  return quickRunners.list?.(holding, inner, otherwise) ?? listRunner(holding, inner, otherwise);
}

/** Runs what `find` gives at the first call. */
export function later(find: () => Runner): Runner {
  let run: Runner | undefined;
  const plain: Runner = (value) => {
    run ??= find();
    return run(value);
  };
  return quickRunners.later?.(find) ?? plain;
}

function listRunner({ least, most }: ListHolding, inner: Runner, otherwise: Runner): Runner {
  return (value) => {
    if (!Array.isArray(value) || value.length < least || value.length > most) return otherwise(value);
    const members: unknown[] = [];
    for (let index = 0; index < value.length; index++) {
      const outcome = inner(value[index]);
      if (outcome instanceof Failure) return refusalOfList(value, inner, index, outcome);
      members.push(outcome);
    }
    return members;
  };
}

/** All that is wrong with a list, given the first member that is. */
export function refusalOfList(list: readonly unknown[], inner: Runner, start: number, first: Failure): Failure {
  const problems: Problem[] = [{ path: [start], inner: first }];
  for (let index = start + 1, issues = first.count; index < list.length && issues <= MOST_ISSUES; index++) {
    const outcome = inner(list[index]);
    if (!(outcome instanceof Failure)) continue;
    problems.push({ path: [index], inner: outcome });
    issues += outcome.count;
  }
  return new Failure(problems);
}

function taggedRunner(
  { schema, key, targets }: Holding & { kind: 'tagged' },
  modelRunner: (target: Class) => Runner,
  otherwise: Runner,
): Runner {
  let byTag: Map<unknown, Runner> | undefined;
  const runnersByTag = (): Map<unknown, Runner> => {
    const entries = tagsOfOptions(schema, false).flatMap((tags, index) =>
      [...(tags[key] ?? [])].map((tag) => [tag, modelRunner(targets[index] as Class)] as const),
    );
    const runners = new Map(entries.filter(([tag]) => tag !== undefined));
    // A tag that two options have is for zod to complain of.
    return runners.size < entries.filter(([tag]) => tag !== undefined).length ? new Map() : runners;
  };
  return (value) => {
    if (typeof value !== 'object' || value === null || Array.isArray(value) || CONSTRUCTION in value)
      return otherwise(value);
    byTag ??= runnersByTag();
    return (byTag.get((value as Instance)[key]) ?? otherwise)(value);
  };
}
