// People store this format. A change that needs a new format.sample.json breaks their databases.
import { readFileSync } from 'node:fs';
import { has, Model, model, restore, schemaOf, snapshot } from 'antlers';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { cents, link } from './support.js';

@model
class Card extends Model {
  @has({ isa: z.literal('card'), required: true, json: 'type' }) accessor kind;
  @has({ is: 'wo', isa: z.string() }) accessor token;
  @has({ isa: z.date() }) accessor expires;
}

@model
class Entity extends Model {
  @has({ is: 'ro', isa: z.bigint(), required: true }) id;
  @has({ isa: z.int(), initArg: null, default: 3 }) accessor version;
}

@model
class Account extends Entity {
  @has({ isa: z.date(), json: 'opened_at', initArg: 'since' }) accessor opened;
  @has({ isa: z.date() }) accessor closed;
  @has({ isa: z.string().nullable() }) accessor note;
  @has({ isa: z.boolean(), json: false }) accessor flagged = false;
  @has({ is: 'wo', isa: z.string(), coerce: (text) => `hash:${text}` }) accessor password;
  @has({ isa: z.string().transform((text) => text.split(' ')) }) accessor names;
  @has({ isa: cents }) accessor balance;
  @has({ isa: link }) accessor home;
  @has({ isa: z.set(z.string()) }) accessor tags;
  @has({ isa: z.map(z.int(), z.bigint()) }) accessor limits;
  @has({ isa: z.object({ at: z.tuple([z.number(), z.date()]), by: z.string().optional() }) }) accessor visit;
  @has({ isa: z.array(schemaOf(Card)), owns: true }) accessor cards;
  @has({ isa: z.string(), lazy: true, default: 'built' }) accessor built;
  @has({ isa: z.string(), lazy: true, default: 'built' }) accessor assigned;
  @has({ weak: true }) accessor bank;
  @has({ transient: true }) accessor log;
  @has({ json: true }) get count() {
    return this.cards.length;
  }
}

const sample = JSON.parse(readFileSync(new URL('format.sample.json', import.meta.url), 'utf8'));

const account = () =>
  new Account({
    id: 2n ** 53n + 1n,
    since: new Date(Date.UTC(2021, 2, 4, 5, 6, 7, 89)),
    note: null,
    password: 'secret',
    names: 'Ann Lee',
    balance: 1250,
    home: new URL('https://example.com/ann'),
    tags: new Set(['new', 'gold']),
    limits: new Map([[1, -20n]]),
    visit: { at: [51.5, new Date(-1)] },
    cards: [new Card({ kind: 'card', token: 't-1' })],
    assigned: 'given',
  });

describe('the format of a snapshot', () => {
  it('is written as in the sample, key order included', () => {
    const used = Object.assign(account(), { bank: Account, log: console });
    expect([used.built, used.count]).toEqual(['built', 1]);
    expect(JSON.stringify(snapshot(used), null, 2)).toBe(JSON.stringify(sample, null, 2));
  });

  it('is read back from the sample', () => {
    expect(restore(Account, sample)).toStrictEqual(account());
  });
});
