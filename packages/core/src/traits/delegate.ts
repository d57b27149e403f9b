import { didYouMean } from '@antlers/suggest';
import { AccessError } from '../errors.js';
import type { Attribute } from '../kernel/class/attribute.js';
import { findLayout, type Operation, type ResolvedAttribute } from '../kernel/class/layout.js';
import { read } from '../kernel/state/read.js';
import { isZod, resolveIsa } from '../schema/isa.js';
import { definitionOf, type Schema, unwrap } from '../schema/schema-tree.js';
import { type Instance, isObject, quote } from '../support/objects.js';
import type { TraitName } from '../types/options.js';
import type { Handle } from './handles.js';
import { TRAITS } from './traits.js';

/** What the delegating method `local` does. */
export function delegationTo(trait: TraitName | undefined, local: string, { remote, fixedArgs }: Handle): Operation {
  const operation = (trait && TRAITS[trait].operations.get(remote)) ?? forward(local, remote, trait !== undefined);
  return fixedArgs.length === 0
    ? operation
    : (self, attribute, args) => operation(self, attribute, [...fixedArgs, ...args]);
}

function forward(local: string, remote: string, isTrait: boolean): Operation {
  return (self, attribute, args) => {
    const delegate = delegateOf(self, attribute, local);
    const isWrite = args.length > 0 && !isTrait;
    const isUnreadable = isWrite && isWriteOnly(delegate, remote);
    const member = isUnreadable ? undefined : delegate[remote];
    if (typeof member === 'function') return member.apply(delegate, args);
    if (!isTrait && !(remote in Object(delegate))) {
      throw new AccessError(`${attribute.label} has no member ${quote(remote)}, to which ${local}() delegates.`);
    }
    if (!isWrite) return member;
    if (!isObject(delegate) || !Reflect.set(delegate, remote, args[0])) {
      throw new AccessError(
        `${quote(remote)} of ${attribute.label} cannot be written, so ${local}() takes no argument.`,
      );
    }
    return isUnreadable ? undefined : delegate[remote];
  };
}

function isWriteOnly(delegate: Instance, name: string): boolean {
  return findLayout(delegate)?.byName.get(name)?.is === 'wo';
}

function delegateOf(self: Instance, attribute: ResolvedAttribute, local: string): Instance {
  const delegate = read(self, attribute) as Instance | null | undefined;
  if (delegate !== undefined && delegate !== null) return delegate;
  throw new AccessError(`${attribute.label} is not set, so ${local}() has nothing to delegate to. Give it a default.`);
}

/** What is wrong with an attribute's `trait`. */
export function traitProblems(
  { name, isa }: Attribute,
  trait: TraitName,
  handles: ReadonlyMap<string, Handle>,
): string[] {
  if (handles.size === 0) return ['a "trait" needs "handles" to name its methods.'];
  const { operations, reads, schemaTypes } = TRAITS[trait];
  const known = [...operations.keys(), ...reads];
  const problems = [...handles.values()]
    .filter(({ remote }) => !known.includes(remote))
    .map(({ remote }) => {
      const remedy = didYouMean(remote, known) || ` It has ${known.join(', ')}.`;
      return `the ${trait} trait of ${quote(name)} has no operation ${quote(remote)}.${remedy}`;
    });
  // An arrow function may name a class that is not defined yet.
  const schema = typeof isa === 'function' && isa.prototype ? resolveIsa(isa) : isa;
  const type = isZod(schema) && !unwrapsLazily(schema) ? definitionOf(unwrap(schema).at(-1) as Schema).type : '';
  const isKnownType = Object.values(TRAITS).some((other) => other.schemaTypes.includes(type));
  if (isKnownType && !schemaTypes.includes(type)) {
    problems.push(`the ${trait} trait does not suit ${quote(name)}, whose "isa" is a ${type} schema. Change one.`);
  }
  return problems;
}

/** A lazy schema may name a class that is not defined yet. */
function unwrapsLazily(schema: Schema): boolean {
  const { type, innerType } = definitionOf(schema);
  return type === 'lazy' || (innerType !== undefined && unwrapsLazily(innerType));
}
