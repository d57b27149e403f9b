// The promises of storage and requests, for an attribute with any of zod's schemas.
import { isDeepStrictEqual } from 'node:util';
import { AntlersError, define, dtoOf, patch, restore, snapshot, toObject, ValidationError } from 'antlers';
import { expect, test } from 'vitest';
import { throughJson } from '../../behaviour/data/support.js';
import { Random } from '../operations/random.js';
import { evaluate, FIRST_SEED, pause, ROUNDS, show } from '../zod/helpers.js';
import { randomSchema } from '../zod/schemas.js';

const SAMPLES = 10;
const SCHEMAS = ROUNDS(3000) / SAMPLES;

/** A refinement that, unlike the generator's own, cannot tell `null` from no value. */
const RULE = `((it) => (typeof it === "object" ? Object.values(it ?? {}).filter((part) => part != null) : String(it)).length % 4 !== 3)`;

/** What an action gives, or `undefined` if it throws that kind of error. */
function unless(kind, action) {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof kind)) throw error;
  }
}

/** A value without the differences that a snapshot is allowed: `-0`, `undefined`, and an attribute's `null`. */
function stateOf(value) {
  if (value instanceof Map || value instanceof Set) return [value.constructor, stateOf([...value])];
  if (Array.isArray(value)) return Array.from(value, stateOf);
  if (typeof value !== 'object' || value === null || value instanceof Date) return value === 0 ? 0 : value;
  const isModel = typeof value.constructor?.parse === 'function';
  const keys = isModel ? ['value', 'a', 'b'] : Reflect.ownKeys(value);
  const kept = keys.filter((key) => value[key] !== undefined && !(isModel && value[key] === null));
  return [value.constructor, Object.fromEntries(kept.map((key) => [key, stateOf(value[key])]))];
}

const isSame = (one, other) => isDeepStrictEqual(stateOf(one), stateOf(other));

function asJson(value) {
  const replacer = (_key, part) =>
    typeof part === 'bigint' ? String(part) : part instanceof Map || part instanceof Set ? [...part] : part;
  return JSON.parse(JSON.stringify({ value }, replacer));
}

/** Each gives `undefined` where it has nothing to say, and else whether it holds. */
const PROMISES = {
  'a snapshot comes back equal': ({ Holder, object }) => {
    const data = object && unless(AntlersError, () => snapshot(object));
    return data && isSame(restore(Holder, throughJson(data)), object);
  },
  "an object's own JSON changes nothing": ({ object, json }) => {
    if (!json) return undefined;
    const { value } = object;
    return Object.is(patch(object, json).value, value);
  },
  'the output DTO gives back what toJSON writes': ({ Holder, object, json }) =>
    // A default or a fallback may be one that its own schema refuses, and such an object has no snapshot.
    json &&
    unless(AntlersError, () => snapshot(object)) &&
    isDeepStrictEqual(dtoOf(Holder, { io: 'output' }).safeParse(json).data, json),
  'a DTO takes what parse takes, and changes nothing that parse reads': ({ Holder, body, source }) => {
    const parsed = Holder.safeParse(body);
    const checked = dtoOf(Holder).safeParse(body);
    // A fallback may depend on the issues, and a DTO gives a model none.
    if (!parsed.success || (source.includes('z.catch(') && /model\(|\(function |error\.issues/.test(source)))
      return undefined;
    return checked.success && isSame(Holder.parse(checked.data), parsed.data);
  },
  'a DTO refuses what parse refuses': ({ Holder, body, source }) =>
    // It leaves to `parse` the defaults, and the refinements of whatever may hold a model.
    /model\(|\(function /.test(source) || !('value' in body) || Holder.safeParse(body).success
      ? undefined
      : !dtoOf(Holder).safeParse(body).success,
  'a refused patch changes nothing': ({ object, json, body }) => {
    if (!json) return undefined;
    const before = stateOf(object);
    return unless(ValidationError, () => patch(object, body)) ? undefined : isDeepStrictEqual(stateOf(object), before);
  },
  'a patch leaves a valid value': ({ Holder, object, json, body, converts }) => {
    if (!json || converts || !unless(ValidationError, () => patch(object, body))) return undefined;
    return unless(ValidationError, () => new Holder(toObject(object))) !== undefined;
  },
  'the DTO for a patch takes what patch takes': ({ Holder, object, body, json, make, converts }) => {
    if (!json || converts || isDeepStrictEqual(json, body) || !unless(ValidationError, () => patch(object, body)))
      return undefined;
    const checked = dtoOf(Holder, { io: 'patch' }).safeParse(body);
    return checked.success && isSame(patch(make(), checked.data), object);
  },
};

test('storage and requests keep their promises under any schema', async () => {
  const kept = Object.fromEntries(Object.keys(PROMISES).map((name) => [name, 0]));
  const broken = [];
  for (let seed = FIRST_SEED; seed < FIRST_SEED + SCHEMAS; seed++) {
    const random = new Random(seed);
    const { source: text, sample } = randomSchema(random, 1 + (seed % 3));
    const source = text.replace(/\bodd(?=[,()])/g, RULE);
    // JSON has no symbols and no `undefined`, and zod freezes the very sample that it is given.
    const isForStorage = /Symbol|z\.(void|undefined)|undefined\]|readonly\(z\.(any|unknown|custom|json)/.test(source);
    const owns = random.chance(50);
    const Holder = define({ value: { isa: evaluate(source, random.pick(['classic', 'mini'])), owns } });
    const converts = /transform|odec|coerce|catch\(|success|efault|pipe|trim|Case|normalize|z\.url/.test(source);
    for (let round = 0; round < SAMPLES; round++) {
      const [value, body] = [sample(), asJson(sample())];
      const make = () => unless(Error, () => new Holder({ value }));
      for (const [name, holds] of Object.entries(PROMISES).slice(0, isForStorage ? 1 : undefined)) {
        let verdict: unknown;
        try {
          const object = make();
          const json = object && unless(Error, () => throughJson(object));
          verdict = holds({ Holder, source, converts, make, object, json, body });
        } catch (error) {
          verdict = String(error);
        }
        if (verdict === true) kept[name]++;
        else if (verdict !== undefined)
          broken.push({ name, seed, source, owns, value: show(value), body: show(body), verdict });
      }
    }
    await pause();
  }
  expect(broken.slice(0, 3)).toEqual([]);
  // A single schema, as when one seed is repeated, cannot put every promise to the test.
  if (SCHEMAS === 1) return;
  for (const count of Object.values(kept)) expect(count).toBeGreaterThan(SCHEMAS / 2);
});
