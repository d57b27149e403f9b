import { Validator } from '@seriousme/openapi-schema-validator';
import { Ajv2020 } from 'ajv/dist/2020.js';
import draft04 from 'ajv-draft-04';
import formats from 'ajv-formats';
import { expect } from 'vitest';

export const TARGETS = ['openapi-3.1', 'openapi-3.0'] as const;
export type Target = (typeof TARGETS)[number];

export const headerOf = (target: Target) => ({
  openapi: target === 'openapi-3.0' ? '3.0.3' : '3.1.0',
  info: { title: 'Test', version: '1' },
});

/** Checks a document, its references included, and gives Ajv's verdict on data for each of its components. */
export async function judgeOf(target: Target, components: object, paths: object = {}) {
  const document = JSON.stringify({ ...headerOf(target), paths, components });
  expect(await new Validator().validate(JSON.parse(document))).toEqual({ valid: true });
  const options = { strict: false, logger: false } as const;
  const ajv = target === 'openapi-3.0' ? new draft04(options) : new Ajv2020(options);
  formats.default(ajv);
  ajv.addSchema(JSON.parse(document), 'api');
  // The schema of OpenAPI 3.1 does not look inside a component.
  for (const schema of Object.values(JSON.parse(document).components.schemas))
    ajv.validateSchema(schema as object, true);
  return (name: string, data: unknown) => ajv.validate({ $ref: `api#/components/schemas/${name}` }, data);
}
