// zod writes a schema that holds itself as "#" or "__schema0", and in an OpenAPI document both lead astray.
import * as z from 'zod';
import { layoutOf } from '../kernel/class/layout.js';
import { findMetaclass, type Metaclass, nameOf } from '../kernel/class/metaclass.js';
import { isZod } from '../schema/isa.js';
import { contains, modelOf, type Schema } from '../schema/schema-tree.js';
import { schemaIn } from '../storage/stored.js';
import type { Class } from '../support/objects.js';
import { share } from '../support/shared.js';
import type { DtoIo } from '../types/requests.js';

const SUFFIXES = { input: 'Dto', patch: 'PatchDto', output: 'OutputDto' };

/** Whether a model's JSON may hold another of its class, at any depth. */
export function isRecursive(target: Class): boolean {
  const reached = new Set<Class>();
  const visit = (schema: Schema): void => {
    const nested = modelOf(schema);
    if (!nested || reached.has(nested)) return;
    reached.add(nested);
    visitAttributes(nested);
  };
  const visitAttributes = (holder: Class): void => {
    for (const attribute of layoutOf(findMetaclass(holder) as Metaclass).attributes) {
      const schema = (attribute.inputKey ?? attribute.outputKey) === undefined ? undefined : schemaIn(attribute);
      if (isZod(schema)) contains(schema, visit);
    }
  };
  visitAttributes(target);
  return reached.has(target);
}

/** Has `z.toJSONSchema` write a DTO among the definitions, under a name that no other class has. */
export function asNamed<Dto extends Schema>(dto: Dto, metaclass: Metaclass, io: DtoIo): Dto {
  const counts = share('dtoNames', new Map<string, number>());
  const stem = nameOf(metaclass).replace(/[^\w.-]/g, '_') + SUFFIXES[io];
  const count = (counts.get(stem) ?? 0) + 1;
  counts.set(stem, count);
  const keywords: { id?: string } = {};
  z.globalRegistry.add(dto, keywords);
  // Set afterwards, or the registry would hold on to the DTO and its class.
  keywords.id = count === 1 ? stem : `${stem}_${count}`;
  return dto;
}
