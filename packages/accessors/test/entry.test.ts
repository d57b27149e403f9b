import * as imported from 'antlers/accessors';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bundle, gzippedSize, loadCopy, untyped } from './support.js';

type Entry = typeof imported;

test('the exports are these', () => {
  expect(Object.keys(imported).sort()).toEqual(
    ['accessors', 'fieldsOf', 'getRef', 'getRefs', 'installAccessors', 'superPaths'].sort(),
  );
});

test('the entry needs no other package', () => {
  expect(bundle('accessors').packages).toEqual(['accessors', 'suggest']);
});

test('the entry does not grow unnoticed', () => {
  expect(gzippedSize('accessors', '*')).toBeLessThan(3400);
});

test('code generation is used where allowed, and tried only once where forbidden', () => {
  const counts = [true, false].map((allowed) => {
    const { entry, compilations } = loadCopy<Entry>('accessors', allowed);
    expect(new (entry.accessors()({ rw: ['a', 'b'], ro: ['c'] }))({ c: 3 }).c()).toBe(3);
    return compilations;
  });
  expect(counts).toEqual([
    { tried: 3, succeeded: 3 },
    { tried: 1, succeeded: 0 },
  ]);
});

test('two copies share fields and refs', () => {
  const other = loadCopy<Entry>('accessors', false).entry;
  const point = new (other.accessors()({ rw: ['x'], refs: { xRef: 'x' } }))({ x: 1 });
  imported.getRef(point, 'x').value = 2;
  expect([point.x(), imported.fieldsOf(point).x]).toEqual([2, 2]);
});

test('compiled shortcuts behave as the complete methods do, whatever the names', () => {
  const compiled = loadCopy<Entry>('accessors', true);
  const plain = loadCopy<Entry>('accessors', false);
  const awkward = ['"]}throw 1//', '\\', '\n', '\u2028', '`', "'", '*/', '0', 'a-b', 'value', 'fields', 'toString'];
  const name = fc.oneof(fc.constantFrom(...awkward), fc.string({ unit: 'binary', minLength: 1 }));
  const scenario = fc.record({
    kind: fc.constantFrom('rw', 'ro', 'wo', 'getters', 'setters', 'predicates'),
    method: name,
    otherField: fc.option(fc.oneof(name, fc.constantFrom('__proto__', 'constructor', 'then'))),
    chained: fc.boolean(),
    storage: fc.constantFrom('none', 'fields', 'property'),
    calls: fc.array(fc.array(fc.constantFrom(undefined, null, 0, 'a'), { maxLength: 2 }), { minLength: 1 }),
  });

  fc.assert(
    fc.property(scenario, ({ kind, method, otherField, chained, storage, calls }) => {
      const field = otherField ?? method;
      const play = ({ installAccessors, fieldsOf }: Entry): unknown => {
        class Subject {}
        const declared = kind.length === 2 ? [[method, field]] : { [method]: field };
        installAccessors(Subject, untyped({ [kind]: declared, chained }));
        const subject = untyped(new Subject());
        if (storage === 'fields') fieldsOf(subject as object)[field] = 'first';
        if (storage === 'property' && !(field in subject)) subject[field] = 'first';
        const outcomes = calls.map((args) => {
          try {
            const result = subject[method](...args);
            return result === subject ? 'the object' : result;
          } catch (error) {
            return String(error);
          }
        });
        return [subject[method].name, outcomes, Object.entries(subject), Object.entries(fieldsOf(subject as object))];
      };
      expect(play(compiled.entry)).toEqual(play(plain.entry));
    }),
    { seed: 6, numRuns: 500 },
  );
  expect(compiled.compilations).toEqual({ tried: 500, succeeded: 500 });
});
