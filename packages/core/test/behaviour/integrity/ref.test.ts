import { AccessError, AntlersError, before, has, isSet, Model, model, ref, writer } from 'antlers';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { issuesOf } from './support.js';

@model
class Dial extends Model {
  @has({ isa: z.int(), coerce: Number, default: 0, trigger: 'turned', clearer: 'clearLevel' }) accessor level;
  @has() note;
  @has({ is: 'ro', default: 'dB', writer: 'setUnit' }) accessor unit;
  @has({ is: 'ro', default: 1, writer: writer() }) accessor serial;
  @has({ is: 'wo' }) accessor code;
  @has({ lazy: true, default: 'built' }) accessor face;
  log = [];

  turned(value, old) {
    this.log.push(`from ${old} to ${value}`);
  }
  @before('level') announce() {
    this.log.push('before');
  }
}

describe('isSet', () => {
  test('is true for a default and for any written value, and false when never set or cleared', () => {
    const dial = new Dial({ note: undefined });
    expect([isSet(dial, 'level'), isSet(dial, 'note')]).toEqual([true, false]);
    dial.note = undefined;
    dial.clearLevel();
    expect([isSet(dial, 'level'), isSet(dial, 'note')]).toEqual([false, true]);
  });

  test('builds no lazy value', () => {
    const dial = new Dial();
    expect([isSet(dial, 'face'), isSet(dial, 'face')]).toEqual([false, false]);
    expect([dial.face, isSet(dial, 'face')]).toEqual(['built', true]);
  });

  test('answers for a wo attribute', () => {
    expect([isSet(new Dial(), 'code'), isSet(new Dial({ code: 1 }), 'code')]).toEqual([false, true]);
  });
});

describe('ref', () => {
  test('is live in both directions', () => {
    const dial = new Dial();
    const note = ref(dial, 'note');
    dial.note = 'a';
    expect(note.value).toBe('a');
    note.value = 'b';
    expect(dial.note).toBe('b');
  });

  test('a write runs modifiers, coerce, the check and the trigger', () => {
    const dial = new Dial();
    const level = ref(dial, 'level');
    level.value = '3';
    expect(dial.log).toEqual(['before', 'from 0 to 3']);
    expect(issuesOf(() => (level.value = 'loud'))).toEqual(['invalid at level']);
    expect(level.value).toBe(3);
  });

  test('obeys ro, whatever writer there is, and wo', () => {
    const dial = new Dial({ code: 1 });
    expect(() => (ref(dial, 'unit').value = 'V')).toThrow(AccessError);
    expect(() => (ref(dial, 'serial').value = 2)).toThrow(AccessError);
    expect(() => ref(dial, 'code').value).toThrow(AccessError);
    expect([ref(dial, 'unit').value, ref(dial, 'serial').value]).toEqual(['dB', 1]);
  });

  test('builds a lazy value when it is read, and not when it is made', () => {
    const dial = new Dial();
    const face = ref(dial, 'face');
    expect(isSet(dial, 'face')).toBe(false);
    expect(face.value).toBe('built');
  });
});

describe.each([
  ['isSet', isSet],
  ['ref', ref],
])('%s refuses', (_name, use) => {
  test('a misspelt name, and suggests the right one', () => {
    expect(() => use(new Dial(), 'levle')).toThrow(AntlersError);
    expect(() => use(new Dial(), 'levle')).toThrow(/level/);
  });

  test.each(['log', 'constructor', '__proto__'])('%s, which is no attribute', (name) => {
    expect(() => use(new Dial(), name)).toThrow(AntlersError);
  });

  test('what is no model', () => {
    expect(() => use({ level: 1 }, 'level')).toThrow(AntlersError);
  });
});
