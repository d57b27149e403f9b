// A discriminated union is checked whole after a change in place, which only works if it takes its own result.
import { AccessError, define } from 'antlers';
import { expect, it } from 'vitest';
import * as z from 'zod';

function holding(part, given) {
  const isa = z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('a'), n: z.int(), part }),
    z.object({ kind: z.literal('b') }),
  ]);
  return new (define({ value: { isa, owns: true } }))({ value: { kind: 'a', n: 0, part: given } }).value;
}

it.each([
  ['a coercion', z.string().pipe(z.coerce.number()), '1'],
  ['a codec', z.string().pipe(z.stringbool()), 'yes'],
  ['z.success', z.success(z.string()), 'a'],
])('a change beside a value that %s has converted cannot be checked, and says so', (_, part, given) => {
  const value = holding(part, given);
  expect(() => Object.assign(value, { n: 1 })).toThrow(AccessError);
  expect(value.n).toBe(0);
});

it('a change beside a pipe that takes its own result is made', () => {
  const value = holding(z.union([z.string(), z.number()]).pipe(z.coerce.number()), '1');
  value.n = 1;
  expect(value).toEqual({ kind: 'a', n: 1, part: 1 });
});
