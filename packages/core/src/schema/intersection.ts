// zod merges the two sides of an intersection in quadratic time, and throws if they differ. It is handed equal sides.
import { util } from 'zod/v4/core';
import { MOST_ISSUES } from '../errors.js';
import { carrying } from './issues.js';
import type { ParseContext } from './parse-context.js';
import type { Payload } from './step.js';
import { refusal } from './wording.js';

const CONFLICT = Symbol('conflict');

const UNMERGEABLE = refusal('Invalid input: the two sides of an intersection read it differently', { code: 'custom' });

/** The two sides of each merged value. Under a recursive schema, each level would else merge all below it anew. */
type Merges = NonNullable<ParseContext['merges']>;

export function reconcile(left: Payload, right: Payload, parseContext: ParseContext): void {
  parseContext.merges ??= new WeakMap();
  left.value = right.value = merged(left.value, right.value, parseContext.merges);
  limitSharedKeys(left, right);
}

/** Comes after zod has joined the two sides. */
export function refuseConflict(payload: Payload, input: unknown): void {
  if (payload.value !== CONFLICT) return;
  payload.value = input;
  if (!util.aborted(payload)) payload.issues.push(carrying(UNMERGEABLE));
}

function merged(one: unknown, other: unknown, sidesOf: Merges): unknown {
  if (one === other || (one instanceof Date && other instanceof Date && +one === +other)) return one;
  if (sidesOf.get(one as object)?.includes(other)) return one;
  if (sidesOf.get(other as object)?.includes(one)) return other;
  const both = mergedMembers(one, other, sidesOf);
  if (both !== CONFLICT) sidesOf.set(both, [one, other]);
  return both;
}

function mergedMembers(one: unknown, other: unknown, sidesOf: Merges): object | typeof CONFLICT {
  if (Array.isArray(one) && Array.isArray(other) && one.length === other.length) {
    const members = Array.from(one, (member, index) => merged(member, other[index], sidesOf));
    return members.includes(CONFLICT) ? CONFLICT : members;
  }
  if (!util.isPlainObject(one) || !util.isPlainObject(other)) return CONFLICT;
  const { ['__proto__']: _, ...both } = { ...one, ...other };
  for (const key of Object.keys(one)) {
    if (key === '__proto__' || !Object.hasOwn(other, key)) continue;
    both[key] = merged(one[key], other[key], sidesOf);
    if (both[key] === CONFLICT) return CONFLICT;
  }
  return both;
}

/** zod also searches one side's unknown keys for each of the other's. */
function limitSharedKeys(...sides: Payload[]): void {
  const [one, other] = sides.map(({ issues }) =>
    issues.find(({ code, path }) => code === 'unrecognized_keys' && !path?.length),
  ) as ({ keys: string[] } | undefined)[];
  if (!one || !other) return;
  const others = new Set(other.keys);
  const shared = one.keys.filter((key) => others.has(key));
  if (shared.length > MOST_ISSUES) one.keys = other.keys = shared.slice(0, MOST_ISSUES + 1);
}
