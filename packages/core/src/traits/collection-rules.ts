import type { ResolvedAttribute } from '../kernel/class/layout.js';
import { type Check, createCheck } from '../schema/check.js';
import { anySchema, customSchema, unionSchema } from '../schema/core-schemas.js';
import { isZod, resolveIsa } from '../schema/isa.js';
import {
  definitionOf,
  innerOf,
  type Schema,
  sizeChecksOf,
  sizesOf,
  unwrap,
  valuesOf,
  withChildren,
} from '../schema/schema-tree.js';

/** A collection's schema, taken apart so that a member that is already stored need not be parsed again. */
export interface CollectionRules {
  readonly key: Check | undefined;
  readonly member: Check;
  /** The schema with any member allowed. */
  readonly shell: Check;
  /** The sizes allowed, if the shell checks nothing else and does not freeze. */
  readonly sizes: readonly [least: number, most: number] | undefined;
}

const rulesByAttribute = new WeakMap<ResolvedAttribute, CollectionRules | undefined>();

/** Gives `undefined` for a schema that cannot be taken apart, which then checks the whole value each time. */
export function rulesOf(attribute: ResolvedAttribute): CollectionRules | undefined {
  if (!rulesByAttribute.has(attribute)) rulesByAttribute.set(attribute, createRules(attribute));
  return rulesByAttribute.get(attribute);
}

function createRules({ isa, trait }: ResolvedAttribute): CollectionRules | undefined {
  const schema = isa && resolveIsa(isa);
  if (!isZod(schema)) return undefined;
  const links = unwrap(schema);
  const { type, element, keyType, valueType } = definitionOf(links.at(-1) as Schema);
  if (type !== trait || links.some((link) => definitionOf(link).type === 'catch')) return undefined;

  // A record over an enum must have every key, which is a rule about the whole.
  const hasFixedKeys = type === 'record' && valuesOf(keyType as Schema) !== undefined;
  const shellOf = (link: Schema): Schema =>
    withChildren(link, (child, key) => {
      if (innerOf(link)) return shellOf(child);
      if (!hasFixedKeys) return anySchema();
      if (key === 'keyType') return child;
      // A key that is missing goes to the real schema, which may refuse that or fill it in.
      return unionSchema([customSchema((value) => value !== undefined), child]);
    });
  const isSimple = (link: Schema): boolean =>
    definitionOf(link).type !== 'readonly' && sizeChecksOf(link).length === (definitionOf(link).checks?.length ?? 0);
  return {
    key: keyType && createCheck(keyType, false),
    member: createCheck(element ?? valueType, false),
    shell: createCheck(shellOf(schema), false),
    sizes: !hasFixedKeys && links.every(isSimple) ? sizesOf(links) : undefined,
  };
}
