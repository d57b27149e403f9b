import { accessors, installAccessors } from 'antlers/accessors';
import { expect, test } from 'vitest';
import { untyped } from './support.js';

test.each([
  [{ geters: { getA: 'a' } }, 'Target: the specification has an unknown key "geters". Did you mean "getters"?'],
  [{ RO: ['a'] }, 'Did you mean "ro"?'],
  [{ wr: ['a'] }, 'Did you mean "rw"?'],
  [{ exists_predicates: {} }, 'Did you mean "existsPredicates"?'],
  [{ lvalue: [] }, /unknown key "lvalue"\.$/],
  [{ toString: [] }, 'unknown key "toString"'],
  [{ ro: 'a' }, 'Target: "ro" must be a list of names or [method, field] pairs.'],
  [{ ro: [''] }, '"ro" must be a list'],
  [{ ro: [1] }, '"ro" must be a list'],
  [{ ro: [['a']] }, '"ro" must be a list'],
  [{ ro: [['a', 'b', 'c']] }, '"ro" must be a list'],
  [{ ro: new Array(1) }, '"ro" must be a list'],
  [{ wo: null }, '"wo" must be a list'],
  [{ getters: ['a'] }, 'Target: "getters" must be a { method: field } object.'],
  [{ refs: { a: 1 } }, '"refs" must be a { method: field } object.'],
  [{ constructors: [['a', 'b']] }, 'Target: "constructors" must be a list of names.'],
  [{ chained: 1 }, 'Target: "chained" must be true or false.'],
  [{ group: '' }, 'Target: "group" must be a name.'],
  [{ getters: { fine: 'a' } }, 'Target.fine() cannot be installed: the specification names it twice.'],
  [{ group: 'inherited', constructors: ['fine'] }, 'names it twice'],
  [{ ro: ['existing'] }, 'Target.existing() cannot be installed: the class already has it'],
  [{ constructors: ['existingStatic'] }, 'the class already has it'],
  [{ group: 'inherited', ro: ['existingStatic'] }, 'the class already has it'],
  [{ ro: ['constructor'], replace: true }, 'Target.constructor() cannot be installed: the name is reserved'],
  [{ ro: ['__proto__'] }, 'the name is reserved'],
  [{ ro: ['then'] }, 'the name is reserved'],
  [{ rw: ['toJSON'] }, 'the name is reserved'],
  [{ constructors: ['prototype'], replace: true }, 'the name is reserved'],
  [{ group: 'inherited', ro: ['name'], replace: true }, 'the name is reserved'],
])('%j throws with nothing installed', (spec, message) => {
  class Target {
    static existingStatic(): void {}
    existing(): void {}
  }
  const members = (): unknown => [Target, Target.prototype].map(Object.getOwnPropertyDescriptors);
  const before = members();
  const attempt = (): unknown => installAccessors(Target, untyped({ rw: ['fine'], ...spec }));
  expect(attempt).toThrow(TypeError);
  expect(attempt).toThrow(message);
  expect(members()).toEqual(before);
});

test('a locked class gets nothing', () => {
  class Locked {}
  Object.preventExtensions(Locked);
  expect(() => installAccessors(Locked, { rw: ['a'], constructors: ['create'] })).toThrow('the class is locked');
  expect('a' in Locked.prototype).toBe(false);

  class Pinned {}
  Object.defineProperty(Pinned.prototype, 'b', { value: () => 1 });
  expect(() => installAccessors(Pinned, { rw: ['a', 'b'], replace: true })).toThrow('Pinned.b() cannot be installed');
  expect('a' in Pinned.prototype).toBe(false);
});

test('a key set to undefined counts as absent', () => {
  class Loose extends accessors()({ rw: ['a'], ro: undefined, group: undefined }) {}
  expect(new Loose({ a: 1 }).a()).toBe(1);
});

test('a static factory and a method may share a name', () => {
  class Both extends accessors()({ ro: ['from'], constructors: ['from'] }) {}
  expect(Both.from({ from: 'here' }).from()).toBe('here');
});

test('arguments of the wrong kind get a clear error', () => {
  expect(() => untyped(accessors)({ rw: ['a'] })).toThrow('The specification goes in a second call');
  expect(() => untyped(accessors)()(['a'])).toThrow('Accessors: the specification must be an object.');
  expect(() => untyped(installAccessors)({}, {})).toThrow('installAccessors() takes a class.');
});

test('a huge unknown key gets no suggestion', () => {
  expect(() => accessors()(untyped({ ['getters'.repeat(100_000)]: {} }))).toThrow(/getters"\.$/);
});
