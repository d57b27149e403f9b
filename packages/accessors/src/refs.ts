import { didYouMean } from '@antlers/suggest';
import { classOf, fail, isClass, isInstance } from './checks.js';
import { type Group, readField } from './groups.js';
import { heldAlongLineage } from './lineage.js';
import type { AnyClass, Described, FieldRef } from './types.js';

/** Holds, on a class, the fields that it lists under `refs`. */
const REFS = Symbol.for('antlers.refs');

type Listing = [field: string, group: Group];

export function listRef(Class: AnyClass, field: string, group: Group): void {
  if (!Object.hasOwn(Class, REFS)) Object.defineProperty(Class, REFS, { value: [] });
  (Reflect.get(Class, REFS) as Listing[]).unshift([field, group]);
}

export function createRef(group: Group, self: object, field: string): FieldRef {
  return {
    get value() {
      return readField(group, self, field);
    },
    set value(value) {
      group.write(self, field, [value], () => value);
    },
  };
}

/**
 * A live `{ value }` for one field, to hand to code that should read and write that field and nothing else.
 *
 * @throws TypeError if neither the class nor an ancestor lists the field under `refs`.
 */
export function getRef<Refs = Record<string, unknown>, Field extends keyof Refs & string = keyof Refs & string>(
  owner: object & Described<unknown, Refs>,
  field: Field,
): FieldRef<Refs[Field]>;
export function getRef(owner: object, field: string): FieldRef {
  if (!isInstance(owner) && !isClass(owner)) throw new TypeError('A ref needs an instance or a class.');
  const listings = heldAlongLineage<Listing[]>(classOf(owner), REFS)
    .flat()
    .filter(([, group]) => group.onClass || !isClass(owner));
  const group = listings.find(([listed]) => listed === field)?.[1];
  if (!group) {
    const suggestion = didYouMean(String(field), new Map(listings).keys());
    fail(owner, ` does not list "${String(field)}" under refs.${suggestion}`);
  }
  return createRef(group, owner, field);
}

/**
 * `getRef` for several fields, in the order given.
 *
 * @example
 * const [x, y] = getRefs(point, 'x', 'y');
 * [x.value, y.value] = [y.value, x.value];
 */
export function getRefs<Refs = Record<string, unknown>, const Names extends readonly (keyof Refs & string)[] = []>(
  owner: object & Described<unknown, Refs>,
  ...fields: Names
): { -readonly [Index in keyof Names]: FieldRef<Refs[Names[Index]]> };
export function getRefs(owner: object, ...fields: string[]): FieldRef[] {
  return fields.map((field) => getRef(owner, field));
}
