import { modelSchemaOf } from '../checks/model-schema.js';
import { modelMetaclass } from '../metaclass/metaclass.js';
import type { ModelClass, ModelSchema } from '../types/model.js';

/**
 * A zod schema that takes what `Class.parse` does and gives instances. Use it inside other schemas, and as the
 * Standard Schema for a framework.
 *
 * @example
 * z.array(schemaOf(Item));
 */
export function schemaOf<T>(Class: ModelClass<T>): ModelSchema<T> {
  return modelSchemaOf(modelMetaclass(Class, 'schemaOf()').target) as unknown as ModelSchema<T>;
}
