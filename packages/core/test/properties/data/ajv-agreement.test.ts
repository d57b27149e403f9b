import { jsonSchemaOf, schemaOf } from 'antlers';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { throughJson } from '../../behaviour/data/support.js';
import { modelsWithInstances } from './generated-models.js';
import { validatorOf } from './validators.js';

const replacements = [
  ...[null, true, 0, 1, -6, 100, 1.5, '', 'a', 'ff', 'toolong', '12', '-3', '1.5'],
  ...['2020-02-29', '2021-02-29', '2021-03-04T05:06:07+01:00', '2021-03-04T05:06:07', '03/04/2021'],
  ...[[], [1], [['a', 1]], [1, 2, 3, 4], {}, { a: 1 }, { tag: 1 }],
];

/** Every `[container, key]` in the data. */
function placesIn(data) {
  if (typeof data !== 'object' || data === null) return [];
  return Object.keys(data).flatMap((key) => [[data, key], ...placesIn(data[key])]);
}

const edits = {
  replace: (container, key, value) => Reflect.set(container, key, value),
  remove: (container, key) => (Array.isArray(container) ? container.splice(key, 1) : delete container[key]),
  add: (container, _, value) => (Array.isArray(container) ? container.push(value) : Reflect.set(container, 'x', value)),
};
const damage = fc.tuple(fc.constantFrom(...Object.keys(edits)), fc.nat(), fc.constantFrom(...replacements));

function damaged(instance, [edit, position, value]) {
  const root = { data: throughJson(instance) };
  const places = placesIn(root);
  edits[edit](...places[position % places.length], structuredClone(value));
  return root.data;
}

/** JSON Schema cannot say that the keys of a list of pairs, or members once they are decoded, must differ. */
const onlyDuplicates = (error) => error.issues.every(({ message }) => /duplicate/i.test(message));

it.each([
  ['draft-2020-12', 7003],
  ['draft-07', 7004],
])('Ajv and parse agree on good and damaged data, for %s', (target, seed) => {
  const verdicts = { true: 0, false: 0 };
  const damages = fc.array(damage, { minLength: 10, maxLength: 10 });
  const agreement = fc.property(modelsWithInstances, damages, ([{ Class }, instances], damages) => {
    const accepts = validatorOf(jsonSchemaOf(Class, { target }), target);
    for (const instance of instances) {
      for (const data of [throughJson(instance), ...damages.map((each) => damaged(instance, each))]) {
        const { success, error } = Class.safeParse(data);
        if (error && onlyDuplicates(error)) continue;
        expect(accepts(data), JSON.stringify(data)).toBe(success);
        verdicts[success]++;
      }
    }
  });
  fc.assert(agreement, { seed, numRuns: 100 });
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(500);
});

it('the output schema accepts what toJSON writes', () => {
  const described = fc.property(modelsWithInstances, ([{ Class }, instances]) => {
    const accepts = validatorOf(schemaOf(Class)['~standard'].jsonSchema.output({ target: 'draft-2020-12' }));
    for (const instance of instances) expect(accepts(instance.toJSON()), JSON.stringify(accepts.errors)).toBe(true);
  });
  fc.assert(described, { seed: 7005, numRuns: 60 });
});
