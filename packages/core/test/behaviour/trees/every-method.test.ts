import { isDeepStrictEqual } from 'node:util';
import { ValidationError } from 'antlers';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { owners } from './support.js';

const point = z.object({ n: z.int() });
const points = () => [{ n: 1 }, { n: 2 }, { n: 3 }];

const kinds = [
  [Array, z.array(point), points],
  [Map, z.map(z.int(), point), () => new Map(points().entries())],
  [Set, z.set(point), () => new Set(points())],
  [Date, z.date(), () => new Date(2020, 5, 15, 12, 30, 30, 500)],
];

/** The arguments that the callbacks have got. */
const seen = [];
const answerNo = (...args) => seen.push(args) && 0;
const answerYes = (...args) => seen.push(args) && -1;

/** Among these, every method finds arguments that make it do its work. */
const argumentLists = [
  () => [],
  () => [1],
  () => [0, 1],
  () => ['number'],
  () => [{ n: 7 }],
  () => [1, { n: 7 }],
  () => [7, { n: 7 }],
  () => [0, 1, { n: 7 }],
  () => [new Set([1])],
  (container) => [container.values?.().next().value],
  () => [answerNo],
  () => [answerYes],
];

function call(container, name, makeArguments) {
  seen.length = 0;
  try {
    const result = container[name](...makeArguments(container));
    return { result: typeof result?.next === 'function' ? [...result] : result, handed: [...seen] };
  } catch (error) {
    return { error, handed: [...seen] };
  }
}

/** Tries to change `value` and all that is in it, and does not mind what is refused. */
function tamperWith(value) {
  if (typeof value !== 'object' || value === null) return;
  for (const member of Symbol.iterator in value ? [...value] : []) tamperWith(member);
  try {
    if (value instanceof Date) value.setTime(0);
    else if (value instanceof Map || value instanceof Set) value.clear();
    else if (Array.isArray(value)) value.length = 0;
    else value.n = 0;
  } catch {}
}

describe.each(owners)('with %s', (_style, own) => {
  describe.each(kinds.map((kind) => [kind[0].name, ...kind]))('%s', (_kind, { prototype }, isa, initial) => {
    const methods = Reflect.ownKeys(prototype).filter(
      (name) => name !== 'constructor' && typeof Object.getOwnPropertyDescriptor(prototype, name).value === 'function',
    );
    const changesValue = (name, makeArguments) => {
      const plain = initial();
      call(plain, name, makeArguments);
      return !isDeepStrictEqual(plain, initial());
    };

    test('the arguments make every known mutator change its value', () => {
      const mutators = /^(set|add$|delete$|clear$|push$|pop$|shift$|unshift$|splice$|sort$|reverse$|fill$|copyWithin$)/;
      const changing = methods.filter((name) => argumentLists.some((make) => changesValue(name, make)));
      expect(changing).toEqual(expect.arrayContaining(methods.filter((name) => mutators.test(String(name)))));
      expect(changing.length).toBeGreaterThan(2);
    });

    test('every method does what it does to a plain value, unless the schema refuses', () => {
      const owner = own(isa, initial());
      for (const [name, make] of methods.flatMap((name) => argumentLists.map((make) => [name, make]))) {
        owner.x = initial();
        const plain = initial();
        const [expected, actual] = [call(plain, name, make), call(owner.x, name, make)];
        const label = `${String(name)} with ${make}`;
        const valid = isa.safeParse(plain).success;
        expect(owner.x, label).toEqual(valid ? plain : initial());
        // `fill` may refuse a bad member even where its range is empty.
        if (name === 'fill' && !changesValue(name, make)) continue;
        if (!valid) expect(actual.error, label).toBeInstanceOf(ValidationError);
        else if (expected.error) expect(actual.error, label).toBeInstanceOf(expected.error.constructor);
        else expect([actual.error, actual.result], label).toEqual([undefined, expected.result]);
      }
    });

    test('no method changes the value unchecked, or hands out the storage', () => {
      let locked = false;
      const owner = own(isa, initial(), { rule: () => !locked });
      locked = true;
      for (const [name, make] of methods.flatMap((name) => argumentLists.map((make) => [name, make]))) {
        const { result, error, handed } = call(owner.x, name, make);
        const label = `${String(name)} with ${make}`;
        if (changesValue(name, make)) expect(error, label).toBeInstanceOf(ValidationError);
        tamperWith([result, handed]);
        expect(owner.x, label).toEqual(initial());
      }
    });
  });

  test.each(kinds.slice(0, 3).map((kind) => [kind[0].name, ...kind]))(
    'a callback of %s gets the watched members and collection',
    (_kind, _Class, isa, initial) => {
      const owner = own(isa, initial());
      owner.x.forEach((member, _key, all) => {
        expect(all).toBe(owner.x);
        expect(() => (member.n = 0.5)).toThrow(ValidationError);
        member.n *= 2;
      });
      expect([...owner.x.values()]).toEqual([{ n: 2 }, { n: 4 }, { n: 6 }]);
    },
  );
});
