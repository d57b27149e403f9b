// A schema as an `isa` does what it does under zod, but for the differences that the manual lists.
import { readFileSync } from 'node:fs';
import { define, ValidationError } from 'antlers';
import { afterEach, expect, test } from 'vitest';
import * as z from 'zod';
import { Random } from '../operations/random.js';
import { evaluate, FIRST_SEED, pause, ROUNDS, show } from './helpers.js';
import { randomSchema } from './schemas.js';

const QUICK_ROUND = 12_000;
const VALUES = ROUNDS(QUICK_ROUND);
const VALUES_PER_SCHEMA = 12;

const page = readFileSync(new URL('../../../../../docs/errors.md', import.meta.url), 'utf8');
const section = page.slice(page.indexOf('## Differences from zod')).split('\n## ')[0];
const LISTED = [...section.matchAll(/^- \*\*(.+?)\.\*\*/gm)].map(([, name]) => name);
const used = new Set();

/** Allows a difference, which the manual has to list. */
function allowed(name) {
  if (!LISTED.includes(name)) throw new Error(`The manual does not list "${name}" as a difference from zod`);
  used.add(name);
  return true;
}

const CONFIGS = {
  english: { ...z.locales.en(), customError: undefined },
  german: { ...z.locales.de(), customError: undefined },
  customError: { ...z.locales.en(), customError: ({ code }) => (code === 'too_big' ? undefined : `global ${code}`) },
};

const ROUTES = {
  new: (Holder, value) => new Holder({ value }),
  assignment: (Holder, value) => Object.assign(new Holder.Lazy(), { value }),
  parse: (Holder, value) => Holder.parse({ value }),
  parseAsync: (Holder, value) => Holder.parseAsync({ value }),
  'parseAsync with async rules': (Holder, value) => Holder.Awaiting.parseAsync({ value }),
};

const line = (path, message) =>
  JSON.stringify([path.map((key) => (typeof key === 'number' ? key : String(key))), message]);
const isOwn = ({ message }) => message.startsWith('own');

/** The ways in which the issues that are `left` can account for those of zod, each as the issues that then remain. */
function* accountFor([issue, ...others], prefix, left) {
  if (!issue) return yield left;
  for (const remaining of accountForOne(issue, [...prefix, ...issue.path], left)) {
    yield* accountFor(others, prefix, remaining);
  }
}

function* accountForOne(issue, path, left) {
  const taking = (matches) => (left.length > 0 && matches(left[0]) ? [left.slice(1)] : []);
  const isAt = (actual, at) => line(actual.path, '') === line(at, '');
  if (issue.code === 'unrecognized_keys' && allowed('Unknown keys')) {
    const fits = (key, index) =>
      left[index]?.code === 'unknown' &&
      isAt(left[index], [...path, key]) &&
      (!isOwn(issue) || left[index].message === issue.message);
    if (issue.keys.every(fits)) yield left.slice(issue.keys.length);
    return;
  }
  yield* taking((actual) => isAt(actual, path) && actual.message === issue.message);
  const parts = issue.code === 'invalid_element' ? [issue.issues] : issue.code === 'invalid_union' ? issue.errors : [];
  if (isOwn(issue) || parts.length === 0 || !allowed('Unions')) return;
  for (const issues of parts) yield* accountFor(issues, path, left);
  if (issue.message === 'Invalid input')
    yield* taking((actual) => isAt(actual, path) && /^Invalid input: expected/.test(actual.message));
}

function agree(expected, actual, isAwaited) {
  if (expected.success || !actual.issues)
    return expected.success && !actual.issues && show(expected.data) === show(actual.value);
  const { issues } = expected.error;
  const accounts = (order) => [...accountFor(order, [], actual.issues)].some((left) => left.length === 0);
  if (accounts(issues)) return true;
  if (!isAwaited) return false;
  const sorted = (list) =>
    list
      .map(({ path, message }) => line(path, message))
      .sort()
      .join();
  return sorted(actual.issues) === sorted(actual.unawaited ?? []) && allowed('Async rules');
}

async function outcomeOf(route, Holder, value) {
  try {
    return { value: (await ROUTES[route](Holder, value)).value };
  } catch (error) {
    if (!(error instanceof ValidationError)) throw error;
    return { issues: error.issues.map((issue) => ({ ...issue, path: issue.path.slice(1) })) };
  }
}

/** zod's own result, and the differences that its way through the schema gives room for. */
function referenceFor(source, flavour) {
  const met = new Set();
  const isOnlyJson = (type, value) =>
    ({
      date: typeof value === 'string',
      bigint: typeof value === 'number' || (typeof value === 'string' && /^-?\d+$/.test(value)),
      literal: value === '3',
      map: !(value instanceof Map),
      set: !(value instanceof Set),
    })[type];
  const spy = (kind, schema) => {
    const { run, def } = schema._zod;
    schema._zod.run = (payload, context) => {
      if (kind === 'wire' && isOnlyJson(def.type, payload.value)) met.add('JSON forms');
      const { a, b } = payload.value ?? {};
      if (kind === 'model' && (a === undefined || b === undefined) && /z\.(catch|transform)\(/.test(source))
        met.add('Missing values');
      if (kind === 'codec') {
        const [first] = z.safeParse(def.out, payload.value).error?.issues ?? [];
        if (first?.code !== 'invalid_type') met.add('Codecs');
      }
      return run(payload, context);
    };
    return schema;
  };
  const schema = evaluate(source, flavour, { spy });
  return (value) => {
    met.clear();
    try {
      const { success, data, error } = z.safeParse(schema, value);
      return { success, data, error, met };
    } catch (thrown) {
      return { thrown, met };
    }
  };
}

function isExcused(route, value, { thrown, met }) {
  if (thrown) return allowed('Where zod throws');
  if (value === undefined && route !== 'assignment') return allowed('Missing values');
  // The reference has no async rule, so in a model it takes the values that such a rule would withhold.
  if (route.endsWith('rules') && met.has('Missing values')) return allowed('Missing values');
  const difference = route.startsWith('parse') ? 'JSON forms' : 'Codecs';
  return met.has(difference) && allowed(difference);
}

async function trySchema(seed, verdicts) {
  const random = new Random(seed);
  const flavour = random.pick(['classic', 'mini']);
  const config = random.pick(Object.keys(CONFIGS));
  z.config({ ...CONFIGS[config], jitless: random.chance(25) });
  const { source, sample } = randomSchema(random, 1 + random.below(3));
  const isa = evaluate(source, flavour);
  const Holder = Object.assign(define({ value: { isa } }), {
    // A lazy default keeps a schema's own from being checked before the write.
    Lazy: define({ value: { isa, lazy: true, default: () => undefined } }),
    Awaiting: define({ value: { isa: evaluate(source, flavour, { isAsync: true }) } }),
  });
  const reference = referenceFor(source, flavour);
  for (let count = 0; count < VALUES_PER_SCHEMA; count++) {
    const value = sample();
    const expected = reference(value);
    let unawaited = [];
    for (const route of Object.keys(ROUTES)) {
      const place = `${route} of ${show(value)}\n${source}\nRepeat with ANTLERS_SEED=${seed} (${flavour}, ${config}).`;
      const actual = await outcomeOf(route, Holder, value).catch((error) => {
        if (route.endsWith('rules') && /asynchronous rule/.test(error.message) && /default|prefault/.test(source))
          return undefined;
        throw new Error(`${error}, in ${place}`, { cause: error });
      });
      if (!actual && allowed('Missing values')) continue;
      if (route === 'parse') unawaited = actual.issues;
      if (!expected.thrown && agree(expected, { ...actual, unawaited }, route.endsWith('rules')))
        verdicts[expected.success]++;
      else if (!isExcused(route, value, expected)) {
        throw new Error(`${place}\nzod: ${show(expected.error?.issues ?? expected.data)}\nantlers: ${show(actual)}`);
      }
    }
  }
}

afterEach(() => void z.config({ ...CONFIGS.english, jitless: false }));

test(`${VALUES} values get zod's verdict, output, paths and messages by every route`, { timeout: 0 }, async () => {
  const verdicts = { true: 0, false: 0 };
  for (let done = 0, seed = FIRST_SEED; done < VALUES; done += VALUES_PER_SCHEMA, seed++) {
    await trySchema(seed, verdicts);
    await pause();
  }
  if (VALUES < QUICK_ROUND) return;
  const comparisons = VALUES * Object.keys(ROUTES).length;
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(0.2 * comparisons);
  expect(verdicts.true + verdicts.false).toBeGreaterThan(0.9 * comparisons);
  // Limits are tested on their own.
  expect([...used, 'Limits'].sort()).toEqual(LISTED.toSorted());
});
