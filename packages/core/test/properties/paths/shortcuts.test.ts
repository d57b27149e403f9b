// Bounded primitives are passed by tests of the library's own, on both paths. Here zod itself is the reference.
import { define, ValidationError } from 'antlers';
import fc from 'fast-check';
import { afterEach, expect, it } from 'vitest';
import { z } from 'zod';

const size = fc.integer({ min: 0, max: 4 });
const limit = fc.constantFrom(-1, 0, 0.5, 2, 2 ** 53, Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY);
const callOf = (names, argument) => fc.tuple(fc.constantFrom(...names), argument);
const calls = (...options) => fc.array(fc.oneof(...options), { maxLength: 3 });

const bases = {
  string: z.string,
  coercedString: z.coerce.string,
  email: z.email,
  number: z.number,
  coercedNumber: z.coerce.number,
  int: z.int,
  int32: z.int32,
  boolean: z.boolean,
  smallEnum: () => z.enum(['a', 'ab']),
  largeEnum: () => z.enum(['a', 'b', 'c', 'd', 'ab', '']),
  numericEnum: () => z.enum({ 0: 'Off', 1: 'On', Off: 0, On: 1 }),
  literals: () => z.literal([0, 'a', null, true]),
};

const recipe = fc.tuple(
  fc.oneof(
    fc.tuple(
      fc.constantFrom('string', 'string', 'coercedString', 'email'),
      calls(callOf(['min', 'max', 'length'], size), callOf(['trim', 'nonempty'], fc.constant(undefined))),
    ),
    fc.tuple(
      fc.constantFrom('number', 'number', 'coercedNumber', 'int', 'int32'),
      calls(
        callOf(['min', 'max', 'gt', 'lt'], limit),
        callOf(['int'], fc.constant(undefined)),
        callOf(['step'], fc.constant(2)),
      ),
    ),
    fc.tuple(fc.constantFrom('boolean', 'smallEnum', 'largeEnum', 'numericEnum', 'literals'), fc.constant([])),
  ),
  calls(
    callOf(['optional', 'nullable', 'readonly'], fc.constant(undefined)),
    callOf(['default', 'catch'], fc.constant(2)),
  ),
);

const VALUES = [
  ...['', 'a', ' a', 'ab', 'abc', 'abcd', 'abcde', '😀', '😀😀', 'a😀', '😀😀😀', '\ud83d', 'Off', '1', 'a@b.co'],
  ...[-2, -1, -0, 0, 0.5, 1, 2, 3, 2 ** 31, 2 ** 53 - 1, 2 ** 53, Number.NaN, 1 / 0, -1 / 0],
  ...[true, false, null, 1n, [], ['a'], Object('a'), Object(1)],
];

function outcomeOf(action) {
  try {
    return { success: true, data: action() };
  } catch (error) {
    if (error instanceof ValidationError) return { success: false, data: undefined };
    throw error;
  }
}

afterEach(() => void z.config({ jitless: false }));

it.each([false, true])('accepts and stores what zod does (jitless: %s)', (jitless) => {
  z.config({ jitless });
  const agreement = fc.property(recipe, ([[base, checks], wrappers]) => {
    const isa = [...checks, ...wrappers].reduce(
      (schema, [method, argument]) => schema[method](argument),
      bases[base](),
    );
    const Holder = define({ value: { isa, required: true } });
    let holder = null;
    for (const value of VALUES) {
      const { success, data } = isa.safeParse(value);
      expect(outcomeOf(() => Holder.parse({ value }).value)).toEqual({ success, data });
      expect(outcomeOf(() => new Holder({ value }).value)).toEqual({ success, data });
      if (success) holder ??= new Holder({ value });
      if (holder) expect(outcomeOf(() => Object.assign(holder, { value }).value)).toEqual({ success, data });
    }
  });
  fc.assert(agreement, { seed: 11, numRuns: 400 });
});
