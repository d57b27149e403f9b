import { didYouMean } from '@antlers/suggest';
import { read } from '../change/read.js';
import { type Binding, findLayout, type Operation } from '../class/layout.js';
import { AccessError } from '../errors.js';
import type { Attribute } from '../metaclass/attribute.js';
import type { Handle } from '../metaclass/handles.js';
import { type Instance, isObject, quote } from '../support/objects.js';
import { isZod, resolveIsa } from '../zod/isa.js';
import { definitionOf, type Schema, unwrap } from '../zod/schema-tree.js';
import { TRAITS } from './traits.js';

/** What the delegating method `local` does. */
export function delegationTo({ trait }: Attribute, local: string, { remote, fixedArgs }: Handle): Operation {
  const operation = (trait && TRAITS[trait].operations.get(remote)) ?? forward(local, remote, trait !== undefined);
  return fixedArgs.length === 0
    ? operation
    : (self, binding, args) => operation(self, binding, [...fixedArgs, ...args]);
}

function forward(local: string, remote: string, isTrait: boolean): Operation {
  return (self, binding, args) => {
    const delegate = delegateOf(self, binding, local);
    const isWrite = args.length > 0 && !isTrait;
    const isUnreadable = isWrite && isWriteOnly(delegate, remote);
    const member = isUnreadable ? undefined : delegate[remote];
    if (typeof member === 'function') return member.apply(delegate, args);
    if (!isTrait && !(remote in Object(delegate))) {
      throw new AccessError(`${binding.label} has no member ${quote(remote)}, to which ${local}() delegates.`);
    }
    if (!isWrite) return member;
    if (!isObject(delegate) || !Reflect.set(delegate, remote, args[0])) {
      throw new AccessError(`${quote(remote)} of ${binding.label} cannot be written, so ${local}() takes no argument.`);
    }
    return isUnreadable ? undefined : delegate[remote];
  };
}

function isWriteOnly(delegate: Instance, name: string): boolean {
  return findLayout(delegate)?.byName.get(name)?.is === 'wo';
}

function delegateOf(self: Instance, binding: Binding, local: string): Instance {
  const delegate = read(self, binding) as Instance | null | undefined;
  if (delegate !== undefined && delegate !== null) return delegate;
  throw new AccessError(`${binding.label} is not set, so ${local}() has nothing to delegate to. Give it a default.`);
}

/** What is wrong with an attribute's `trait`. */
export function delegationProblems({ name, trait, handles, isa }: Attribute): string[] {
  if (!trait) return [];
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
