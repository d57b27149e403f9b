import { DefinitionError } from '../errors.js';
import { capturedMethods } from '../kernel/class/metaclass.js';
import { readTargets } from '../kernel/class/modifiers.js';
import { INVARIANT_RULES, readOptions } from '../kernel/class/options.js';
import type { Pending } from '../kernel/class/pending.js';
import { listingIssues } from '../rules/listed-issues.js';
import type { Method } from '../support/objects.js';
import type { Invariant, Modifier, ModifierKind } from '../types/decorators.js';
import { memberOf } from './members.js';

function capturing(decorator: string, declare: (pending: Pending, method: Method, name: string) => void): unknown {
  return (target: unknown, context: unknown, descriptor: unknown): void => {
    const member = memberOf(decorator, target, context, descriptor);
    if (member.kind !== 'method' || member.static) {
      throw new DefinitionError(`${decorator} is on ${String(member.name)}, but it needs a method that is not static.`);
    }
    capturedMethods.add(member.body as Method);
    declare(member.pending, member.body as Method, String(member.name));
  };
}

function modifier<Kind extends ModifierKind>(kind: Kind): Modifier<Kind> {
  return ((given: unknown): unknown => {
    const targets = readTargets(`@${kind}`, given);
    return capturing(`@${kind}`, ({ modifiers }, body) => {
      for (const target of targets) modifiers.push({ kind, target, body });
    });
  }) as Modifier<Kind>;
}

/**
 * Runs this method ahead of a method call, or of a write or a read of an attribute, with the same arguments.
 * It stops them by throwing. It does not see constructor arguments.
 *
 * `@before('save') checkOpen(): void {}`
 */
export const before: Modifier<'before'> = /* @__PURE__ */ modifier('before');

/** Runs this method after a method call, or a write or a read of an attribute, with the same arguments. */
export const after: Modifier<'after'> = /* @__PURE__ */ modifier('after');

/**
 * Runs this method in place of a method call, or of a write or a read of an attribute. It gets `(next, ...args)`.
 *
 * `@around('title') trimmed(next: (title: string) => void, title: string): void { next(title.trim()); }`
 */
export const around: Modifier<'around'> = /* @__PURE__ */ modifier('around');

/**
 * Declares a rule over the whole object. It is checked after construction and after each outermost write, which is
 * undone if the method returns false. Without a message, the method returns or yields issues, and none if all is well.
 *
 * `@invariant('start must not be after end') ordered(): boolean { return this.start <= this.end; }`
 */
export const invariant = function invariant(message: unknown, options?: unknown): unknown {
  if (message === undefined && options === undefined) {
    return capturing('@invariant', ({ invariants }, list, name) =>
      invariants.push(listingIssues(name, (self) => list.call(self))),
    );
  }
  if (typeof message !== 'string')
    throw new DefinitionError(
      `@invariant needs a message: write @invariant('…'), or @invariant() on a method that gives issues.`,
    );
  const { path } = readOptions<{ path?: string }>('@invariant', options, INVARIANT_RULES);
  return capturing('@invariant', ({ invariants }, holds) => invariants.push({ message, holds, path }));
} as Invariant;
