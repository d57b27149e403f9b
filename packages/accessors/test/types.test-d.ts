import {
  type AccessorMethods,
  accessors,
  type FieldRef,
  fieldsOf,
  getRef,
  getRefs,
  installAccessors,
} from 'antlers/accessors';
import { expectTypeOf, test } from 'vitest';

type DateFields = { year: number; month: number; day: number; notes?: string[]; pin?: string };

export class MyDate extends accessors<DateFields>()({
  rw: ['year', 'notes', ['mon', 'month']],
  ro: ['day'],
  wo: ['pin'],
  getters: { getMonth: 'month' },
  setters: { setMonth: 'month' },
  predicates: { hasYear: 'year' },
  existsPredicates: { knowsNotes: 'notes' },
  refs: { yearRef: 'year', notesRef: 'notes' },
  constructors: ['create'],
}) {}

const date = new MyDate({ year: 2013, month: 1, day: 27 });

test('methods are inferred', () => {
  expectTypeOf(date.year()).toEqualTypeOf<number>();
  expectTypeOf(date.year(1001)).toEqualTypeOf<number>();
  expectTypeOf(date.mon()).toEqualTypeOf<number>();
  expectTypeOf(date.notes('a', 'b')).toEqualTypeOf<string[] | undefined>();
  expectTypeOf(date.day).toEqualTypeOf<() => number>();
  expectTypeOf(date.getMonth).toEqualTypeOf<() => number>();
  expectTypeOf(date.setMonth).toEqualTypeOf<(value: number) => number>();
  expectTypeOf(date.hasYear).toEqualTypeOf<() => boolean>();
  expectTypeOf(date.knowsNotes).toEqualTypeOf<() => boolean>();
  expectTypeOf(fieldsOf(date)).toEqualTypeOf<DateFields>();
  expectTypeOf(MyDate.create({ year: 1, month: 1, day: 1 })).toEqualTypeOf<MyDate>();
});

test('misuse does not compile', () => {
  // @ts-expect-error: a typo
  date.yaer();
  // @ts-expect-error: ro
  date.day(1);
  // @ts-expect-error: wo
  date.pin();
  // @ts-expect-error: the wrong type
  date.year('1001');
  // @ts-expect-error: several arguments make an array
  date.year(1, 2);
  // @ts-expect-error: one argument is stored as it is
  date.notes('a');
  // @ts-expect-error: not static
  MyDate.year();
  // @ts-expect-error: a required field is missing
  new MyDate({ year: 1 });
  // @ts-expect-error: a misspelt field
  MyDate.create({ year: 1, month: 1, day: 1, ntoes: [] });
});

test('a bad specification does not compile', () => {
  // @ts-expect-error: no such field
  accessors<DateFields>()({ rw: ['yaer'] });
  // @ts-expect-error: no such field
  accessors<DateFields>()({ getters: { getYear: 'yaer' } });
  // @ts-expect-error: no such key
  accessors<DateFields>()({ rw: ['year'], chaned: true });
});

test('refs have the types of their fields', () => {
  expectTypeOf(date.yearRef()).toEqualTypeOf<FieldRef<number>>();
  expectTypeOf(getRef(date, 'year')).toEqualTypeOf<FieldRef<number>>();
  expectTypeOf(getRefs(date, 'notes', 'year')).toEqualTypeOf<[FieldRef<string[] | undefined>, FieldRef<number>]>();
  // @ts-expect-error: not listed under refs
  getRef(date, 'day');
});

test('fieldsOf is typed inside the class', () => {
  class Counter extends accessors<{ count: number }>()({ ro: ['count'], refs: { countRef: 'count' } }) {
    constructor() {
      super({ count: 0 });
      fieldsOf(this).count = 1;
      getRef(this, 'count').value = 2;
      // @ts-expect-error: the wrong type
      fieldsOf(this).count = 'one';
    }
  }
  expectTypeOf(new Counter().count()).toEqualTypeOf<number>();
});

test('a chained write returns the subclass', () => {
  class Query extends accessors<{ limit?: number }>()({ rw: ['limit'], chained: true }) {
    run(): void {}
  }
  expectTypeOf(new Query().limit(1)).toEqualTypeOf<Query>();
  expectTypeOf(new Query().limit()).toEqualTypeOf<number | undefined>();
});

test('groups change the signatures', () => {
  class Theme extends accessors<{ colour: string }>()({ group: 'inherited', rw: ['colour'] }) {}
  expectTypeOf(Theme.colour()).toEqualTypeOf<string | undefined>();
  expectTypeOf(new Theme().colour()).toEqualTypeOf<string | undefined>();

  class App extends accessors<{ clock: typeof Date }>()({ group: 'componentClass', rw: ['clock'] }) {}
  expectTypeOf(App.clock(Date)).toEqualTypeOf<typeof Date | undefined>();
  expectTypeOf(App.clock(async () => ({ default: Date }))).toEqualTypeOf<Promise<typeof Date>>();
  // @ts-expect-error: another class
  App.clock(async () => Map);

  class Row extends accessors<{ id: number }>()({ group: 'column', rw: ['id'] }) {}
  expectTypeOf(new Row().id()).toEqualTypeOf<number>();
  expectTypeOf(new Row().id(1, 'extra')).toEqualTypeOf<unknown>();
});

class Account {
  static currency = 'EUR';
  constructor(public balance: number) {}
}
export const Installed = installAccessors(Account, { getters: { getBalance: 'balance' }, rw: ['note'] });

test('installAccessors adds to the type of the class', () => {
  const account = new Installed(1);
  expectTypeOf(account.getBalance()).toEqualTypeOf<number>();
  expectTypeOf(account.note()).toEqualTypeOf<unknown>();
  expectTypeOf(account.balance).toEqualTypeOf<number>();
  expectTypeOf(Installed.currency).toEqualTypeOf<string>();
  const Dated = installAccessors(MyDate, { getters: { getYear: 'year' } });
  expectTypeOf(Dated.create({ year: 1, month: 1, day: 1 }).getYear()).toEqualTypeOf<number>();
  // @ts-expect-error: the constructor keeps its parameters
  new Installed('1');
  // @ts-expect-error: the property would hide the method
  installAccessors(Account, { rw: ['balance'] });
});

test('AccessorMethods names the methods of a specification', () => {
  const spec = { ro: ['title'] } as const;
  expectTypeOf<AccessorMethods<{ title: string }, typeof spec>>().toEqualTypeOf<{ title: () => string }>();
});
