// What values a schema takes, as far as its definition tells without running it.

import { type Instance, ownValue } from '../support/objects.js';
import { isZod, resolveIsa } from './isa.js';
import { descriptionOf } from './models.js';
import {
  checksOf,
  contains,
  type Definition,
  definitionOf,
  innerOf,
  isCodec,
  isOptional,
  isOverwrite,
  isRefinement,
  isTransform,
  modelOf,
  type Schema,
  unwrap,
  valuesOf,
} from './schema-tree.js';

type Checks = NonNullable<Definition['checks']>;

/** Whether a schema takes a primitive or a date, and has no other schema inside. */
export function isLeaf(schema: Schema): boolean {
  return /^(string|number|boolean|null|literal|enum|template_literal|date|bigint)$/.test(definitionOf(schema).type);
}

/** The checks of a schema, without those that change the value, as `trim` does. */
export function rulesOf(schema: Schema): Checks {
  return (definitionOf(schema).checks ?? []).filter((check) => !isOverwrite(check));
}

export function hasOverwrite(schema: Schema): boolean {
  return rulesOf(schema).length < (definitionOf(schema).checks?.length ?? 0);
}

export function hasRefinement(schema: Schema): boolean {
  return checksOf(schema).some(isRefinement);
}

/** Whether an option of a union has a tag under `key` that passes `test`. A model must have it under its own name. */
export function isTaggedBy(option: Schema, key: string, test: (tag: Schema) => boolean): boolean {
  const target = modelOf(option);
  const attribute = target && descriptionOf(target)?.attributes.get(key);
  const tag = attribute?.inputKey === key ? attribute.isa && resolveIsa(attribute.isa) : partAt(option, key);
  return isZod(tag) && test(tag);
}

const tagsByOption = new WeakMap<Schema, [key: string, values: ReadonlySet<unknown>][]>();

/** Whether each literal that an option of a union has under an outside key is missing from `body`, or matches it. */
function agreesWith(option: Schema, body: Instance): boolean {
  let tags = tagsByOption.get(option);
  if (!tags) {
    const inJson = (value: unknown): unknown => (typeof value === 'bigint' ? String(value) : value);
    const byKey = Object.entries(unwrap(option).at(-1)?._zod.propValues ?? {});
    tags = byKey
      .filter(([, values]) => values.size > 0)
      .map(([key, values]) => [key, new Set([...values].map(inJson))]);
    tagsByOption.set(option, tags);
  }
  return tags.every(([key, values]) => (ownValue(body, key) ?? null) === null || values.has(body[key]));
}

/** The options of a union that the tags in `body` leave open. If they fit none, that is all of them. */
export function optionsFor(union: Schema, body: Instance): readonly Schema[] {
  const { options = [], discriminator } = definitionOf(union);
  const tags = discriminator === undefined ? body : { [discriminator]: ownValue(body, discriminator) };
  const open = options.filter((option) => mayBeObject(option) && agreesWith(option, tags));
  return open.length > 0 ? open : options;
}

/** Whether the JSON that a schema takes may be an object. */
export function mayBeObject(schema: Schema): boolean {
  const { type, options } = definitionOf(schema);
  const inner = innerOf(schema) ?? readingStageOf(schema);
  if (inner) return mayBeObject(inner);
  return options?.some(mayBeObject) ?? /^(object|record|intersection|pipe|any|unknown|custom|transform)$/.test(type);
}

/** The stage of a pipe that says what JSON it takes. `z.preprocess` has no first stage. */
export function readingStageOf(pipe: Schema): Schema | undefined {
  const { in: input, out } = definitionOf(pipe);
  if (!input || modelOf(pipe)) return undefined;
  return isTransform(input) ? out : input;
}

/**
 * Whether a schema may take `null` as a value of its own: on the way in, or else as a stored value. One that would turn
 * it into `0` or a fallback does not. Where only a function of the user's can tell, it says yes.
 */
export function mayTakeNull(schema: Schema, side: 'input' | 'stored'): boolean {
  const { type, in: input, out, options, coerce } = definitionOf(schema);
  const inner = innerOf(schema);
  if (inner) return type === 'nullable' || mayTakeNull(inner, side);
  if (options) return options.some((option) => mayTakeNull(option, side));
  if (modelOf(schema) || coerce) return false;
  if (!input || !out) return valuesOf(schema)?.has(null) ?? /^(any|unknown|custom|transform|intersection)$/.test(type);
  const isStoredAsItLeaves = side === 'stored' && !isCodec(schema) && !isTransform(out);
  return mayTakeNull(isStoredAsItLeaves ? out : (readingStageOf(schema) as Schema), side);
}

/** The schema of what an object or a record has under a key. */
export function partAt(container: Schema, key: string): Schema | undefined {
  const { shape, catchall, valueType } = definitionOf(container);
  return shape && Object.hasOwn(shape, key) ? shape[key] : (catchall ?? valueType);
}

/** Whether a stored object or record may be without a key. */
export function mayLack(container: Schema, key: string): boolean {
  const { shape, keyType, partial } = definitionOf(container) as Definition & Instance;
  const listed = keyType && !partial ? valuesOf(keyType) : undefined;
  const isListed = shape ? Object.hasOwn(shape, key) : [...(listed ?? [])].some((value) => String(value) === key);
  return !isListed || isOptional(partAt(container, key) as Schema, 'output');
}

/** Whether it is a record that keeps, unchecked, the keys that it does not name. */
export const isLoose = (schema: Schema): boolean => (definitionOf(schema) as { mode?: string }).mode === 'loose';

/** A transform after parsing, as opposed to a `z.preprocess`, which like `coerce` has to accept its own result. */
export function isOneWay(schema: Schema): boolean {
  const { type, in: first, out, transform } = definitionOf(schema);
  if (!first || !out || transform) return type === 'success';
  // As in `z.string().pipe(z.coerce.number())`, whose first stage would refuse the result.
  const converts = (part: Schema): unknown => definitionOf(part).coerce || definitionOf(part).transform;
  return isTransform(out) || (isLeaf(unwrap(first).at(-1) as Schema) && contains(out, converts));
}
