import { define, has, invariant, Model, model, schemaOf, ValidationError } from 'antlers';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { holderOf, refusal, summary, thrownBy } from './support.js';

@model
class Address extends Model {
  @has({ isa: z.string().length(5), required: true, json: 'zip_code' }) accessor zip;
}

@model
class User extends Model {
  @has({ isa: z.string().min(1), required: true, json: 'full_name' }) accessor name;
  @has({ isa: z.boolean(), default: false }) admin;
  @has({ isa: Address, initArg: 'home' }) accessor address;
  @has({ isa: z.array(schemaOf(Address)), default: () => [] }) accessor previous;
}

describe('parse', () => {
  it('reads outside names, builds nested models and fills defaults', () => {
    const user = User.parse({ full_name: 'Ann', home: { zip_code: '12345' }, previous: [{ zip_code: '54321' }] });
    expect(user).toBeInstanceOf(User);
    expect([user.name, user.admin, user.address.zip]).toEqual(['Ann', false, '12345']);
    expect(user.previous).toStrictEqual([new Address({ zip: '54321' })]);
  });

  it('reports every problem at once, under the outside names', () => {
    const data = { admin: 'false', home: { zip_code: '1' }, previous: [{ zip_code: '12345' }, {}], name: 'Ann' };
    expect(summary(refusal(User, data)).sort()).toEqual([
      'admin invalid',
      'full_name required',
      'home.zip_code invalid',
      'name unknown',
      'previous.1.zip_code required',
    ]);
    expect(() => User.parse(data)).toThrow(ValidationError);
  });

  it("gives zod's result shape from safeParse", () => {
    expect(User.safeParse({ full_name: 'Ann' })).toStrictEqual({ success: true, data: new User({ name: 'Ann' }) });
    expect(User.safeParse({})).toStrictEqual({ success: false, error: expect.any(ValidationError) });
  });

  it('returns an instance as it is', () => {
    class Admin extends User {}
    const admin = new Admin({ name: 'Ann' });
    expect(User.parse(admin)).toBe(admin);
    expect(Admin.parse({ full_name: 'Bob' })).toBeInstanceOf(Admin);
    const address = new Address({ zip: '12345' });
    expect(User.parse({ full_name: 'Ann', home: address }).address).toBe(address);
  });

  it('runs the real constructor, once', () => {
    const steps = [];
    @model
    class Job extends Model {
      @has({ isa: z.string(), json: 'job_id', trigger: () => steps.push('trigger') }) accessor id;
      #secret = 'private';
      constructor(args) {
        super(args);
        steps.push('constructor');
      }
      BUILD() {
        steps.push(`BUILD ${this.id} ${this.#secret}`);
      }
    }
    holderOf(z.array(schemaOf(Job))).parse({ value: [{ job_id: 'a' }] });
    expect(steps).toEqual(['constructor', 'trigger', 'BUILD a private']);
  });

  it('checks what a constructor or BUILDARGS puts into the arguments', () => {
    @model
    class Shifted extends Model {
      @has({ isa: z.int().max(10) }) accessor n;
      @has({ isa: z.date() }) accessor at;
      constructor(args) {
        super({ ...args, n: args.n + 1 });
      }
    }
    const shifted = Shifted.parse({ n: 1, at: '1970-01-01' });
    expect([shifted.n, shifted.at]).toEqual([2, new Date(0)]);
    expect(summary(refusal(Shifted, { n: 10 }))).toEqual(['n invalid']);
  });

  it('lets BUILDARGS reshape the data', () => {
    @model
    class Point extends Model {
      @has({ isa: z.number(), required: true }) accessor x;
      static BUILDARGS({ left, ...rest }) {
        return { x: left, ...rest };
      }
    }
    expect(Point.parse({ left: 3 }).x).toBe(3);
    expect(summary(refusal(Point, { left: 'far' }))).toEqual(['x invalid']);
  });

  it('runs coerce and a transform once each', () => {
    const coerce = vi.fn((input) => `${input}c`);
    const transform = vi.fn((text) => `${text}t`);
    const Outer = holderOf(holderOf(z.string().transform(transform), { coerce }));
    expect(Outer.parse({ value: { value: 'x' } }).value.value).toBe('xct');
    expect([coerce.mock.calls.length, transform.mock.calls.length]).toEqual([1, 1]);
  });

  it('reports a broken invariant at the path of its object', () => {
    @model
    class Range extends Model {
      @has({ isa: z.number() }) accessor from;
      @has({ isa: z.number() }) accessor to;
      @invariant('from must not be after to') ordered() {
        return this.from <= this.to;
      }
    }
    const error = refusal(holderOf(z.array(schemaOf(Range))), { value: [{ from: 2, to: 1 }] });
    expect(summary(error)).toEqual(['value.0 invariant']);
    expect(error.message).toContain('from must not be after to');
  });

  it("passes on what the user's own code throws, even from safeParse", () => {
    const failure = new RangeError('mine');
    class Fussy extends define({}) {
      BUILD() {
        throw failure;
      }
    }
    expect(thrownBy(() => holderOf(Fussy).safeParse({ value: {} }))).toBe(failure);
    expect(User.parse({ full_name: 'Ann' }).name).toBe('Ann');
  });

  it('takes wo keys, and refuses those of json: false, weak and initArg: null attributes', () => {
    const Account = define({
      password: { is: 'wo', reader: 'readPassword' },
      role: { json: false },
      owner: { weak: true },
      id: { initArg: null },
    });
    expect(Account.parse({ password: 'p' }).readPassword()).toBe('p');
    const error = refusal(Account, { role: 'admin', owner: {}, id: 1 });
    expect(summary(error)).toEqual(['role unknown', 'owner unknown', 'id unknown']);
  });

  it("drops those keys under unknown: 'ignore'", () => {
    const attributes = { role: { json: false, default: 'user' }, name: { json: 'n' } };
    const account = define(attributes, { unknown: 'ignore' }).parse({ role: 'admin', name: 'x', other: 1 });
    expect([account.role, account.name]).toEqual(['user', undefined]);
  });

  it('suggests the nearest outside name', () => {
    expect(refusal(User, { full_name: 'Ann', hone: {} }).message).toContain('home');
  });

  it.each([[null], [undefined], [1], [true], ['text'], [[]], [new Date(0)], [new Map()]])('refuses %o', (data) => {
    expect(summary(refusal(holderOf(z.number()), data))).toEqual(['invalid']);
  });

  it('says so when it is given JSON text', () => {
    const error = refusal(User, '{"full_name":"Ann"}');
    expect(error.message).toContain('JSON.parse');
    expect(error.message).not.toContain('Ann');
  });

  it('reads own keys only, changes nothing, and lets no key reach a prototype', () => {
    expect(summary(refusal(User, Object.create({ full_name: 'Ann' })))).toHaveLength(1);
    const frozen = Object.freeze({ full_name: 'Ann', previous: Object.freeze([Object.freeze({ zip_code: '12345' })]) });
    expect(User.parse(frozen).previous[0].zip).toBe('12345');
    const hostile = JSON.parse('{"full_name":"Ann","__proto__":{"admin":true},"constructor":1}');
    expect(summary(refusal(User, hostile))).toEqual(['__proto__ unknown', 'constructor unknown']);
  });

  it('holds at most 100 issues, and says that there are more', () => {
    const Numbers = holderOf(z.array(z.number()));
    const full = refusal(Numbers, { value: Array(100).fill('x') });
    expect([full.issues.length, full.truncated]).toEqual([100, false]);
    const over = refusal(Numbers, { value: Array(101).fill('x') });
    expect([over.issues.length, over.truncated]).toEqual([100, true]);
    expect(over.message).toMatch(/more/);
    const nested = refusal(holderOf(Numbers), { value: { value: Array(101).fill('x') } });
    expect([nested.issues.length, nested.truncated]).toEqual([100, true]);
  });
});

describe('new', () => {
  it('takes the keys of the constructor, and reads nested plain data as parse does', () => {
    expect(new User({ name: 'Ann', home: { zip_code: '12345' } }).address.zip).toBe('12345');
    expect(summary(thrownBy(() => new User({ full_name: 'Ann' }))).sort()).toEqual([
      'full_name unknown',
      'name required',
    ]);
  });

  it('is not affected by a parse that is under way', () => {
    const Dated = holderOf(z.date());
    let inside = null;
    class Outer extends define({}) {
      BUILD() {
        inside = thrownBy(() => new Dated({ value: '2020-01-01' }));
      }
    }
    Outer.parse({});
    expect(summary(inside)).toEqual(['value invalid']);
  });
});
