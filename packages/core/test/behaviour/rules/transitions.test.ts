import {
  before,
  define,
  has,
  Model,
  meta,
  model,
  patch,
  restore,
  snapshot,
  transaction,
  update,
  ValidationError,
} from 'antlers';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { expectDefinitionError, issuesOf, styles, thrown } from '../core/support.js';

const Status = z.enum(['draft', 'issued', 'paid', 'void']);
const STEPS = { draft: ['issued', 'void'], issued: ['paid', 'void'] };

describe.each(styles)('transitions, with %s', (_style, declare) => {
  const Subject = declare({ x: { isa: Status, transitions: STEPS } });

  test('allow exactly the steps that are listed, and any first value', () => {
    for (const from of Status.options) {
      for (const to of Status.options) {
        const subject = new Subject();
        subject.x = from;
        const isAllowed = from === to || STEPS[from]?.includes(to);
        if (isAllowed) subject.x = to;
        else {
          const [issue] = thrown(() => (subject.x = to), ValidationError).issues;
          expect(issue.rule).toEqual({ code: 'transition', from, allowed: STEPS[from] ?? [] });
          expect(issue.source).toBe(subject);
        }
        expect(subject.x).toBe(isAllowed ? to : from);
      }
    }
  });

  test('judge each step of a transaction', () => {
    const subject = new Subject({ x: 'draft' });
    transaction(subject, () => {
      subject.x = 'issued';
      subject.x = 'paid';
    });
    expect(subject.x).toBe('paid');
  });

  test('come after isa', () => {
    expect(issuesOf(() => (new Subject({ x: 'draft' }).x = 'lost'))).toEqual(['invalid x']);
  });

  test.each([
    [z.int(), { 1: [2] }, 1, 2],
    [z.bigint(), { 1: [2n] }, 1n, 2n],
    [z.boolean(), { false: [true] }, false, true],
    [z.string().nullable(), { null: ['a'] }, null, 'a'],
    [z.string().transform((text) => text.trim()), { a: ['b'] }, 'a', ' b '],
    [undefined, { a: ['constructor'] }, 'a', 'constructor'],
  ])('take states of any primitive type, as stored (%#)', (isa, transitions, first, second) => {
    const subject = new (declare({ x: { ...(isa && { isa }), transitions } }))({ x: first });
    subject.x = second;
    expect(issuesOf(() => (subject.x = first))).toEqual(['transition x']);
  });

  test('take null as unset, as a snapshot stores it, unless they name it', () => {
    const Unnamed = declare({ x: { isa: Status.nullable(), transitions: STEPS } });
    const restored = restore(Unnamed, snapshot(new Unnamed()));
    restored.x = 'issued';
    expect(issuesOf(() => (restored.x = null))).toEqual(['transition x']);

    const ended = new (declare({ x: { isa: Status.nullable(), transitions: { draft: [null] } } }))({ x: 'draft' });
    ended.x = null;
    expect(issuesOf(() => (ended.x = 'draft'))).toEqual(['transition x']);
  });

  test('do not take undefined as a way back to the start', () => {
    const subject = new (declare({ x: { isa: Status.optional(), transitions: STEPS } }))({ x: 'paid' });
    expect(issuesOf(() => (subject.x = undefined))).toEqual(['transition x']);
  });

  test.each([
    [{ isa: Status, transitions: { draft: ['isued'] } }, '"isued"'],
    [{ isa: Status, transitions: { drfat: [] } }, '"drfat"'],
    [{ isa: z.int(), transitions: { 1: ['2'] } }, '"2"'],
    [{ transitions: { a: [{}] } }, 'state'],
    [{ transitions: { draft: 'issued' } }, 'a list for each state'],
    [{ is: 'wo', transitions: STEPS }, '"wo"'],
    [{ owns: true, transitions: STEPS }, 'own its value'],
  ])('refuse the declaration %#', (x, words) => {
    expectDefinitionError(() => declare({ x }), words);
  });
});

test("a modifier's step inside update or patch opens no further one, and leads out of no final state", () => {
  @model
  class Subject extends Model {
    @has() accessor first;
    @has({ isa: Status, default: 'draft', transitions: STEPS }) accessor status;
    @before('first') step(status) {
      this.status = status;
    }
  }
  for (const change of [update, patch]) {
    expect(issuesOf(() => change(new Subject(), { first: 'issued', status: 'paid' }))).toEqual(['transition status']);
    expect(issuesOf(() => change(new Subject(), { first: 'void', status: 'issued' }))).toEqual(['transition status']);
  }
});

test('meta shows the table, which nobody can alter and a subclass may replace', () => {
  const transitions = { draft: ['issued'] };
  const Base = define({ status: { isa: Status, default: 'draft', transitions }, other: {} });
  transitions.draft.push('paid');
  const shown = meta(Base).attribute('status').transitions;
  expect(shown).toEqual({ draft: ['issued'] });
  expect([shown, shown.draft].every(Object.isFrozen)).toBe(true);
  expect(meta(Base).attribute('other').transitions).toBeUndefined();
  const Kept = define({ status: { required: true } }, { extends: Base });
  expect(issuesOf(() => (new Kept().status = 'paid'))).toEqual(['transition status']);
  const Replaced = define({ status: { transitions: { draft: ['paid'] } } }, { extends: Base });
  expect(update(new Replaced(), { status: 'paid' }).status).toBe('paid');
});
