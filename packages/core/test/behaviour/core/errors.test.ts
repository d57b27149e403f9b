import { inspect } from 'node:util';
import { AccessError, AntlersError, DefinitionError, define, ValidationError } from 'antlers';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { thrown } from './support.js';

const Account = define(
  {
    owner: { isa: z.string().min(3, 'Give the full name'), required: true },
    number: { is: 'ro', isa: z.int() },
    tags: { isa: z.array(z.string()) },
  },
  { name: 'Account' },
);

describe('the error classes', () => {
  const causes = {
    ValidationError: [ValidationError, () => new Account()],
    AccessError: [AccessError, () => (new Account({ owner: 'Ann' }).number = 1)],
    DefinitionError: [DefinitionError, () => define({ x: { is: 'bad' } })],
  };

  it.each(Object.keys(causes))('make a %s an AntlersError, and none of the others', (name) => {
    const error = thrown(causes[name][1], AntlersError);
    expect([error instanceof Error, error.name, error.stack.split(':')[0]]).toEqual([true, name, name]);
    expect(Object.keys(causes).filter((other) => error instanceof causes[other][0])).toEqual([name]);
    expect(error.stack).toContain('errors.test.ts');
  });

  it('match nothing else', () => {
    class Special extends ValidationError {}
    for (const value of [new Error('x'), { name: 'ValidationError', issues: [] }, null, 'x']) {
      expect([value instanceof AntlersError, value instanceof ValidationError]).toEqual([false, false]);
    }
    expect(thrown(() => new Account())).not.toBeInstanceOf(Special);
  });
});

describe('a ValidationError', () => {
  it('lists plain issues, and its message names the class and each of them', () => {
    const error = thrown(() => new Account({ owner: 'A', tags: ['a', 1], numbr: 1 }), ValidationError);
    expect(error.issues).toStrictEqual([
      { path: ['owner'], code: 'invalid', message: expect.stringContaining('Give the full name') },
      { path: ['tags', 1], code: 'invalid', message: expect.stringContaining('string') },
      { path: ['numbr'], code: 'unknown', message: expect.stringContaining('"number"') },
    ]);
    for (const word of ['Account', 'owner', 'Give the full name', 'tags', 'numbr'])
      expect(error.message).toContain(word);
    expect(error.truncated).toBe(false);
  });

  it('names the class and the attribute for a write', () => {
    class Checking extends Account {}
    class Savings extends Checking {}
    expect(thrown(() => (new Savings({ owner: 'Ann' }).owner = 1)).message).toMatch(/Savings[\s\S]*owner/);
  });

  it('holds at most 100 issues, and says that there are more', () => {
    const errorFor = (count) => thrown(() => new Account({ owner: 'Ann', tags: Array(count).fill(0) }));
    expect([errorFor(100).issues.length, errorFor(100).truncated]).toEqual([100, false]);
    expect([errorFor(101).issues.length, errorFor(101).truncated]).toEqual([100, true]);
    expect(errorFor(101).message).toContain('more');
  });

  it('does not let a key forge a line of the message', () => {
    expect(thrown(() => new Account({ owner: 'Ann', 'a\nforged': 1 })).message).not.toContain('\nforged');
  });

  const secret = 'hunter2';
  it.each([
    ['a type', z.number()],
    ['a length', z.string().min(20)],
    ['a format', z.email()],
    ['an enum', z.enum(['a', 'b'])],
    ['a union', z.union([z.literal('a'), z.number()])],
    ['a refinement', z.string().refine(() => false)],
    ['a class', Date],
    ['a model', Account],
  ])('never holds the value that %s refused', (_, isa) => {
    const Subject = define({ x: { isa } });
    const attempts = [
      () => new Subject({ x: secret }),
      () => new Subject({ other: secret }),
      () => new Subject(secret),
      () => Subject.parse({ x: secret }),
      () => (new Subject().x = secret),
      () => new (define({ x: { isa, default: secret } }))(),
    ];
    for (const attempt of attempts) {
      expect(inspect(thrown(attempt, ValidationError), { depth: null, showHidden: true })).not.toContain(secret);
    }
  });

  it("never holds a value that another library's message quotes", () => {
    const validate = (value) => ({ issues: [{ message: `Expected a number but received "${value}"`, input: value }] });
    const Subject = define({ x: { is: 'wo', isa: { '~standard': { version: 1, vendor: 'test', validate } } } });
    expect(
      inspect(
        thrown(() => new Subject({ x: secret })),
        { depth: null },
      ),
    ).not.toContain(secret);
  });
});

describe('an AccessError', () => {
  it('holds no value', () => {
    const object = new (define({ pin: { is: 'wo' }, id: { is: 'ro' } }))({ pin: 'hunter2' });
    expect(inspect(thrown(() => object.pin, AccessError))).not.toContain('hunter2');
    expect(inspect(thrown(() => (object.id = 'hunter2'), AccessError))).not.toContain('hunter2');
  });
});

describe("the user's own errors", () => {
  it('pass through unchanged, even a ZodError or something that is no Error', () => {
    for (const failure of [z.int().safeParse('a').error, 'text', undefined]) {
      const fail = () => {
        throw failure;
      };
      for (const x of [{ coerce: fail }, { trigger: fail }, { isa: z.any().transform(fail) }]) {
        const caught = [];
        for (const attempt of [() => new (define({ x }))({ x: 1 }), () => (new (define({ x }))().x = 1)]) {
          try {
            attempt();
          } catch (error) {
            caught.push(error === failure);
          }
        }
        expect(caught).toEqual([true, true]);
      }
    }
  });
});
