// Quick tests for the commonest schemas: a primitive with bounds or a format. They need no generated code.
// A test only ever says yes early. What it does not pass, zod judges.
import { checksOf, definitionOf, type Schema } from './schema-tree.js';

/** True only for a value that the schema accepts and leaves as it is. */
export type Shortcut = (value: unknown) => boolean;

/** The parts of the definitions of zod's checks that are read here. */
interface Bound {
  readonly check: string;
  readonly format?: string;
  readonly minimum?: number;
  readonly maximum?: number;
  readonly length?: number;
  readonly value?: unknown;
  readonly inclusive?: boolean;
  readonly pattern?: RegExp;
  readonly fn?: unknown;
}

const SURROGATE = /[\ud800-\udbff]/;

export function shortcutOf(schema: Schema): Shortcut | undefined {
  const { type, innerType } = definitionOf(schema);
  const bounds = checksOf(schema).map((check) => check._zod.def as Bound);
  if (type === 'string') return stringShortcut(bounds);
  if (type === 'number') return numberShortcut(bounds);
  if (bounds.length > 0) return undefined;
  if (type === 'boolean') return (value) => typeof value === 'boolean';
  if (type === 'enum' || type === 'literal') return memberShortcut(schema._zod.values as Set<unknown>);
  const inner = /^(optional|nullable|default)$/.test(type) ? shortcutOf(innerType as Schema) : undefined;
  return inner && type === 'nullable' ? (value) => value === null || inner(value) : inner;
}

/** Whether a check is one of the formats that zod decides by their pattern alone. */
function isPatternOnly({ format = '', pattern, fn }: Bound): boolean {
  return /^(email|[ug]uid|date|time|datetime)$/.test(format) && !fn && pattern?.global === false && !pattern.sticky;
}

function stringShortcut(bounds: Bound[]): Shortcut | undefined {
  const format = bounds.find(isPatternOnly);
  if (!format) return lengthShortcut(bounds);
  const fits = lengthShortcut(bounds.filter((bound) => bound !== format));
  const pattern = format.pattern as RegExp;
  return fits && ((value) => fits(value) && pattern.test(value as string));
}

function lengthShortcut(bounds: Bound[]): Shortcut | undefined {
  if (!bounds.every(({ check }) => /^(min_length|max_length|length_equals)$/.test(check))) return undefined;
  const least = Math.max(0, ...bounds.map(({ minimum, length }) => minimum ?? length ?? 0));
  const most = Math.min(2 ** 30 - 1, ...bounds.map(({ maximum, length }) => maximum ?? length ?? Infinity));
  // Newer versions of zod count code points, of which a string may have as few as half its length.
  const surelyEnough = 2 * least - 1;
  return (value) =>
    typeof value === 'string' &&
    value.length <= most &&
    (value.length >= surelyEnough || (value.length >= least && !SURROGATE.test(value)));
}

function numberShortcut(bounds: Bound[]): Shortcut | undefined {
  const isKnown = ({ check, format, value }: Bound): boolean =>
    format === 'safeint' || (/^(greater|less)_than$/.test(check) && typeof value === 'number');
  if (!bounds.every(isKnown)) return undefined;
  const limits = (check: string, inclusive: boolean): number[] =>
    bounds
      .filter((bound) => bound.check === check && bound.inclusive === inclusive)
      .map(({ value }) => value as number);
  const least = Math.max(...limits('greater_than', true));
  const most = Math.min(...limits('less_than', true));
  // These two also keep out the infinities and NaN.
  const below = Math.max(...limits('greater_than', false));
  const above = Math.min(...limits('less_than', false));
  const isWhole = bounds.some(({ format }) => format);
  return (value) =>
    typeof value === 'number' &&
    (!isWhole || Number.isSafeInteger(value)) &&
    value >= least &&
    value <= most &&
    value > below &&
    value < above;
}

function memberShortcut(members: Set<unknown>): Shortcut {
  if (members.size === 0 || members.size > 4) return (value) => members.has(value);
  const [first, second = first, third = first, fourth = first] = members;
  return (value) => value === first || value === second || value === third || value === fourth;
}
