import { DefinitionError, define, has, Model, model, schemaOf, ValidationError } from 'antlers';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { holderOf, summary, thrownBy } from './support.js';

const freeName = z.string().refine(async (name) => name !== 'taken', 'is in use');

@model
class Signup extends Model {
  @has({ isa: freeName, json: 'user_name' }) accessor name;
  @has({ isa: z.date() }) accessor born;
}
const Batch = holderOf(z.array(schemaOf(Signup)));

describe('async rules', () => {
  it('run in parseAsync and safeParseAsync', async () => {
    const signup = await Signup.parseAsync({ user_name: 'ann', born: '1970-01-01' });
    expect(signup).toBeInstanceOf(Signup);
    expect([signup.name, signup.born]).toEqual(['ann', new Date(0)]);
    expect(await Signup.parseAsync(signup)).toBe(signup);
    await expect(Signup.parseAsync({ user_name: 'taken' })).rejects.toThrow(ValidationError);

    const result = await Signup.safeParseAsync({ user_name: 'taken', born: 1, extra: 1 });
    expect(summary(result.error).sort()).toEqual(['born invalid', 'extra unknown', 'user_name invalid']);
  });

  it('run in nested models', async () => {
    const { error } = await Batch.safeParseAsync({ value: [{ user_name: 'ann' }, { user_name: 'taken' }] });
    expect(summary(error)).toEqual(['value.1.user_name invalid']);
    const direct = await holderOf(Signup).safeParseAsync({ value: { user_name: 'taken' } });
    expect(summary(direct.error)).toEqual(['value.user_name invalid']);
    expect((await Batch.parseAsync({ value: [{ user_name: 'ann' }] })).value[0]).toBeInstanceOf(Signup);
  });

  it.each([
    ['parse', () => Signup.parse({ user_name: 'ann' })],
    ['safeParse', () => Signup.safeParse({ user_name: 'ann' })],
    ['a nested parse', () => Batch.parse({ value: [{ user_name: 'ann' }] })],
    ['new', () => new Signup({ name: 'ann' })],
    ['a write', () => Reflect.set(new Signup(), 'name', 'ann')],
  ])('are refused by %s', (_, route) => {
    const error = thrownBy(route);
    expect(error).toBeInstanceOf(DefinitionError);
    expect(error.message).toContain('parseAsync');
  });

  it("are refused by zod's parse, with its own error", () => {
    expect(() => z.array(schemaOf(Signup)).parse([{ user_name: 'ann' }])).toThrow(/parseAsync/);
  });

  it('of another Standard Schema are awaited or refused too', async () => {
    const validate = async (value) => (value === 1 ? { value } : { issues: [{ message: 'must be one' }] });
    const Holder = holderOf({ '~standard': { version: 1, vendor: 'other', validate } });
    expect((await Holder.parseAsync({ value: 1 })).value).toBe(1);
    expect(summary((await Holder.safeParseAsync({ value: 2 })).error)).toEqual(['value invalid']);
    expect(() => Holder.parse({ value: 1 })).toThrow(/parseAsync/);
  });

  it('run once in parseAsync', async () => {
    const rule = vi.fn(async () => true);
    await holderOf(holderOf(z.string().refine(rule))).parseAsync({ value: { value: 'x' } });
    expect(rule).toHaveBeenCalledTimes(1);
  });

  it('make ~standard.validate return a promise, on the class and on its schema', async () => {
    for (const schema of [Signup, schemaOf(Signup)]) {
      expect((await schema['~standard'].validate({ user_name: 'ann' })).value).toBeInstanceOf(Signup);
      const { issues } = await schema['~standard'].validate({ user_name: 'taken' });
      expect(issues).toMatchObject([{ path: ['user_name'] }]);
    }
  });

  it("run in zod's parseAsync", async () => {
    const result = await z.array(schemaOf(Signup)).safeParseAsync([{ user_name: 'taken' }]);
    expect(result.error.issues).toMatchObject([{ path: [0, 'user_name'] }]);
  });

  it('keep overlapping calls apart', async () => {
    const gates = new Map();
    const Slow = define({ id: { isa: z.string().refine((id) => new Promise((open) => gates.set(id, open))) } });
    const [first, second] = [Slow.safeParseAsync({ id: 'a' }), Slow.safeParseAsync({ id: 'b' })];
    await vi.waitUntil(() => gates.size === 2);
    expect(() => new (holderOf(z.date()))({ value: '2020-01-01' })).toThrow(ValidationError);
    gates.get('b')(true);
    gates.get('a')(false);
    expect([(await first).success, (await second).data.id]).toEqual([false, 'b']);
  });

  const down = () => Promise.reject(new Error('database is down'));
  it.each([
    ['refine', z.string().refine(down)],
    ['superRefine', z.string().superRefine(async () => await down())],
    ['check', z.string().check(down)],
    ['transform', z.string().transform(down)],
    ['codec', z.codec(z.string(), z.int(), { decode: down, encode: String })],
    ['custom', z.custom(down)],
  ])('in %s leave no rejection unhandled when a route cannot wait', async (_, isa) => {
    const unhandled = vi.fn();
    process.on('unhandledRejection', unhandled);
    const Holder = holderOf(z.object({ name: isa }));
    expect(() => new Holder({ value: { name: 'x' } })).toThrow(DefinitionError);
    await expect(Holder['~standard'].validate({ value: { name: 'x' } })).rejects.toThrow('database is down');
    await new Promise((resolve) => setTimeout(resolve));
    process.off('unhandledRejection', unhandled);
    expect(unhandled).not.toHaveBeenCalled();
  });

  it('pass on their own rejection', async () => {
    const failure = new Error('database is down');
    const Holder = holderOf(z.string().refine(() => Promise.reject(failure)));
    await expect(Holder.safeParseAsync({ value: 'x' })).rejects.toBe(failure);
    await expect(Holder['~standard'].validate({ value: 'x' })).rejects.toBe(failure);
  });
});
