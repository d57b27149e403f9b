import { accessors, fieldsOf, installAccessors, superPaths } from 'antlers/accessors';
import { describe, expect, test } from 'vitest';
import { outputOf, untyped } from './support.js';

describe('inherited', () => {
  function family() {
    class Parent extends accessors<{ colour: unknown }>()({
      group: 'inherited',
      rw: ['colour'],
      ro: [['shade', 'colour']],
      predicates: { hasColour: 'colour' },
      existsPredicates: { knowsColour: 'colour' },
    }) {}
    class Child extends Parent {}
    class Sibling extends Parent {}
    return { Parent, Child, Sibling, child: new Child() };
  }

  test('a read looks at the object, its class, then the parents, at call time', () => {
    const { Parent, Child, child } = family();
    expect(child.colour()).toBeUndefined();
    Parent.colour('red');
    expect(child.colour()).toBe('red');
    Child.colour('green');
    expect(child.colour()).toBe('green');
    expect(child.colour('blue')).toBe('blue');
    expect([Parent.colour(), Child.colour(), child.colour()]).toEqual(['red', 'green', 'blue']);
  });

  test('a write reaches no sibling, and objects are shared without copying', () => {
    const { Parent, Child, Sibling, child } = family();
    const palette = Parent.colour(['red']);
    Child.colour('green');
    child.colour('blue');
    expect(Sibling.colour()).toBe(palette);
    expect(new Child().colour()).toBe('green');
    expect({ ...fieldsOf(Sibling) }).toEqual({});
  });

  test('undefined hides the class value on an object, and reveals the parent on a class', () => {
    const { Parent, Child, child } = family();
    Parent.colour('red');
    Child.colour(null);
    expect(Child.colour()).toBeNull();
    Child.colour(undefined);
    child.colour(undefined);
    expect([Child.colour(), child.colour()]).toEqual(['red', undefined]);
  });

  test('predicates and ro methods follow the same path', () => {
    const { Parent, Child, child } = family();
    expect([child.hasColour(), child.knowsColour(), Child.knowsColour()]).toEqual([false, false, false]);
    fieldsOf(Parent).colour = 'red';
    expect([child.hasColour(), Child.knowsColour(), Child.shade()]).toEqual([true, true, 'red']);
    child.colour(undefined);
    expect([child.hasColour(), child.knowsColour()]).toEqual([false, true]);
    expect(() => untyped(Child).shade('x')).toThrow('Child.shade() is read-only');
  });

  test('a constructor argument belongs to the object', () => {
    const { Child } = family();
    expect([new Child({ colour: 'red' }).colour(), Child.colour()]).toEqual(['red', undefined]);
  });

  test('a chained write on a class returns the class', () => {
    class Theme extends accessors()({ group: 'inherited', rw: ['a', 'b'], chained: true }) {}
    expect(Theme.a(1).b(2, 3)).toBe(Theme);
    expect(Theme.b()).toEqual([2, 3]);
  });

  test.each(['name', '__proto__', 'constructor'])('a class can hold a field named %s', (field) => {
    class Odd extends accessors()({ group: 'inherited', rw: [['value', field]] }) {}
    expect(new Odd().value()).toBeUndefined();
    Odd.value('data');
    expect([new Odd().value(), Odd.name]).toEqual(['data', 'Odd']);
  });
});

describe('componentClass', () => {
  class Old {}
  class New {}
  function application() {
    class App extends accessors<{ view: typeof Old }>()({ group: 'componentClass', rw: ['view'] }) {}
    App.view(Old);
    return App;
  }
  function deferred() {
    let resolve: (component: typeof Old) => void = () => {};
    const promise = new Promise<typeof Old>((settle) => {
      resolve = settle;
    });
    return { load: () => promise, resolve };
  }

  test('takes a class at once, inherits it, and takes undefined', () => {
    class Child extends application() {}
    expect(new Child().view()).toBe(Old);
    expect(Child.view(New)).toBe(New);
    Child.view(undefined);
    expect(Child.view()).toBe(Old);
  });

  test('a loader gives a class or a module, and the old value stays until then', async () => {
    const App = application();
    const loading = App.view(() => import('./component.js'));
    expect(App.view()).toBe(Old);
    expect((await loading).name).toBe('Component');
    expect(App.view()).toBe(await loading);
    expect(await new App().view(async () => New)).toBe(New);
  });

  test.each([
    ['rejects', () => Promise.reject(new Error('no such module')), 'no such module'],
    ['throws', () => JSON.parse('{'), SyntaxError],
    ['gives no class', async () => ({ New }), 'App: the loader of "view" must give a class'],
    ['gives nothing', async () => null, 'must give a class'],
  ])('a loader that %s keeps the old value', async (_, loader, error) => {
    const App = application();
    await expect(App.view(untyped(loader))).rejects.toThrow(untyped(error));
    expect(App.view()).toBe(Old);
  });

  test.each([[['Some::Class']], [[null]], [[{}]], [[New, New]]])('refuses %o', (args) => {
    const App = application();
    expect(() => untyped(App).view(...args)).toThrow('App: "view" takes a class, or a loader');
    expect(App.view()).toBe(Old);
  });

  test('a slow load does not undo a later set', async () => {
    const App = application();
    const slow = deferred();
    const loading = App.view(slow.load);
    App.view(New);
    slow.resolve(Old);
    await loading;
    expect(App.view()).toBe(New);
  });

  test('a failed load does not cancel an earlier one', async () => {
    const App = application();
    const slow = deferred();
    const loading = App.view(slow.load);
    await expect(App.view(() => Promise.reject(new Error('offline')))).rejects.toThrow('offline');
    slow.resolve(New);
    await loading;
    expect(App.view()).toBe(New);
  });

  test('a chained load resolves to the object', async () => {
    class App extends accessors<{ view: typeof Old }>()({ group: 'componentClass', rw: ['view'], chained: true }) {}
    const app = new App();
    expect(await app.view(async () => New)).toBe(app);
    expect(app.view()).toBe(New);
  });
});

describe('a custom group', () => {
  class Row extends accessors()({
    group: 'column',
    rw: [['title', 'title_text']],
    ro: ['id'],
    setters: { setId: 'id' },
    predicates: { hasId: 'id' },
    existsPredicates: { storesId: 'id' },
  }) {
    getColumn(...args: unknown[]): unknown {
      return ['get', ...args];
    }
    setColumn(...args: unknown[]): unknown {
      return ['set', ...args];
    }
  }

  test('calls the handlers with the field and all arguments, and returns their result', () => {
    const row = new Row();
    expect(row.title()).toEqual(['get', 'title_text']);
    expect(row.title(1, 2)).toEqual(['set', 'title_text', 1, 2]);
    expect(row.setId(3)).toEqual(['set', 'id', 3]);
    expect(() => untyped(row).id(1)).toThrow('Row.id() is read-only');
  });

  test('a predicate asks the handler, and an exists predicate the storage', () => {
    expect([new Row().hasId(), new Row().storesId(), new Row({ id: 1 }).storesId()]).toEqual([true, false, true]);
  });

  test('a missing handler throws at the call, and a misspelt group gets a suggestion', () => {
    class Typo extends accessors()({ group: 'inherted', rw: ['a'] }) {}
    expect(() => new Typo().a(1)).toThrow(
      'Typo: "a" is in the group "inherted", which needs a method setInherted(). Did you mean "inherited"?',
    );
  });
});

test('one class can have several groups', () => {
  class Base extends accessors()({ rw: ['own'] }) {}
  const Mixed = installAccessors(Base, { group: 'inherited', rw: ['shared'] });
  Mixed.shared(1);
  const mixed = new Mixed({ own: 2 });
  expect([mixed.shared(), mixed.own(), 'own' in Mixed]).toEqual([1, 2, false]);
});

test('superPaths lists the ancestors, nearest first', () => {
  const Base = accessors()({});
  class Parent extends Base {}
  class Child extends Parent {}
  expect(superPaths(Child)).toEqual([Parent, Base]);
  expect(superPaths(Base)).toEqual([]);
  expect(() => superPaths(untyped(new Child()))).toThrow('superPaths() takes a class.');
});

test('the example runs', async () => {
  expect(await outputOf(() => import('../../../examples/accessors/class-accessor-grouped.js'))).toEqual([
    'public.users: email is now lee@example.com',
    'Reports are written as csv',
  ]);
});
