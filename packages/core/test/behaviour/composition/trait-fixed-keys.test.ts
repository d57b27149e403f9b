import { define, ValidationError } from 'antlers';
import { expect, test } from 'vitest';
import * as z from 'zod';

test.each(['clear', 'delete'])('%s cannot take a key from a record that must have it', (operation) => {
  const recordOf = (isa) =>
    new (define({ items: { isa, trait: 'record', handles: [operation] } }))({ items: { s: 1 } });
  const full = recordOf(z.record(z.enum(['s']), z.int()));
  expect(() => full[operation]('s')).toThrow(ValidationError);
  expect(full.items).toEqual({ s: 1 });
  for (const isa of [z.record(z.enum(['s']), z.int().optional()), z.partialRecord(z.enum(['s']), z.int())]) {
    const partial = recordOf(isa);
    partial[operation]('s');
    expect(partial.items).toEqual({});
  }
});
