import { DefinitionError } from '../errors.js';
import type { Declaration } from '../kernel/class/metaclass.js';
import { type Instance, isObject } from '../support/objects.js';
import type { Declared } from '../types/declared.js';
import type { Has } from '../types/decorators.js';
import { type Member, memberOf } from './members.js';

let callCount = 0;

/**
 * Declares an attribute: a property that is checked when the object is built and at every write.
 * It goes on an `accessor`, a field or a getter of a class marked `@model` or `@role`.
 *
 * `@has({ is: 'ro', isa: z.string().min(1), required: true }) accessor name!: string;`
 */
export const has = function has(options?: unknown, ...surplus: unknown[]): unknown {
  if (surplus.length > 0) throw new DefinitionError('@has needs parentheses: write @has() or @has({ isa: … }).');
  const position = callCount++;
  return (target: unknown, context: unknown, descriptor: unknown): unknown => {
    const member = memberOf('@has', target, context, descriptor);
    const { name, kind, pending } = member;
    if (typeof name !== 'string' || (kind !== 'accessor' && kind !== 'field' && kind !== 'getter')) {
      throw new DefinitionError(
        `@has is on ${String(name)}, but it needs an accessor, field or getter with a string for its name.`,
      );
    }
    const declaration: Declaration = {
      name,
      options: withDeclaredType(options, member, target) as Declaration['options'],
      style: kind,
      static: member.static,
      getter: member.body,
      setter: member.setter,
      resolved: undefined,
    };
    pending.attributes.push(declaration);
    if (!member.legacy) pending.positions.set(declaration, position);
    return member.static && !member.legacy && kind === 'accessor' ? heldValue() : undefined;
  };
} as Has;

/** Holds a static accessor's value until its class is complete. swc's own storage fails once a class is replaced. */
function heldValue(): ClassAccessorDecoratorResult<unknown, unknown> {
  let held: unknown;
  const hold = (value: unknown): void => {
    held = value;
  };
  return { init: hold, set: hold, get: () => held };
}

function withDeclaredType(options: unknown, { name, legacy }: Member, target: unknown): unknown {
  const isa = (options as Instance | undefined)?.isa;
  if (!isObject(isa) || !('~declared' in isa)) return options;
  const type = legacy ? (isa as Declared)['~declared'](target as object, name as string) : undefined;
  if (typeof type === 'function' && type !== Object) return { ...(options as object), isa: type };
  const cause = type
    ? 'its type is not one class or primitive'
    : 'the compiler emitted no type, which takes experimentalDecorators and emitDecoratorMetadata';
  throw new DefinitionError(`${String(name)} has "isa: declared", but ${cause}. Give it a schema.`);
}
