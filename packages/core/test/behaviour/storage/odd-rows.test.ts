import { DefinitionError, patch, restore, snapshot } from 'antlers';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { holderOf, issuesOf, reloaded } from './support.js';

describe('a text that no write could have stored', () => {
  it.each([
    ['trim', z.string().trim().min(2), '   ', 'value'],
    ['toLowerCase', z.email().toLowerCase(), 'Ann@x.io', 'value'],
    ['both', z.string().trim().toUpperCase(), 'A ', 'value'],
    ['normalize', z.string().normalize(), 'e\u0301', 'value'],
    ['slugify', z.string().slugify(), 'a b', 'value'],
    ['trim, with a default', z.string().trim().default('a'), ' a', 'value'],
    ['trim, after a transform', z.int().transform(String).pipe(z.string().trim()), ' 1', 'value'],
    ['trim, in a list', z.array(z.object({ a: z.string().trim() })), [{ a: ' a' }], 'value.0.a'],
  ])('is refused under %s', (_, isa, value, path) => {
    expect(issuesOf(() => restore(holderOf(isa), { value }))).toEqual([`${path} invalid`]);
    expect(() => restore(holderOf(isa), { value })).toThrow(/No write could store.*migration/);
  });

  it('is not saved either', () => {
    const holder = new (holderOf(z.array(z.string().trim())))({ value: [] });
    holder.value.push(' a');
    expect(() => snapshot(holder)).toThrow(/value\[0\].*owns/);
  });

  it.each([
    ['a conversion that changes its own result', z.string().overwrite((text) => `${text}!`), 'a'],
    [
      'such a one after trim',
      z
        .string()
        .trim()
        .overwrite((text) => ` ${text}`),
      'a',
    ],
    ['two that undo each other', z.string().toLowerCase().toUpperCase(), 'a'],
    ['a form that makes a space', z.string().trim().normalize('NFKC'), '¨'],
    ['a default', z.string().toLowerCase().default('N/A'), undefined],
    ['a fallback', z.string().toLowerCase().catch('N/A'), 1],
    ['a conversion further out', z.array(z.string().trim()).overwrite((list) => [...list, ' ']), []],
  ])('is not mistaken for what comes of %s', (_, isa, value) => {
    const holder = new (holderOf(isa))({ value });
    expect(reloaded(holder).value).toEqual(holder.value);
  });
});

describe('data of any shape', () => {
  const doubling = () => Array.from({ length: 60 }).reduce((inner) => ({ a: inner, b: inner }), 1);
  const sparse = () => Array(2 ** 32 - 1);

  it.each([
    ['shared objects', z.unknown(), doubling],
    ['shared objects without a schema', undefined, doubling],
    ['shared objects as JSON', z.json(), doubling],
    ['shared objects in a loose object', z.looseObject({}), doubling],
    ['shared maps', z.any(), () => Array.from({ length: 60 }).reduce((inner) => new Map([[inner, inner]]), 1)],
    ['a sparse array', z.unknown(), sparse],
    ['a sparse array of optional members', z.array(z.int().optional()), sparse],
  ])('has a limit: %s', (_, isa, make) => {
    expect(issuesOf(() => restore(holderOf(isa, { owns: true }), { value: make() }))).toEqual(['value limit']);
  });

  it.each([[doubling], [sparse]])('has that limit on every route into an owner, which stays as it was: %#', (make) => {
    const holder = new (holderOf(z.unknown(), { owns: true }))({ value: { list: [] } });
    expect(issuesOf(() => patch(holder, { value: { list: make() } }))).toEqual(['value limit']);
    expect(issuesOf(() => holder.value.list.push(make()))).toEqual(['value limit']);
    expect(snapshot(holder)).toEqual({ value: { list: [] } });
  });

  it('has that limit in a snapshot too, which is none on size', () => {
    expect(() => snapshot(new (holderOf())({ value: doubling() }))).toThrow(/same objects too many times/);
    const grid = Array(600).fill(Array(600).fill(0));
    expect(restore(holderOf(), { value: grid }).value.flat()).toHaveLength(360_000);
  });

  it.each([[z.unknown()], [undefined], [z.record(z.string(), z.any())]])(
    'can be saved if it came without a prototype',
    (isa) => {
      const bare = (data) => Object.assign(Object.create(null), data);
      for (const owns of [false, true]) {
        const loaded = restore(holderOf(isa, { owns }), { value: bare({ list: [bare({ a: 1 })] }) });
        expect(snapshot(loaded)).toStrictEqual({ value: { list: [{ a: 1 }] } });
      }
    },
  );
});

describe('the remedy fits storage', () => {
  it.each([[z.int().refine(async () => true)], [z.any().refine(async () => true)]])(
    'for an async rule',
    async (isa) => {
      const holder = await holderOf(isa).parseAsync({ value: 1 });
      for (const action of [() => restore(holder.constructor, { value: 1 }), () => snapshot(holder)]) {
        expect(action).toThrow(DefinitionError);
        expect(action).toThrow(
          /Holder\.value has an asynchronous rule, which snapshot\(\) and restore\(\).*before you save\.$/,
        );
      }
    },
  );

  it('for an unknown key', () => {
    const Holder = holderOf(z.strictObject({}));
    for (const row of [{ old: 1 }, { value: { old: 1 } }, { version: 1 }]) {
      expect(() => restore(Holder, row)).toThrow(
        /: Unknown key\. If older code stored it, rename or drop it in a migration$/,
      );
    }
  });

  it('for an old value under a catch', () => {
    const Holder = holderOf(z.enum(['open', 'shut']).catch('open'));
    expect(() => restore(Holder, { value: 'ajar' })).toThrow(/"open"\|"shut".*\.catch\(\) does not apply.*migration/);
  });
});
