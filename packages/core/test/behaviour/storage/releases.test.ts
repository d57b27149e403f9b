// People store these formats. first-release.sample.json was written by antlers 0.1.0, before there were migrations.
import { readFileSync } from 'node:fs';
import { define, restore, schemaOf, snapshot } from 'antlers';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { argumentsWith, releasesOf } from './releases.js';
import { issuesOf, throughJson } from './support.js';

const sample = (name) => JSON.parse(readFileSync(new URL(`${name}.sample.json`, import.meta.url), 'utf8'));

describe('one aggregate through three releases', () => {
  const [First, Second, Third] = releasesOf({ define, schemaOf }, z).map((release) => release());
  const first = new First({ ...argumentsWith('pen'), discount: 5 });
  const second = new Second({ ...argumentsWith('pen'), discountCents: 500 });
  const third = new Third({ ...argumentsWith('PEN'), discountCents: 500, currency: 'EUR' });
  const rows = [sample('first-release'), throughJson(snapshot(second)), sample('versioned')];

  it('writes the samples byte for byte', () => {
    expect(JSON.stringify(snapshot(first))).toBe(JSON.stringify(rows[0]));
    expect(JSON.stringify(snapshot(third))).toBe(JSON.stringify(rows[2]));
  });

  it.each([[{}], [{ strict: true }]])('loads in each release the rows of each up to it, with %j', (options) => {
    for (const [release, object] of [first, second, third].entries()) {
      for (const row of rows.slice(0, release + 1)) {
        expect(snapshot(restore(object.constructor, row, options))).toStrictEqual(snapshot(object));
      }
    }
    expect(rows[0]).toStrictEqual(sample('first-release'));
  });

  it('says so when old code meets a new row', () => {
    expect(() => restore(First, rows[1])).toThrow(/Invoice\.\$version: Newer code.*version 2.*none above 1/);
    expect(() => restore(Second, rows[2])).toThrow(/Newer code.*version 3.*none above 2/);
    expect(issuesOf(() => restore(Second, { ...rows[1], lines: rows[2].lines }))).toEqual(['lines.0.$version invalid']);
  });
});
