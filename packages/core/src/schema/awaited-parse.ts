// A parse that awaits its rules. It comes to some of its data late, when the caller may have changed it or used it for
// the next call, so it reads from copies.

import { Deferred } from '../support/failure.js';
import { isPlain } from '../support/objects.js';
import { asLimit, createParseContext, current, type ParseContext, UNCHECKABLE } from './parse-context.js';

/** Like `inNewParse`, for a `read` whose outcome may be `Deferred`. */
export async function inAwaitedParse(
  value: unknown,
  read: (parseContext: ParseContext) => unknown,
): Promise<[unknown]> {
  const parseContext = createParseContext(0, value);
  let outcome: unknown;
  try {
    outcome = read(parseContext);
    if (outcome instanceof Deferred) {
      // In case the copying throws, and nothing awaits it.
      outcome.promise.catch(() => {});
      parseContext.copies = copiesOf(value);
      [outcome] = await outcome.promise;
    }
  } catch (error) {
    abandon(parseContext, error);
  }
  let result: unknown;
  try {
    result = parseContext.thrown ? asLimit(parseContext.thrown[0]) : (parseContext.halted ?? outcome);
  } finally {
    parseContext.ended?.(result, false);
  }
  return [result];
}

/** A container of the input, with the contents that it had when the parse began. */
export const asGiven = ({ copies }: ParseContext, value: unknown): unknown => copies?.get(value) ?? value;

/** Runs a part of an awaited parse, which other parses may have interrupted. */
export function resuming<T>(parseContext: ParseContext, work: () => T): T {
  const outer = current.parseContext;
  current.parseContext = parseContext;
  try {
    return work();
  } finally {
    current.parseContext = outer;
  }
}

/** Ends an awaited parse. The error is kept for its end, since a promise that zod holds must not be rejected. */
export function abandon(parseContext: ParseContext, error: unknown): void {
  parseContext.thrown ??= [error];
  parseContext.halted ??= UNCHECKABLE;
}

/** A shallow copy of each container in some data. Their members are the originals, so that what is kept stays itself. */
function copiesOf(data: unknown): Map<unknown, object> {
  const copies = new Map<unknown, object>();
  const waiting = [data];
  while (waiting.length > 0) {
    const value = waiting.pop();
    const found = copies.has(value) ? undefined : copyOf(value);
    if (!found) continue;
    copies.set(value, found.copy);
    for (const member of found.members) if (typeof member === 'object') waiting.push(member);
  }
  return copies;
}

function copyOf(value: unknown): { copy: object; members: Iterable<unknown> } | undefined {
  if (Array.isArray(value)) return { copy: value.slice(), members: Object.values(value) };
  if (isPlain(value)) {
    // By descriptors, so that no getter runs before its turn.
    const properties = Object.getOwnPropertyDescriptors(value);
    const members = Object.values(properties).map((property) => property.value);
    return { copy: Object.create(Object.getPrototypeOf(value), properties), members };
  }
  if (value instanceof Set) return { copy: new Set(value), members: value };
  return value instanceof Map ? { copy: new Map(value), members: [...value].flat() } : undefined;
}
