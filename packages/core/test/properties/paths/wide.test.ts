// Generated code finds the keys of a class with many attributes in another way than those of a small one.
import { define } from 'antlers';
import fc from 'fast-check';
import { afterEach, expect, it } from 'vitest';
import { z } from 'zod';

const names = Array.from({ length: 40 }, (_, index) => `key${index}`);

const entries = fc.oneof(
  fc.subarray(names),
  fc.shuffledSubarray(names),
  fc.shuffledSubarray([...names, 'stranger', 'constructor']),
);

function outcomes(jitless, unknown, inputs) {
  z.config({ jitless });
  const attributes = names.map((name, index) => [name, { isa: z.int(), ...(index % 3 ? {} : { default: -index }) }]);
  const Wide = define(Object.fromEntries(attributes), { unknown });
  return inputs.flatMap((input) =>
    [() => new Wide(input), () => Wide.parse(input)].map((build) => {
      try {
        return build().toJSON();
      } catch (error) {
        return error.issues;
      }
    }),
  );
}

afterEach(() => void z.config({ jitless: false }));

it.each(['reject', 'ignore'])("a wide class with unknown: '%s' reads keys in any order, on both paths", (unknown) => {
  const inputs = fc
    .sample(fc.tuple(entries, fc.nat(100)), { seed: 12, numRuns: 300 })
    .map(([keys, bad]) => Object.fromEntries(keys.map((key, index) => [key, index === bad ? 'bad' : index])));
  const generated = outcomes(false, unknown, inputs);
  expect(generated).toEqual(outcomes(true, unknown, inputs));
  expect(new Set(generated.map(Array.isArray))).toEqual(new Set([true, false]));
});
