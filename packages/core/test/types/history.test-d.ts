import { applyChanges, define, invertChanges, type RecordedChange, recordChanges, undoHistory } from 'antlers';
import { expectTypeOf } from 'vitest';
import * as z from 'zod';

const note = new (define({ text: { isa: z.string(), default: '' } }))();

recordChanges(
  note,
  (changes) => {
    expectTypeOf(invertChanges(changes)).toEqualTypeOf<RecordedChange[]>();
    applyChanges(note, changes);
  },
  { secrets: true, omit: ['text', '$version'], when: () => true },
);
// @ts-expect-error: there is no such attribute
recordChanges(note, () => {}, { omit: ['title'] });
// @ts-expect-error: it is no model
undoHistory({ text: '' });

expectTypeOf(undoHistory(note, { limit: 5 }).ignore(() => note.text)).toEqualTypeOf<string>();
