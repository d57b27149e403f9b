import { clone, DefinitionError, define, has, isSet, Model, model, transaction } from 'antlers';
import { expect, test } from 'vitest';
import { collectGarbage, collectGarbageUntil, issuesOf } from './support.js';

class Folder {}

@model
class Note extends Model {
  @has({ isa: Folder, weak: true, predicate: 'hasFolder', clearer: 'clearFolder', trigger: 'moved' }) accessor folder;
  @has({ weak: true }) origin;
  @has() accessor strong;
  @has({ isa: () => Note }) accessor reply;
  sawFolders = [];

  moved(value, old) {
    this.sawFolders.push([value instanceof Folder, old instanceof Folder]);
  }
}

test('the value is there while something else holds it', async () => {
  const folder = new Folder();
  const note = new Note({ folder, origin: folder });
  await collectGarbage();
  expect(note.folder).toBe(folder);
  expect(note.origin).toBe(folder);
});

test.each([
  ['passed', (values) => new Note(values)],
  ['assigned', (values) => Object.assign(new Note(), values)],
  ['written in a transaction', (values, note = new Note()) => transaction(note, () => Object.assign(note, values))],
  ['cloned', (values) => clone(new Note(values))],
])('a value that was %s is collected when nothing else holds it, and a strong one is not', async (_route, make) => {
  const note = (() => make({ folder: new Folder(), origin: new Folder(), strong: new Folder() }))();
  await collectGarbageUntil(() => !note.folder && !note.origin);
  expect([note.folder, note.origin]).toEqual([undefined, undefined]);
  expect(note.strong).toBeInstanceOf(Folder);
});

test('a collected value still counts as set, and can be replaced', async () => {
  const note = (() => new Note({ folder: new Folder() }))();
  await collectGarbage();
  expect([note.folder, note.hasFolder(), isSet(note, 'folder')]).toEqual([undefined, true, true]);
  const folder = new Folder();
  note.folder = folder;
  expect(note.folder).toBe(folder);
});

test('a default that nothing holds is collected, and a lazy one is not built again', async () => {
  let builds = 0;
  const Cache = define({
    eager: { weak: true, default: () => ({}) },
    late: { weak: true, lazy: true, default: () => ({ build: ++builds }) },
  });
  const cache = new Cache();
  (() => expect(cache.late.build).toBe(1))();
  await collectGarbage();
  expect([cache.eager, cache.late, builds]).toEqual([undefined, undefined, 1]);
});

test('the check, the trigger and the clearer get the value itself', () => {
  const [first, second] = [new Folder(), new Folder()];
  const note = new Note({ folder: first });
  expect(issuesOf(() => (note.folder = {}))).toEqual(['invalid at folder']);
  note.folder = second;
  expect(note.sawFolders).toEqual([
    [true, false],
    [true, true],
  ]);
  expect(note.clearFolder()).toBe(second);
  expect(note.hasFolder()).toBe(false);
});

test.each([null, 0, 'text', new WeakRef(Folder)])('%s is stored as it is', (origin) => {
  expect(new Note({ origin }).origin).toBe(origin);
});

test('a clone points to the same object, even a plain one', () => {
  const origin = { name: 'inbox' };
  expect(clone(new Note({ origin })).origin).toBe(origin);
});

test('it is never in JSON, so a link to a parent makes no cycle', () => {
  const parent = new Note();
  parent.reply = new Note({ origin: parent });
  expect(JSON.stringify(parent)).toBe('{"reply":{}}');
  expect(issuesOf(() => Note.parse({ origin: {} }))).toEqual(['unknown at origin']);
  expect(() => define({ link: { weak: true, json: true } })).toThrow(DefinitionError);
});
