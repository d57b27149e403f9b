import { DefinitionError, define, has, invariant, Model, model, schemaOf, update } from 'antlers';
import { afterEach, describe, expect, it } from 'vitest';
import * as z from 'zod';
import { holderOf, refusal, summary, thrownBy } from './support.js';

const messagesIn = (error) => error.issues.map(({ message }) => message);
const messagesOf = (isa, value, options) => messagesIn(refusal(holderOf(isa, options), { value }));

afterEach(() => void z.config({ ...z.locales.en(), customError: undefined }));

describe("the user's own message wins", () => {
  it.each([
    ['a string', z.string('Needed')],
    ['a function of the input', z.int({ error: ({ input }) => (input === undefined ? 'Needed' : 'Wrong') })],
    ['an enum behind wrappers', z.enum(['a'], 'Needed').nullable().readonly()],
    ['a union', z.union([z.int(), z.string().transform(Number)], 'Needed')],
    ['a preprocess', z.preprocess((text) => text.trim(), z.string('Needed'))],
    ['a custom schema', z.custom((value) => value.length > 0, 'Needed')],
    ['nonoptional', z.int().optional().nonoptional('Needed')],
    ['a function as isa', () => z.date('Needed')],
  ])('for a missing value of %s, by every route', async (_, isa) => {
    const Holder = holderOf(isa, { required: true });
    const errors = [refusal(Holder, {}), (await Holder.safeParseAsync({})).error, thrownBy(() => new Holder())];
    for (const { issues } of errors) expect(issues).toEqual([{ path: ['value'], code: 'required', message: 'Needed' }]);
  });

  it('for a required value that is taken away', () => {
    const holder = new (holderOf(z.int('Needed'), { required: true }))({ value: 1 });
    expect(messagesIn(thrownBy(() => Object.assign(holder, { value: undefined })))).toEqual(['Needed']);
  });

  it.each([
    ['a date', z.date('Mine'), ''],
    ['a date that does not exist', z.date('Mine').nullable(), '2021-02-30'],
    ['a bigint', z.bigint('Mine'), 1],
    ['a set', z.set(z.int(), 'Mine'), {}],
    ['a map', z.map(z.int(), z.int(), 'Mine'), 'a'],
    ['an unknown key', z.strictObject({}, 'Mine'), { a: 1 }],
  ])('for %s', (_, isa, value) => {
    z.config(z.locales.de());
    expect(messagesOf(isa, value)).toEqual(['Mine']);
  });

  it('and the library speaks where there is none', () => {
    for (const isa of [z.string().min(1, 'Too short'), RegExp, define({}), undefined]) {
      const Holder = define({ value: { ...(isa && { isa }), required: true } });
      expect(messagesIn(refusal(Holder, {}))).toEqual(['Required: pass a value']);
    }
  });
});

describe('under a locale or customError', () => {
  const Part = define({ n: { isa: z.int() } });
  const Form = define({
    name: { isa: z.string(), required: true },
    day: { isa: z.date() },
    id: { isa: z.bigint() },
    tags: { isa: z.set(z.int()) },
    codes: { isa: z.set(z.int()) },
    part: { isa: Part },
    pattern: { isa: RegExp },
    either: { isa: z.union([z.null(), z.object({ n: z.int() })]) },
    neither: { isa: z.union([z.null(), z.int()]) },
    strict: { isa: z.strictObject({}) },
  });
  const data = {
    ...{ day: '1.2.2020', id: 1, tags: {}, codes: [1, 1], part: 1, pattern: 1 },
    ...{ either: { n: 'x' }, neither: 'x', strict: { a: 1 }, nmae: 'a' },
  };

  it('every message follows, and no path or code does', () => {
    const english = refusal(Form, data);
    expect(summary(english)).toContain('either.n invalid');
    z.config(z.locales.de());
    const german = refusal(Form, data);
    expect(messagesIn(german)).toEqual(english.issues.map(() => expect.stringMatching(/^(Ungültig|Unbekannter)/)));
    z.config({ customError: ({ code }) => `mine: ${code}` });
    const custom = refusal(Form, data);
    expect(messagesIn(custom)).toEqual(english.issues.map(({ rule }) => `mine: ${rule.code}`));
    expect([summary(german), summary(custom)]).toEqual([summary(english), summary(english)]);
  });

  it('so do those of new, update and limits', () => {
    z.config(z.locales.de());
    const errors = [
      thrownBy(() => new Form({ nmae: 'a' })),
      thrownBy(() => new Form(5)),
      thrownBy(() => update(new Form({ name: 'a' }), { other: 1 })),
      refusal(Form, { id: '1'.repeat(100_001) }),
    ];
    for (const message of errors.flatMap(messagesIn)) expect(message).toMatch(/^(Ungültig|Unbekannter|Zu groß)/);
  });

  it('a customError that has nothing to say leaves the English', () => {
    const english = messagesIn(refusal(Form, data));
    z.config({ customError: () => undefined });
    expect(messagesIn(refusal(Form, data))).toEqual(english);
  });

  it('the keys inside a wo value stay out of the messages', () => {
    z.config(z.locales.de());
    for (const isa of [z.strictObject({}), Part]) {
      expect(refusal(holderOf(isa, { is: 'wo' }), { value: { hunter2: 1 } }).message).not.toContain('hunter2');
    }
  });
});

describe('issue.rule', () => {
  const rulesOf = (isa, value, options) => refusal(holderOf(isa, options), { value }).issues.map(({ rule }) => rule);

  it('holds the code and the parameters', () => {
    expect(rulesOf(z.string().min(3), 'a')).toMatchObject([{ code: 'too_small', minimum: 3 }]);
    expect(
      rulesOf(
        z.int().refine(() => false, { params: { id: 'odd' } }),
        1,
      ),
    ).toEqual([{ code: 'custom', params: { id: 'odd' } }]);
    expect(rulesOf(z.string(), undefined, { required: true })).toEqual([{ code: 'invalid_type', expected: 'string' }]);
    expect(rulesOf(z.date(), 'x')).toEqual([{ code: 'invalid_format', format: 'date' }]);
  });

  it('survives nesting, a wo attribute, update and a default', () => {
    const short = z.string().min(3);
    const errors = [
      refusal(holderOf(z.record(z.string(), schemaOf(holderOf(short))), { is: 'wo' }), {
        value: { a: { value: 'a' } },
      }),
      thrownBy(() => update(new (define({ a: { isa: short }, b: { isa: short } }))(), { a: 'a', b: 'b' })),
      refusal(holderOf(short, { default: 'a' }), {}),
    ];
    for (const { issues } of errors) expect(issues[0].rule).toMatchObject({ minimum: 3 });
  });

  it('is not enumerable', () => {
    const [issue] = refusal(holderOf(z.int()), { value: 'a' }).issues;
    expect(Reflect.ownKeys({ ...issue })).toEqual(['path', 'code', 'message']);
  });

  it.each([
    ['an unknown key', z.strictObject({}), { hunter2: 1 }],
    ['the key of a record', z.record(z.int(), z.int()), { hunter2: 1 }],
    ['the key of a map', z.map(z.object({}), z.int()), new Map([[{ a: 'hunter2' }, 'hunter2']])],
    ['a union', z.union([z.strictObject({ a: z.int() }), z.null()], 'No'), { hunter2: 'hunter2' }],
    ['a date', z.date(), 'hunter2'],
  ])('never holds the input: %s', (_, isa, value) => {
    expect(JSON.stringify(rulesOf(isa, value))).not.toContain('hunter2');
  });
});

describe("another library's message", () => {
  const saying = (message) => ({
    '~standard': { version: 1, vendor: 'test', validate: () => ({ issues: [{ message }] }) },
  });

  it.each([
    ['Enter the code you received by SMS', '123456'],
    ['Must be more than 100, as we got more to do', 10],
    ['Invalid length: Expected >=3 but received 2', 'ab'],
    ['must be a string (was a number)', 5],
    ['Have a nice day', 'a'],
    ['Open the mail that you received: "Welcome"', 'abc'],
    ['Enter the code you got [six digits]', '123'],
  ])('is kept whole: %s', (message, value) => expect(messagesOf(saying(message), value)).toEqual([message]));

  it.each([
    ['Invalid email: Received "a\\"b"', 'a"b', 'Invalid email'],
    ['must be more than 100 (was 100)', 100, 'must be more than 100'],
    ['must be a string (was {"pin":1234})', { pin: 1234 }, 'must be a string'],
    ['Invalid: Received "hunt…"', 'hunter2', 'Invalid'],
    ['Invalid: Received ""', '', 'Invalid'],
    ['a ("x") must be... odd\nb ("y") must be... even', { a: 'x', b: 'y' }, 'a must be... odd\nb must be... even'],
    ['The name alice is taken', 'alice', 'The name … is taken'],
    ['"a" is too short', 'a', '"…" is too short'],
  ])('loses the value that it quotes: %s', (message, value, kept) => {
    expect(messagesOf(saying(message), value)).toEqual([kept]);
  });
});

describe('an invariant with a path', () => {
  const attributes = {
    password: { isa: z.string() },
    confirm: { isa: z.string(), initArg: 'again', json: 'confirm_password' },
  };
  const holds = (self) => self.password === self.confirm;

  @model
  class Decorated extends Model {
    @has(attributes.password) accessor password;
    @has(attributes.confirm) accessor confirm;
    @invariant('must match', { path: 'confirm' }) matches() {
      return holds(this);
    }
  }
  const Defined = define(attributes, { invariants: { 'must match': { holds, path: 'confirm' } } });

  it.each([
    ['a decorator', Decorated],
    ['define', Defined],
  ])('puts its issue at the key that the caller used, with %s', async (_, Signup) => {
    const issueAt = (...path) => [{ path, code: 'invariant', message: 'must match' }];
    const data = { password: 'a', confirm_password: 'b' };
    expect(refusal(Signup, data).issues).toEqual(issueAt('confirm_password'));
    expect((await Signup.safeParseAsync(data)).error.issues).toEqual(issueAt('confirm_password'));
    expect(refusal(holderOf(Signup), { value: data }).issues).toEqual(issueAt('value', 'confirm_password'));
    expect(thrownBy(() => new Signup({ password: 'a', again: 'b' })).issues).toEqual(issueAt('again'));
    const signup = new Signup({ password: 'a', again: 'a' });
    expect(thrownBy(() => Object.assign(signup, { password: 'b' })).issues).toEqual(issueAt('confirm'));
  });

  it('has to name an attribute', () => {
    const build = () => new (define(attributes, { invariants: { no: { holds, path: 'confrim' } } }))();
    expect(thrownBy(build)).toBeInstanceOf(DefinitionError);
    expect(build).toThrow('Did you mean "confirm"?');
  });
});
