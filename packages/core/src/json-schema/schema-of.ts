import { standardProps } from '../json/parse.js';
import { modelMetaclass } from '../kernel/class/metaclass.js';
import { classicOf } from '../schema/classic.js';
import { resolveIsa } from '../schema/isa.js';
import { DECODE_ALONE } from '../schema/parse-context.js';
import type { Schema } from '../schema/schema-tree.js';
import { defineHidden, type Method } from '../support/objects.js';
import type { Isa } from '../types/isa.js';
import type { ModelClass, ModelSchema } from '../types/model.js';
import { describeInsideZod } from './inside-zod.js';
import { type JsonSchemaOptions, jsonSchemaOf } from './json-schema-of.js';

/**
 * A zod schema that takes what `Class.parse` does and gives instances. Use it inside other schemas, and as the
 * Standard Schema for a framework.
 *
 * @example
 * z.array(schemaOf(Item));
 */
export function schemaOf<T>(Class: ModelClass<T>): ModelSchema<T> {
  const { target } = modelMetaclass(Class, 'schemaOf()');
  const schema = classicOf(resolveIsa(target as Isa) as Schema);
  // Added here and not where the schema is made, so that a bundle with only `isa: Class` holds no JSON Schema code.
  if (schema['~standard'].vendor !== 'antlers') {
    const converter = (io: JsonSchemaOptions['io']) => (options?: JsonSchemaOptions) =>
      jsonSchemaOf(Class, { target: options?.target, io });
    defineHidden(schema, '~standard', {
      ...standardProps((data) => (target[DECODE_ALONE] as Method)(data)),
      jsonSchema: { input: converter('input'), output: converter('output') },
    });
    describeInsideZod(schema, target);
  }
  return schema as unknown as ModelSchema<T>;
}
