import { DefinitionError } from '../../errors.js';
import { type ClassDescription, DESCRIBE } from '../../schema/models.js';
import { type Class, defineHidden } from '../../support/objects.js';
import { cacheOf } from '../../support/shared.js';
import { attributesOf } from './attribute.js';
import {
  createMetaclass,
  type Declaration,
  type Declarations,
  findMetaclass,
  lineageOf,
  type Metaclass,
  nameOf,
} from './metaclass.js';

/** What member decorators have declared, while it waits for `@model` or `@role`. */
export interface Pending extends Declarations {
  /** The place of each attribute in the source. */
  readonly positions: Map<Declaration, number>;
  /** The class that has taken them up. */
  takenBy?: Metaclass;
  /** How many members tell the library, on each instance, that they have been initialized. */
  reportingMembers: number;
}

/** By the class under legacy decorators, and by its metadata object under standard ones. */
export const pendingDeclarations = cacheOf<Pending>('pending');

const METADATA: symbol = Symbol.metadata ?? Symbol.for('Symbol.metadata');

/** A class's metadata inherits this key from the root's, so a standard decorator can tell that there is one. */
export const HAS_ROOT = Symbol.for('antlers.hasRoot');

/** Throws if a class of the lineage has member decorators that no class decorator has taken up. */
export function refuseUnmarked(metaclass: Metaclass): void {
  for (const { kind, body, isRole } of lineageOf(metaclass)) {
    if (kind !== 'plain') continue;
    const metadata = Object.getOwnPropertyDescriptor(body, METADATA)?.value;
    // The metadata of a marked class ends up on the subclass that a later decorator has made.
    const pending = pendingDeclarations.get(body) ?? pendingDeclarations.get(metadata);
    if (pending && !pending.takenBy) throw unmarkedError(body, isRole);
  }
}

export function unmarkedError(target: Class, isRole = false): DefinitionError {
  const heading = isRole ? `@role class ${target.name} extends Role` : `@model class ${target.name} extends Model`;
  return new DefinitionError(`${target.name} has decorated members, so it must be marked: write "${heading}".`);
}

/** Registers `Model`, `Role` or a result of `asModel`. */
export function createRoot(root: Class, isRole: boolean): void {
  // Standard decorators share an object for each class only where this symbol exists.
  if (!Symbol.metadata) defineHidden(Symbol, 'metadata', METADATA);
  const metadata = Object.create((root[METADATA] as object | undefined) ?? null);
  defineHidden(metadata, HAS_ROOT, true);
  defineHidden(root, METADATA, metadata);
  defineHidden(root, DESCRIBE, describeClass);
  createMetaclass(root, 'root', undefined, isRole);
}

function describeClass(this: Class): ClassDescription | undefined {
  const metaclass = findMetaclass(this);
  return (
    metaclass && {
      target: metaclass.target,
      name: nameOf(metaclass),
      isRole: metaclass.isRole,
      get attributes() {
        return attributesOf(metaclass);
      },
    }
  );
}
