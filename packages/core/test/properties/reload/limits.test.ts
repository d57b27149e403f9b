import { applyChanges, define, type PatchOperation, snapshot } from 'antlers';
import { expect, test } from 'vitest';
import * as z from 'zod';

const Holder = define({ data: { isa: z.json(), owns: true } });

const adding = (value: unknown, path = '/data/new'): PatchOperation => ({ op: 'add', path, value });
const cyclic: unknown[] = [];
cyclic.push(cyclic);
const nesting: PatchOperation[] = [
  adding([]),
  { op: 'move', from: '/data/list', path: '/data/new/0' },
  { op: 'move', from: '/data/new', path: '/data/list' },
];

const LISTS: Record<string, PatchOperation[]> = {
  'billions of changes': Array(2 ** 31),
  'a cyclic value': [adding(cyclic)],
  'a value that doubles with each level': [adding(Array.from({ length: 60 }).reduce((inner) => [inner, inner], 1))],
  'a path of a million steps': [adding(1, '/a'.repeat(1_000_000))],
  'copies of copies': Array(60).fill({ op: 'copy', from: '/data/list', path: '/data/list/0' }),
  'moves that nest a value ever deeper': Array(20_000).fill(nesting).flat(),
};

test.each(Object.keys(LISTS))('applyChanges refuses %s, and changes nothing', (name) => {
  const holder = new Holder({ data: { list: [1] } });
  const issues = [expect.objectContaining({ code: 'limit' })];
  expect(() => applyChanges(holder, LISTS[name] ?? [])).toThrow(expect.objectContaining({ issues }));
  expect(snapshot(holder)).toEqual({ data: { list: [1] } });
});
