import { define, jsonSchemaOf, schemaOf } from 'antlers';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { holderOf } from './support.js';

describe('a JSON Schema', () => {
  const secret = z.string().default('s3cret');
  const Keys = define({ key: { isa: z.string(), default: 's3cret' }, other: { isa: secret } }, { name: 'Keys' });

  it.each([
    ['an object', z.object({ key: secret })],
    ['a prefault in a list', z.array(z.string().prefault('s3cret'))],
    ['metadata', z.object({ key: z.string().meta({ default: 's3cret' }) })],
    ['a model', z.array(schemaOf(Keys))],
  ])('shows no default inside a wo value: %s', (_, isa) => {
    const Vault = holderOf(isa, { is: 'wo' });
    const written = [jsonSchemaOf(Vault), z.toJSONSchema(z.array(schemaOf(Vault)), { io: 'input' })];
    expect(JSON.stringify(written)).not.toContain('s3cret');
    expect(JSON.stringify(jsonSchemaOf(holderOf(isa)))).toContain('s3cret');
  });

  it('describes a class twice that is both in a wo value and elsewhere', () => {
    const { $defs } = jsonSchemaOf(define({ open: { isa: Keys }, hidden: { isa: Keys, is: 'wo' } }));
    expect(Object.values($defs).map(({ properties }) => properties.key.default)).toEqual(['s3cret', undefined]);
  });

  it.each([
    ['a record over an enum', z.record(z.enum(['a', 'b']), z.string().optional())],
    ['an unknown value', z.object({ a: z.string().optional(), b: z.unknown() })],
    ['a union with undefined', z.object({ a: z.string().optional(), b: z.union([z.int(), z.undefined()]) })],
  ])('for output requires no key that toJSON leaves out: %s', (_, isa) => {
    const Holder = holderOf(isa);
    expect(new Holder({ value: { a: 'x', b: undefined } }).toJSON()).toEqual({ value: { a: 'x' } });
    expect(JSON.stringify(jsonSchemaOf(Holder, { io: 'output' }))).not.toContain('required');
    expect(JSON.stringify(z.toJSONSchema(schemaOf(Holder)))).not.toContain('required');
  });
});
