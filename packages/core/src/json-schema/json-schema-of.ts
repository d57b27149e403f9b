import * as z from 'zod';
import { DefinitionError } from '../errors.js';
import { modelMetaclass } from '../kernel/class/metaclass.js';
import { quote } from '../support/objects.js';
import type { ModelClass } from '../types/model.js';
import { correct } from './corrections.js';
import { startDocument } from './document.js';
import { objectOf } from './models.js';

/** The options of `jsonSchemaOf`. */
export type JsonSchemaOptions = {
  /** The dialect. The default is `'draft-2020-12'`. */
  readonly target?: 'draft-2020-12' | 'draft-07' | 'openapi-3.0' | undefined;
  /** `'input'`, the default, describes what `parse` accepts, and `'output'` what `toJSON` writes. */
  readonly io?: 'input' | 'output' | undefined;
};

/**
 * The JSON Schema of what `Class.parse` accepts, or of what `toJSON` writes. Nested models are definitions.
 *
 * @example
 * jsonSchemaOf(Order, { target: 'openapi-3.0', io: 'output' });
 */
export function jsonSchemaOf(
  Class: ModelClass<unknown>,
  options: JsonSchemaOptions = {},
): z.core.JSONSchema.BaseSchema {
  const metaclass = modelMetaclass(Class, 'jsonSchemaOf()');
  const { target = 'draft-2020-12', io = 'input' } = options;
  expectOneOf('jsonSchemaOf', 'target', target, ['draft-2020-12', 'draft-07', 'openapi-3.0']);
  expectOneOf('jsonSchemaOf', 'io', io, ['input', 'output']);
  const document = startDocument(io, target);
  const written = z.toJSONSchema(objectOf(document, metaclass), {
    target,
    io,
    metadata: document.registry,
    unrepresentable: 'any',
    override: (node) => correct(document, node),
  });
  // The copy leaves out zod's hidden `~standard`, which would check data against the stand-in.
  return { ...written };
}

export function expectOneOf(caller: string, option: string, value: string, allowed: readonly string[]): void {
  if (allowed.includes(value)) return;
  const choices = allowed.map((choice) => quote(choice)).join(', ');
  throw new DefinitionError(`${caller}(): ${quote(option)} must be one of ${choices}.`);
}
