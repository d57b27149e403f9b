// Whatever JSON comes in, `safeParse` and `safeParseAsync` give a result, and leave no rejection behind.
import { define, schemaOf, ValidationError } from 'antlers';
import { afterEach, expect, test, vi } from 'vitest';
import * as z from 'zod';
import { Random } from '../operations/random.js';
import { evaluate, FIRST_SEED, pause, ROUNDS } from './helpers.js';
import { randomSchema } from './schemas.js';

const QUICK_ROUND = 4000;
const INPUTS = ROUNDS(QUICK_ROUND);
const INPUTS_PER_CLASS = 20;

/** Far more than any of these inputs needs. It tells a hang, and measures no speed. */
const PATIENCE = 30_000;

const KEYS = [
  ...['a', 'b', 'c', 'tag', 'item', 'kids', 'first', 'second', 'next', 'list', '', '0', '-1', '1e3'],
  ...['__proto__', 'constructor', 'prototype', 'toString', 'valueOf', 'toJSON', 'then', 'length', 'size', 'name'],
];
const SCALARS = [
  ...[null, true, false, 0, -1, 2.5, 1e308, 2 ** 53, '', 'a', 'l', 'r', '12', '-0', '\ud800', '{"a":1}', '__proto__'],
  ...['2020-01-02', '2021-02-30T25:00', '+275760-09-14', '9'.repeat(400)],
];

const objectOf = (entries) => `{${entries.map(([key, text]) => `${JSON.stringify(key)}:${text}`)}}`;

/** Inputs are made as text, so that `__proto__` is a key and depth costs no stack. */
function arbitraryJson(random, depth = 3) {
  const some = (make) => Array.from({ length: random.below(4) }, make);
  if (depth === 0 || random.chance(30)) return JSON.stringify(random.pick(SCALARS));
  const member = () => arbitraryJson(random, depth - 1);
  return random.chance(40) ? `[${some(member)}]` : objectOf(some(() => [random.pick(KEYS), member()]));
}

function mutatedJson(random, value, rate) {
  const text = plainJson(
    value,
    (member) => mutatedJson(random, member, rate),
    () => random.chance(rate),
  );
  if (!random.chance(rate)) return text;
  if (text.length > 2000 || random.chance(70)) return arbitraryJson(random);
  const [open, close] = random.pick([
    ['[', ']'],
    ['{"next":', '}'],
    ['{"item":1,"kids":[', ']}'],
    ['{"list":[', ',{}]}'],
  ]);
  const levels = random.pick([1, 40, 600, 5000]);
  return random.pick([
    () => open.repeat(levels) + text + close.repeat(levels),
    () => `[${Array(150).fill(text)}]`,
    () => objectOf(Array.from({ length: 150 }, (_, index) => [`a${index}`, text])),
    () => objectOf([[random.pick(KEYS), '{"toString":1,"valueOf":1}']]),
  ])();
}

function plainJson(value, write, isDropped) {
  if (typeof value === 'bigint') return `"${value}"`;
  if (Array.isArray(value) || value instanceof Map || value instanceof Set) return `[${[...value].map(write)}]`;
  if (typeof value !== 'object' || value === null || value instanceof Date) return JSON.stringify(value) ?? 'null';
  return objectOf(Object.entries(value).flatMap(([key, member]) => (isDropped() ? [] : [[key, write(member)]])));
}

/** Two classes that hold random schemas and each other. */
function randomClasses(random) {
  const flavour = random.pick(['classic', 'mini']);
  const [first, second] = [randomSchema(random, 2), randomSchema(random, 1)];
  const link = random.pick(['union', 'xor', 'discriminatedUnion']);
  const options = [{}, {}, { required: true }, { is: 'wo' }, { coerce: (value) => value }].map((each) => ({ ...each }));
  const [firstOptions, secondOptions] = [random.pick(options), random.pick(options)];
  const unknown = random.pick(['reject', 'ignore']);
  const build = (isAsync) => {
    const either = () =>
      link === 'discriminatedUnion'
        ? z.discriminatedUnion('tag', classes.map(schemaOf))
        : (link === 'xor' ? z.xor : z.union)(classes.map(schemaOf));
    const classes = ['l', 'r'].map((tag) =>
      define(
        {
          first: { isa: evaluate(first.source, flavour, { isAsync }), ...firstOptions },
          next: { isa: either },
          list: { isa: () => z.array(either()) },
          second: { isa: evaluate(second.source, flavour, { isAsync }), ...secondOptions },
          tag: { isa: z.literal(tag), default: tag },
        },
        { unknown },
      ),
    );
    return classes[1];
  };
  const sample = (depth, tag = random.pick(['l', 'r'])) => ({
    first: first.sample(),
    second: second.sample(),
    tag,
    ...(depth > 0 && random.chance(50) && { next: sample(depth - 1), list: [sample(depth - 1)] }),
  });
  return {
    Class: build(false),
    Awaiting: build(true),
    sample: () => sample(2, 'r'),
    source: [link, first.source, second.source],
  };
}

function expectResult(result, Class) {
  if (result.success) return expect(result.data).toBeInstanceOf(Class);
  expect(result.error).toBeInstanceOf(ValidationError);
  const { issues } = result.error;
  expect(issues.length > 0 && issues.length <= 100).toBe(true);
  expect(issues.every(({ message, path }) => typeof message === 'string' && Array.isArray(path))).toBe(true);
}

async function inTime(promise) {
  let timer = null;
  const hang = new Promise((_, reject) => {
    timer = setTimeout(() => reject(new Error('It never settled')), PATIENCE);
  });
  return Promise.race([promise, hang]).finally(() => clearTimeout(timer));
}

const unhandled = vi.fn();
afterEach(() => void process.off('unhandledRejection', unhandled));

test(`${INPUTS} arbitrary and mutated inputs each give an instance or issues`, { timeout: 0 }, async () => {
  process.on('unhandledRejection', unhandled);
  const seen = new Set();
  for (let done = 0, seed = FIRST_SEED; done < INPUTS; done += INPUTS_PER_CLASS, seed++) {
    const random = new Random(seed);
    const { Class, Awaiting, sample, source } = randomClasses(random);
    for (let count = 0; count < INPUTS_PER_CLASS; count++) {
      const text = random.chance(15) ? arbitraryJson(random) : mutatedJson(random, sample(), random.pick([0, 3, 20]));
      try {
        const start = Date.now();
        const result = Class.safeParse(JSON.parse(text));
        expect(Date.now() - start).toBeLessThan(PATIENCE);
        expectResult(result, Class);
        expectResult(await inTime(Class.safeParseAsync(JSON.parse(text))), Class);
        const awaited = await inTime(Awaiting.safeParseAsync(JSON.parse(text)).catch(unlessAsyncDefault));
        if (awaited) expectResult(awaited, Awaiting);
        seen.add(result.success ? 'accepted' : result.error.truncated ? 'truncated' : result.error.issues[0].code);
      } catch (error) {
        const details = [`Repeat with ANTLERS_SEED=${seed}.`, ...source, text.slice(0, 1000)];
        throw new Error([error, ...details].join('\n'), { cause: error });
      }
    }
    await pause();
    expect(unhandled, `Repeat with ANTLERS_SEED=${seed}.`).not.toHaveBeenCalled();
  }
  if (INPUTS >= QUICK_ROUND)
    expect([...seen].sort()).toEqual(['accepted', 'invalid', 'limit', 'required', 'truncated', 'unknown']);
});

/** A default is checked at once, so an async rule on one is a mistake in the class and not in the input. */
function unlessAsyncDefault(error) {
  if (!/has an asynchronous rule/.test(error.message)) throw error;
}
