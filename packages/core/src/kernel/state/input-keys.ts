// What is wrong with an object of keys as a whole, be it arguments, changes or outside data.
import { didYouMean } from '@antlers/suggest';
import { CONSTRUCTION } from '../../schema/models.js';
import { refusal, unknownKeyIssue } from '../../schema/wording.js';
import { type Failure, fail, type Problem, toError } from '../../support/failure.js';
import { type Instance, isPlain, isPromise, kindOf, quote } from '../../support/objects.js';
import type { Layout } from '../class/layout.js';

/** Refuses what is no object of keys, such as a promise or a date, and would pass for an empty one. */
export function refusalOfKind(given: unknown, noun: string): Failure | undefined {
  if (isPromise(given) && !isPlain(given))
    return fail(`Expected an object of ${noun}, but got a promise. Await it first`);
  if (typeof given === 'object' && given !== null && !(Symbol.iterator in given)) {
    const isOpaque = Object.prototype.toString.call(given) !== '[object Object]' && Object.keys(given).length === 0;
    if (!isOpaque) return undefined;
  }
  return notAnObject(`Expected an object of ${noun}, but got ${kindOf(given)}`, given);
}

export function notAnObject(english: string, input: unknown): Failure {
  return refusal(english, { code: 'invalid_type', expected: 'object' }, { input });
}

/** Refuses outside data from which no model can be read. */
export function notAnInstance(className: string, data: unknown): Failure {
  if (typeof data === 'string' && /^\s*[[{]/.test(data)) {
    return notAnObject('Expected an object, but got JSON text. Call JSON.parse() on it first', data);
  }
  return notAnObject(`Expected an object or an instance of ${className}, but got ${kindOf(data)}`, data);
}

/** Refuses an instance, or a spread copy of one, whose values are not under its keys and so would be lost. */
export function refusalOfSpread(source: Instance): Failure | undefined {
  if (source[CONSTRUCTION] === undefined || !Object.prototype.propertyIsEnumerable.call(source, CONSTRUCTION))
    return undefined;
  return fail(
    'The keys of a model, or of a spread copy, do not hold its values. Use clone(object, changes) or toObject()',
  );
}

export function unknownKey(key: string, known: Iterable<string>, properKey?: string): Problem {
  let remedy = properKey === undefined ? undefined : ` Pass it as ${quote(properKey)}`;
  // To find the nearest key is slow, and most of these issues are never reported.
  return unknownKeyIssue([key], key, () => {
    remedy ??= didYouMean(key, known);
    return remedy;
  });
}

/** The own entries of `changes`, without those that are `undefined`. */
export function changesIn(layout: Layout, changes: unknown): [string, unknown][] {
  const refusal = refusalOfKind(changes, 'changes') ?? refusalOfSpread(changes as Instance);
  if (refusal) throw toError(layout.name, refusal);
  return Object.entries(changes as Instance).filter(([, value]) => value !== undefined);
}
