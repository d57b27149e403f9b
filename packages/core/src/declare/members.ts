// Brings the two dialects of member decorators into one form.

import { DefinitionError } from '../errors.js';
import { reportMember } from '../kernel/build/constructors.js';
import { findMetaclass } from '../kernel/class/metaclass.js';
import { HAS_ROOT, type Pending, pendingDeclarations, unmarkedError } from '../kernel/class/pending.js';
import type { Class, Instance, Method } from '../support/objects.js';

/** A decorated member, whichever dialect it came in. */
export interface Member {
  readonly name: string | symbol;
  readonly kind: string;
  readonly static: boolean;
  readonly legacy: boolean;
  /** The method, or the getter of an `accessor` or a getter. */
  readonly body: Method | undefined;
  /** The setter of an `accessor`. */
  readonly setter: Method | undefined;
  readonly pending: Pending;
}

type StandardContext = ClassMemberDecoratorContext & { addInitializer(initializer: (this: Instance) => void): void };

function pendingOf(key: object): Pending {
  let pending = pendingDeclarations.get(key);
  if (!pending) {
    pending = { attributes: [], modifiers: [], invariants: [], positions: new Map(), reportingMembers: 0 };
    pendingDeclarations.set(key, pending);
  }
  return pending;
}

/** Reads the arguments that a compiler has given to the member decorator called `decorator`. */
export function memberOf(decorator: string, target: unknown, context: unknown, descriptor: unknown): Member {
  if (context === undefined || (context as DecoratorContext).kind === 'class') {
    throw new DefinitionError(`${decorator} goes on a member. A class takes @model or @role.`);
  }
  return typeof context === 'object'
    ? standardMember(decorator, target, context as StandardContext)
    : legacyMember(target as Instance, context as string, descriptor as PropertyDescriptor | undefined);
}

function standardMember(decorator: string, value: unknown, context: StandardContext): Member {
  const { name, kind, metadata } = context;
  if (!metadata) throw new DefinitionError(`${decorator} needs decorator metadata: use TypeScript 5.2 or later.`);
  if (context.private && decorator === '@has') {
    throw new DefinitionError(
      `${String(name)} is private, so it cannot be an attribute. Use "is" and a "writer" token.`,
    );
  }
  const pending = pendingOf(metadata);
  // An initializer costs every construction, so one is added only where it is needed: where no constructor of the
  // library's would run, and under esbuild, which binds a class's name to the original and is known by this name.
  if (!context.static && (!metadata[HAS_ROOT] || context.addInitializer.name === 'addInitializer')) {
    pending.reportingMembers++;
    context.addInitializer(function (this: unknown): void {
      const self = this as Instance;
      if (!pending.takenBy) throw unmarkedError(self.constructor as Class);
      if (self.constructor === pending.takenBy.target) reportMember(self);
    });
  }
  const body = (kind === 'accessor' ? (value as Instance).get : value) as Method | undefined;
  return {
    name,
    kind,
    static: context.static,
    legacy: false,
    body,
    setter: (value as Instance | undefined)?.set as Method | undefined,
    pending,
  };
}

function legacyMember(target: Instance, name: string | symbol, descriptor: PropertyDescriptor | undefined): Member {
  const isStatic = typeof target === 'function';
  const owner = (isStatic ? target : target.constructor) as Class;
  const metaclass = findMetaclass(owner);
  if (!metaclass) throw unmarkedError(owner);
  if (metaclass.sealed) {
    throw new DefinitionError(
      `${owner.name} was built before its decorators had run, as legacy decorators do with static initializers. ` +
        `Assign the value after the class, with ${owner.name}.create().`,
    );
  }
  const { get, set, value, enumerable } = descriptor ?? {};
  let kind = typeof value === 'function' && !enumerable ? 'method' : 'field';
  if (get || set) kind = get && set ? 'accessor' : get ? 'getter' : 'setter';
  const body = kind === 'method' ? value : get;
  return { name, kind, static: isStatic, legacy: true, body, setter: set, pending: pendingOf(owner) };
}
