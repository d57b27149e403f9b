import {
  AccessError,
  clone,
  DefinitionError,
  has,
  isSet,
  Model,
  model,
  ref,
  transaction,
  update,
  writer,
} from 'antlers';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { issuesOf } from './support.js';

const setId = writer();

@model
class Draft extends Model {
  @has({ isa: z.string(), default: 'a', writer: 'setTitle', clearer: 'clearTitle' }) accessor title;
  @has({ isa: z.int(), default: 1 }) version;
  @has() accessor note;
  @has({ is: 'ro', default: 1, writer: setId }) accessor id;
  @has({ isa: z.array(z.string()), default: () => ['x'], trait: 'array', handles: ['push', 'at'] }) accessor tags;
  @has({ lazy: true, default: () => ({}), clearer: 'clearIndex' }) accessor index;
  @has({ dependsOn: ['title'] }) get heading() {
    return [this.title.toUpperCase()];
  }
}

test.each([
  ['assignment', (draft) => (draft.title = 'b')],
  ['assignment to a field', (draft) => (draft.version = 2)],
  ['assignment to an unset attribute', (draft) => (draft.note = 'b')],
  ['assignment to a lazy attribute', (draft) => (draft.index = {})],
  ['a named writer', (draft) => draft.setTitle('b')],
  ['a writer token', (draft) => setId(draft, 2)],
  ['update', (draft) => update(draft, { title: 'b' })],
  ['ref', (draft) => (ref(draft, 'title').value = 'b')],
  ['a trait', (draft) => draft.push('y')],
  ['a clearer', (draft) => draft.clearTitle()],
  ['a write in a transaction', (draft) => transaction(draft, () => draft.version++)],
])('%s on a frozen object is an AccessError', (_route, write) => {
  const draft = Object.freeze(new Draft());
  const heading = draft.heading;
  expect(() => write(draft)).toThrow(AccessError);
  expect(() => write(draft)).toThrow(/frozen/);
  expect(draft).toEqual(new Draft());
  expect(draft.heading).toBe(heading);
});

test('reads work, and a lazy value is built once', () => {
  const draft = Object.freeze(new Draft());
  expect([draft.title, draft.version, draft.at(0), isSet(draft, 'index')]).toEqual(['a', 1, 'x', false]);
  expect(draft.index).toBe(draft.index);
  expect(draft.heading).toBe(draft.heading);
  expect([draft.heading, isSet(draft, 'index')]).toEqual([['A'], true]);
});

test('a clone of a frozen object can be written', () => {
  const copy = clone(Object.freeze(new Draft()), { title: 'b' });
  copy.version = 2;
  expect([copy.title, copy.version]).toEqual(['b', 2]);
});

test('BUILD can freeze the object, and then clone is the way to change it', () => {
  @model
  class Final extends Draft {
    BUILD() {
      Object.freeze(this);
    }
  }
  const final = new Final({ title: 'b' });
  expect(() => (final.title = 'c')).toThrow(AccessError);
  const copy = clone(final, { title: 'c' });
  expect([copy.heading, Object.isFrozen(copy)]).toEqual([['C'], true]);
});

test('a constructor cannot, since the defaults come after it', () => {
  @model
  class Early extends Draft {
    constructor(args) {
      super(args);
      Object.freeze(this);
    }
  }
  expect(() => new Early()).toThrow(DefinitionError);
  expect(() => new Early()).toThrow(/BUILD/);
});

test.each(['seal', 'preventExtensions'])('after Object.%s, attributes work as before', (restrict) => {
  const draft = Object[restrict](new Draft());
  expect(draft.heading).toEqual(['A']);
  update(draft, { title: 'b', note: 'new', index: 1 });
  expect(issuesOf(() => transaction(draft, () => [draft.clearTitle(), draft.push(1)]))).toEqual(['invalid at tags.1']);
  expect([draft.heading, draft.note, draft.index]).toEqual([['B'], 'new', 1]);
});

test('a readonly schema refuses changes in place, while its trait still works', () => {
  @model
  class Post extends Model {
    @has({ is: 'ro', isa: z.array(z.string()).readonly(), default: () => [], trait: 'array', handles: ['push'] })
    accessor tags;
  }
  const post = new Post();
  post.push('a');
  expect(() => post.tags.push(5)).toThrow(TypeError);
  expect(issuesOf(() => post.push(5))).toEqual(['invalid at tags.1']);
  expect(post.tags).toEqual(['a']);
});
