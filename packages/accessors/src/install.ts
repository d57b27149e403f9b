import { fail, isClass, isRecord } from './checks.js';
import { withShortcut } from './compile.js';
import { createFields, FIELDS, type Holder, hasGetter } from './fields.js';
import { type Group, groupNamed, SIMPLE, THROUGH_PROPERTY } from './groups.js';
import { createMethod } from './methods.js';
import { listRef } from './refs.js';
import { type Declaration, type Plan, readSpec } from './spec.js';
import type { AccessorClass, AccessorSpec, AnyClass, Installed, KnownKeysOnly, NotHidden } from './types.js';

/** JavaScript itself uses these: `await`, for one, would call a method named `then` and wait for ever. */
const RESERVED = ['constructor', '__proto__', 'then', 'toJSON'];
/** Every subclass has its own, which would hide the method. */
const RESERVED_ON_CLASS = ['prototype', 'name', 'length'];

function targetsOf(Class: AnyClass, { kind }: Declaration, group: Group): object[] {
  if (kind === 'constructors') return [Class];
  return group.onClass ? [Class.prototype, Class] : [Class.prototype];
}

function checkNames(Class: AnyClass, plan: Plan, group: Group): void {
  const taken = new Map<object, Set<string>>();
  for (const declaration of plan.declarations) {
    const { method } = declaration;
    const refuse = (reason: string): never => fail(Class, `.${method}() cannot be installed: ${reason}.`);
    for (const target of targetsOf(Class, declaration, group)) {
      const existing = Object.getOwnPropertyDescriptor(target, method);
      const names = taken.get(target) ?? new Set();
      if (RESERVED.includes(method) || (target === Class && RESERVED_ON_CLASS.includes(method))) {
        refuse('the name is reserved, so give the method another');
      }
      if (names.has(method)) refuse('the specification names it twice');
      if (existing?.configurable === false || ![Class, target].every(Object.isExtensible))
        refuse('the class is locked');
      if (existing && !plan.replace) refuse('the class already has it, and "replace" is not true');
      taken.set(target, names.add(method));
    }
  }
}

function install(Class: AnyClass, spec: unknown): AnyClass {
  const plan = readSpec(Class, spec);
  const namedGroup = groupNamed(plan.group);
  checkNames(Class, plan, namedGroup);
  const methods = new Set(plan.declarations.map(({ method }) => method));
  for (const declaration of plan.declarations) {
    const { method, field } = declaration;
    // A getter that one of the new methods is about to hide cannot hold the field.
    const isProperty = namedGroup === SIMPLE && !methods.has(field) && hasGetter(Class.prototype, field);
    const group = isProperty ? THROUGH_PROPERTY : namedGroup;
    const complete = createMethod(Class, declaration, group, plan.chained);
    const value = group === SIMPLE ? withShortcut(complete, declaration, plan.chained) : complete;
    for (const target of targetsOf(Class, declaration, group)) {
      Object.defineProperty(target, method, { value, writable: true, enumerable: false, configurable: true });
    }
    if (declaration.kind === 'refs') listRef(Class, field, group);
  }
  return Class;
}

/**
 * Makes a base class with accessor methods. The first call takes the type of the fields, and the second the
 * specification, from which the methods are inferred. The constructor copies the object it is given.
 *
 * @example
 * class Point extends accessors<{ x: number; y: number }>()({ rw: ['x'], ro: ['y'] }) {}
 * const point = new Point({ x: 1, y: 2 });
 * point.x(point.y());
 *
 * @throws TypeError if the specification is malformed.
 */
export function accessors<Fields extends object = Record<string, unknown>>(): <const Spec extends AccessorSpec<Fields>>(
  spec: Spec & KnownKeysOnly<Spec>,
) => AccessorClass<Fields, Spec>;
export function accessors(...misplaced: unknown[]): unknown {
  if (misplaced.length > 0) throw new TypeError('The specification goes in a second call: accessors()({ ... }).');
  return (spec: unknown) => {
    class Accessors {
      constructor(fields: unknown = {}) {
        const given = fields instanceof Accessors ? (fields as Holder)[FIELDS] : fields;
        if (!isRecord(given)) fail(this, ': the constructor takes one object of fields.');
        (this as Holder)[FIELDS] = Object.assign(createFields(), given);
      }
    }
    // Messages use the name, so it has to outlive a minifier.
    return install(Object.defineProperty(Accessors, 'name', { value: 'Accessors' }), spec);
  };
}

/**
 * Adds accessor methods to an existing class, and returns that same class with the methods in its type. A field is
 * the instance's property of that name, plain or with a getter, and otherwise lives in `fieldsOf(instance)`.
 *
 * @example
 * class Account {
 *   balance = 0;
 * }
 * const WithGetter = installAccessors(Account, { getters: { getBalance: 'balance' } });
 * new WithGetter().getBalance();
 *
 * @throws TypeError, with nothing installed, if the specification is malformed or would replace one of the class's
 * own methods without `replace: true`.
 */
export function installAccessors<Class extends AnyClass, const Spec extends AccessorSpec>(
  Class: Class,
  spec: Spec & KnownKeysOnly<Spec> & NotHidden<InstanceType<Class>, Spec>,
): Installed<Class, Spec>;
export function installAccessors(Class: unknown, spec: unknown): unknown {
  if (!isClass(Class)) throw new TypeError('installAccessors() takes a class.');
  return install(Class, spec);
}
