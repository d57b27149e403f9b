import { deepStrictEqual } from 'node:assert';
import { AntlersError, restore, snapshot } from 'antlers';
import fc from 'fast-check';
import { afterEach, describe, expect, it } from 'vitest';
import * as z from 'zod';
import { throughJson } from '../../behaviour/data/support.js';
import { modelsWithInstances } from '../data/generated-models.js';
import { anyModels } from './generated.js';

afterEach(() => z.config({ jitless: false }));

const isModel = (value) => typeof value?.constructor?.parse === 'function';

/** All that an object stores, read without `snapshot`. `null` and no value count as one, as the manual says. */
function stateOf(value) {
  if (isModel(value)) {
    const slots = Object.getOwnPropertySymbols(value).filter((key) =>
      Object.prototype.propertyIsEnumerable.call(value, key),
    );
    const unboxed = (held) => (Object.getOwnPropertyDescriptor(Object(held), 'value')?.get ? held.value : held);
    const fields = Object.keys(value).map((key) => value[key]);
    const contents = [...slots.map((key) => unboxed(value[key])), ...fields];
    return [value.constructor, ...contents.map((held) => (typeof held === 'symbol' ? null : (stateOf(held) ?? null)))];
  }
  if (value instanceof Map || value instanceof Set) return [value.constructor, stateOf([...value])];
  if (Array.isArray(value)) return Array.from(value, stateOf);
  if (value instanceof Date) return [Date, value.getTime()];
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, stateOf(member)]));
}

function assertRoundTrip(Class, instance) {
  const data = snapshot(instance);
  deepStrictEqual(throughJson(data), data);
  const restored = restore(Class, throughJson(data));
  deepStrictEqual(stateOf(restored), stateOf(instance));
  deepStrictEqual(snapshot(restored), data);
}

describe.each([
  ['with generated code', false],
  ['without', true],
])('restore gives back what snapshot saved, %s', (_, jitless) => {
  it('for every class whose JSON reads back', () => {
    z.config({ jitless });
    const roundTrip = fc.property(modelsWithInstances, ([{ Class }, instances]) => {
      for (const instance of instances) assertRoundTrip(Class, instance);
    });
    fc.assert(roundTrip, { seed: 8001, numRuns: 120 });
  });

  it('or snapshot throws, for classes that hide and convert', () => {
    z.config({ jitless });
    const counts = { restored: 0, refused: 0 };
    const roundTrip = fc.property(anyModels, ([{ Class, label }, ...bodies]) => {
      for (const instance of bodies.map((body) => Class.parse(body))) {
        try {
          snapshot(instance);
        } catch (error) {
          expect(error).toBeInstanceOf(AntlersError);
          expect(label).toMatch(/unpiped|overwrite|ambiguous/);
          counts.refused++;
          continue;
        }
        assertRoundTrip(Class, instance);
        counts.restored++;
      }
    });
    fc.assert(roundTrip, { seed: 8002, numRuns: 250 });
    expect(counts.refused).toBeGreaterThan(10);
    expect(counts.restored).toBeGreaterThan(300);
  });
});
