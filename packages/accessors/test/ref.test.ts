import { accessors, getRef, getRefs, installAccessors } from 'antlers/accessors';
import { expect, test } from 'vitest';
import { outputOf, untyped } from './support.js';

class Fruit extends accessors<{ colour: string; weight: number; name?: string }>()({
  rw: ['colour', 'name'],
  ro: ['weight'],
  refs: { colourRef: 'colour', weightRef: 'weight' },
}) {}
const grape = (): Fruit => new Fruit({ colour: 'green', weight: 5 });

test('a ref is live in both directions, for its own object only', () => {
  const [fruit, other] = [grape(), grape()];
  const ref = fruit.colourRef();
  ref.value = 'red';
  expect([fruit.colour(), other.colour()]).toEqual(['red', 'green']);
  fruit.colour('black');
  expect([ref.value, getRef(fruit, 'colour').value]).toEqual(['black', 'black']);
});

test('getRefs keeps the order, and a ref writes a field whose accessor is ro', () => {
  const fruit = grape();
  const [weight, colour] = getRefs(fruit, 'weight', 'colour');
  weight.value += 1;
  expect([fruit.weight(), colour.value]).toEqual([6, 'green']);
});

test('a field that is not listed throws', () => {
  expect(() => getRef(grape(), untyped('color'))).toThrow(
    'Fruit does not list "color" under refs. Did you mean "colour"?',
  );
  for (const field of ['name', '__proto__', 'constructor']) {
    expect(() => getRefs(grape(), 'colour', untyped(field))).toThrow(`Fruit does not list "${field}" under refs.`);
  }
  expect(() => getRef(Fruit, 'colour')).toThrow('Fruit does not list "colour"');
  expect(() => getRef(Object.create(null), 'colour')).toThrow('(anonymous) does not list "colour"');
  expect(() => getRef(untyped(undefined), 'colour')).toThrow('A ref needs an instance or a class.');
});

test('a subclass inherits the list and adds to it without changing the parent', () => {
  const Named = installAccessors(class extends Fruit {}, { refs: { nameRef: 'name' } });
  const fruit = new Named({ colour: 'red', weight: 1, name: 'apple' });
  expect(getRefs(fruit, 'name', 'colour').map((ref) => ref.value)).toEqual(['apple', 'red']);
  expect(() => getRef(grape(), untyped('name'))).toThrow('does not list "name"');
});

test('a ref goes through its group', () => {
  class Theme extends accessors<{ size: number }>()({ group: 'inherited', refs: { sizeRef: 'size' } }) {}
  const ref = new Theme().sizeRef();
  getRef(Theme, 'size').value = 12;
  expect(ref.value).toBe(12);
  ref.value = 14;
  expect([ref.value, Theme.sizeRef().value]).toEqual([14, 12]);
});

test('the example runs', async () => {
  expect(await outputOf(() => import('../../../examples/accessors/class-accessor-ref.js'))).toEqual([
    'Stags v Elks, goals: 1',
  ]);
});
