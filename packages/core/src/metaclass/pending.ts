import { DefinitionError } from '../errors.js';
import type { Class } from '../support/objects.js';
import { cacheOf, type Declaration, type Declarations, lineageOf, type Metaclass } from './metaclass.js';

/** What member decorators have declared, while it waits for `@model` or `@role`. */
export interface Pending extends Declarations {
  /** The place of each attribute in the source. */
  readonly positions: Map<Declaration, number>;
  /** How many members tell the library, on each instance, that they have been initialized. */
  reportingMembers: number;
}

/** By the class under legacy decorators, and by its metadata object under standard ones. */
export const pendingDeclarations = cacheOf<Pending>('pending');

/** Throws if a class of the lineage has member decorators that no class decorator has taken up. */
export function refuseUnmarked(metaclass: Metaclass): void {
  for (const { kind, body, isRole } of lineageOf(metaclass)) {
    if (kind !== 'plain') continue;
    const metadata = Object.getOwnPropertyDescriptor(body, Symbol.metadata ?? '')?.value;
    if (pendingDeclarations.has(body) || pendingDeclarations.has(metadata)) throw unmarkedError(body, isRole);
  }
}

export function unmarkedError(target: Class, isRole = false): DefinitionError {
  const heading = isRole ? `@role class ${target.name} extends Role` : `@model class ${target.name} extends Model`;
  return new DefinitionError(`${target.name} has decorated members, so it must be marked: write "${heading}".`);
}
