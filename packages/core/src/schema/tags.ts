// How a discriminated union chooses among models.
import { $ZodDefault, $ZodObject } from 'zod/v4/core';
import { type Class, isObject } from '../support/objects.js';
import type { Isa } from '../types/isa.js';
import { CONSTRUCTION, descriptionOf } from './models.js';
import { definitionOf, modelOf, type Schema } from './schema-tree.js';

type Tags = Record<string, Set<unknown>>;

/** The literal values of each outside key, as a zod object with the same keys has them. */
export function tagsOfModel(target: Class, resolve: (isa: Isa) => unknown): Tags {
  const tags: Tags = Object.create(null);
  for (const { inputKey, isa, required, makeDefault } of descriptionOf(target)?.attributes.values() ?? []) {
    if (inputKey === undefined || !isa) continue;
    const valuesOfKey = (): Set<unknown> | undefined => {
      const schema = resolve(isa) as Schema;
      if (!schema._zod) return undefined;
      const mayBeMissing = !required || makeDefault !== undefined;
      const tag = mayBeMissing
        ? new $ZodDefault({ type: 'default', innerType: schema, defaultValue: undefined })
        : schema;
      return new $ZodObject({ type: 'object', shape: { tag } })._zod.propValues.tag;
    };
    if (typeof isa !== 'function' && !(isa as Schema)._zod?.values) continue;
    // A function may name a class that is not defined yet, so it is called only for the key that is asked for.
    Object.defineProperty(tags, inputKey, { enumerable: true, get: () => valuesOfKey() ?? new Set() });
  }
  return tags;
}

/** For each option, the tags by which zod is to choose it. In JSON, a bigint is a string, unless that is a tag too. */
export function tagsOfOptions(union: Schema, isJson: boolean): Tags[] {
  const { options = [], discriminator = '' } = definitionOf(union);
  const all = options.map((option) => [...(option._zod.propValues?.[discriminator] ?? [])]);
  const isFree = (text: string): boolean => !all.some((tags) => tags.includes(text));
  return all.map((tags) => {
    const texts = isJson ? tags.filter((tag) => typeof tag === 'bigint').map(String) : [];
    return { [discriminator]: new Set([...tags, ...texts.filter(isFree)]) };
  });
}

/** The option that takes an instance, which may have its tag under another name, or hide it. */
export function optionFor(union: Schema, value: unknown): Schema | undefined {
  if (!isObject(value) || !(CONSTRUCTION in value)) return undefined;
  const { options = [] } = definitionOf(union);
  const takes = (option: Schema): boolean => {
    const target = modelOf(option);
    if (target) return value instanceof target;
    return definitionOf(option).discriminator !== undefined && optionFor(option, value) !== undefined;
  };
  return options.find((option) => modelOf(option) === value.constructor) ?? options.find(takes);
}
