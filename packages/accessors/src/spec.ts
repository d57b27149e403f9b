import { didYouMean } from '@antlers/suggest';
import { fail, isRecord } from './checks.js';
import type { AnyClass } from './types.js';

export type Kind =
  'rw' | 'ro' | 'wo' | 'getters' | 'setters' | 'predicates' | 'existsPredicates' | 'refs' | 'constructors';

/** One method that a specification asks for. */
export interface Declaration {
  readonly kind: Kind;
  readonly method: string;
  readonly field: string;
}

/** A checked specification, with every way of naming a method brought into one form. */
export interface Plan {
  readonly declarations: Declaration[];
  group: string;
  chained: boolean;
  replace: boolean;
}

interface Format {
  readonly expected: string;
  /** The `[method, field]` pairs that the value declares, or false if it has the wrong shape. */
  pairsOf(value: unknown): unknown[] | false;
}

const isName = (value: unknown): value is string => typeof value === 'string' && value !== '';
const isPair = (value: unknown): value is [string, string] =>
  Array.isArray(value) && value.length === 2 && isName(value[0]) && isName(value[1]);

const LIST: Format = {
  expected: 'a list of names or [method, field] pairs',
  pairsOf: (value) => Array.isArray(value) && Array.from(value, (item) => (isName(item) ? [item, item] : item)),
};
const NAMES: Format = {
  expected: 'a list of names',
  pairsOf: (value) => Array.isArray(value) && Array.from(value, (item) => [item, item]),
};
const MAP: Format = {
  expected: 'a { method: field } object',
  pairsOf: (value) => isRecord(value) && Object.entries(value),
};
const FLAG: Format = { expected: 'true or false', pairsOf: (value) => typeof value === 'boolean' && [] };
const NAME: Format = { expected: 'a name', pairsOf: (value) => isName(value) && [] };

const FORMATS: Record<string, Format> = {
  rw: LIST,
  ro: LIST,
  wo: LIST,
  getters: MAP,
  setters: MAP,
  predicates: MAP,
  existsPredicates: MAP,
  refs: MAP,
  constructors: NAMES,
  chained: FLAG,
  replace: FLAG,
  group: NAME,
};

export function readSpec(Class: AnyClass, spec: unknown): Plan {
  if (!isRecord(spec)) fail(Class, ': the specification must be an object.');
  const plan: Plan = { declarations: [], group: 'simple', chained: false, replace: false };
  for (const [key, value] of Object.entries(spec)) {
    const format = Object.hasOwn(FORMATS, key) && FORMATS[key];
    if (!format)
      fail(Class, `: the specification has an unknown key "${key}".${didYouMean(key, Object.keys(FORMATS))}`);
    if (value === undefined) continue;
    const pairs = format.pairsOf(value);
    if (!Array.isArray(pairs) || !pairs.every(isPair)) fail(Class, `: "${key}" must be ${format.expected}.`);
    if (format === FLAG || format === NAME) Object.assign(plan, { [key]: value });
    for (const [method, field] of pairs) plan.declarations.push({ kind: key as Kind, method, field });
  }
  return plan;
}
