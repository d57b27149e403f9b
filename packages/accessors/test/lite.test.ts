import { describe, expect, test } from 'vitest';
import { modes } from './modes.js';
import { outputOf, untyped } from './support.js';

describe.each(modes)('combined accessors, $mode', ({ entry: { accessors, fieldsOf } }) => {
  class User extends accessors<{ id?: number; name?: string | undefined; tags?: string[]; secret?: unknown }>()({
    ro: ['id'],
    rw: ['name', 'tags', ['nickname', 'name']],
    wo: ['secret'],
  }) {}

  test('the constructor copies its argument and keeps undeclared keys', () => {
    const args = { name: 'Ann', extra: 1 };
    const user = new User(args);
    user.name('Bob');
    expect(args).toEqual({ name: 'Ann', extra: 1 });
    expect({ ...fieldsOf(user) }).toEqual({ name: 'Bob', extra: 1 });
  });

  test('the constructor reads only own keys', () => {
    expect(new User(Object.create({ name: 'Ann' })).name()).toBeUndefined();
  });

  test('the constructor copies the fields of an instance', () => {
    const original = new User({ name: 'Ann' });
    const copy = new User(untyped(original));
    expect(copy).toEqual(original);
    copy.name('Bob');
    expect(original.name()).toBe('Ann');
  });

  test('a key given beside a spread instance is not lost', () => {
    expect(new User({ ...new User({ id: 1 }), id: 2 }).id()).toBe(2);
  });

  test.each([[null], ['name'], [['name', 'Ann']], [new Map()], [3]])('the constructor refuses %o', (args) => {
    expect(() => new User(untyped(args))).toThrow('User: the constructor takes one object of fields.');
  });

  test('a write returns the value and can store undefined', () => {
    const user = new User();
    expect(user.name('Ann')).toBe('Ann');
    expect(user.name()).toBe('Ann');
    user.name(undefined);
    expect(Object.entries(fieldsOf(user))).toEqual([['name', undefined]]);
  });

  test('several arguments are stored as one array', () => {
    const user = new User();
    expect(user.tags('a', 'b')).toBe(user.tags());
    expect(user.tags()).toEqual(['a', 'b']);
    user.secret(1, 2, 3);
    expect(fieldsOf(user).secret).toEqual([1, 2, 3]);
  });

  test('reading an unset field creates no key', () => {
    const user = new User();
    expect(user.name()).toBeUndefined();
    expect(Object.keys(fieldsOf(user))).toEqual([]);
  });

  test('[method, field] stores under the field', () => {
    const user = new User();
    user.nickname('Al');
    expect({ ...fieldsOf(user) }).toEqual({ name: 'Al' });
  });

  test('misuse throws, with the right verb, and changes nothing', () => {
    const user = new User({ id: 1 });
    expect(() => untyped(user).id(2)).toThrow('User.id() is read-only: call it without arguments.');
    expect(() => untyped(user).id(undefined)).toThrow('read-only');
    expect(() => untyped(user).secret()).toThrow('User.secret() is write-only: call it with a value.');
    expect(user.id()).toBe(1);
  });

  test.each([[undefined], [null], ['text'], [User], [User.prototype]])('a method refuses %o as this', (self) => {
    expect(() => Reflect.apply(User.prototype.name, self, ['Ann'])).toThrow('.name() must be called on an instance.');
    expect(new User().name()).toBeUndefined();
  });

  test('fieldsOf is live and obeys no ro', () => {
    const user = new User({ id: 1 });
    fieldsOf(user).id = 2;
    expect(user.id()).toBe(2);
    expect(() => fieldsOf(untyped(null))).toThrow('fieldsOf() takes an instance or a class.');
  });

  test('freezing the fields stops writes', () => {
    const user = new User({ name: 'Ann' });
    Object.freeze(fieldsOf(user));
    expect(() => user.name('Bob')).toThrow(/read only property 'name'/);
    expect(user.name()).toBe('Ann');
  });

  test('deep equality compares the fields', () => {
    expect(new User({ id: 1 })).toStrictEqual(new User({ id: 1 }));
    expect(new User({ id: 1 })).not.toEqual(new User({ id: 2 }));
  });

  test('methods work through a proxy', () => {
    const user = new User();
    new Proxy(user, {}).name('Ann');
    expect(user.name()).toBe('Ann');
  });

  test('methods are not enumerable, and have their own names in stack traces', () => {
    expect(Object.keys(Object.getPrototypeOf(User.prototype))).toEqual([]);
    expect(User.prototype.nickname.name).toBe('nickname');
    expect(() => untyped(new User()).id(2)).toThrow(
      expect.objectContaining({ stack: expect.stringMatching(/at User\.id \(/) }),
    );
  });

  test('an instance property that wraps a method is not taken for the field', () => {
    const user = new User({ name: 'Ann' });
    user.name = user.name.bind(user);
    expect([user.name(), user.nickname()]).toEqual(['Ann', 'Ann']);
  });

  test.each(['__proto__', 'constructor', 'then', 'toString'])('a field named %s is data', (field) => {
    class Odd extends accessors()({ rw: [['value', field]], existsPredicates: { hasValue: field } }) {}
    const odd = new Odd();
    expect([odd.value(), odd.hasValue()]).toEqual([undefined, false]);
    odd.value({ polluted: true });
    expect([odd.value(), odd.hasValue()]).toEqual([{ polluted: true }, true]);
    expect('polluted' in fieldsOf(odd) || 'polluted' in odd || 'polluted' in {}).toBe(false);
    expect(Object.keys(fieldsOf(new Odd(JSON.parse(`{ "${field}": { "polluted": true } }`))))).toEqual([field]);
  });
});

test('the example runs', async () => {
  expect(await outputOf(() => import('../../../examples/accessors/class-accessor-lite.js'))).toEqual([
    '#7 Front door sticks [house, urgent]',
    'TypeError: Ticket.id() is read-only: call it without arguments.',
  ]);
});
