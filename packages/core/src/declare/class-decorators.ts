import { DefinitionError } from '../errors.js';
import { nameLinksApart, reserveBase } from '../kernel/build/chain.js';
import { finishingSubclass } from '../kernel/build/constructors.js';
import {
  type Declaration,
  findMetaclass,
  lineageOf,
  type Metaclass,
  nameOf,
  replaceTarget,
} from '../kernel/class/metaclass.js';
import {
  ATTRIBUTE_RULES,
  MODEL_RULES,
  ROLE_RULES,
  type Rules,
  readOptions,
  refuseDefinition,
} from '../kernel/class/options.js';
import { type Pending, pendingDeclarations, refuseUnmarked } from '../kernel/class/pending.js';
import { verifyClass } from '../kernel/class/verify.js';
import { installAttributes } from '../kernel/members/install.js';
import { installModifiers } from '../kernel/members/modified-methods.js';
import { refuseHiddenAttributes } from '../kernel/members/properties.js';
import { type Class, describe, type Method, quote } from '../support/objects.js';
import type { ModelDecorator, RoleDecorator } from '../types/decorators.js';
import { declareClassAttributes, fillClassAttributes, withDeferred } from './class-attributes.js';

type Mark = (body: Class, context: ClassDecoratorContext | undefined, options: unknown) => Class | undefined;

/** A decorator that works both bare and when called with options. */
function bareOrCalled(mark: Mark): unknown {
  return (first: unknown, context?: ClassDecoratorContext): unknown =>
    typeof first === 'function'
      ? mark(first as Class, context, undefined)
      : (body: Class, laterContext?: ClassDecoratorContext) => mark(body, laterContext, first);
}

/** Standard decorators run on accessors before fields, but their expressions are evaluated in the order written. */
function inSourceOrder({ attributes, positions }: Pending): Declaration[] {
  if (!attributes.some(({ style }) => style === 'field')) return attributes;
  return attributes.sort((one, other) => (positions.get(one) ?? 0) - (positions.get(other) ?? 0));
}

/** A wrapper above `@has` has taken the place of what that saw. One below shows in that it lacks an accessor's name. */
function isWrapped(body: Class, { name, style, getter, setter, static: isStatic }: Declaration): boolean {
  if (style !== 'accessor' || isStatic) return false;
  const installed = Object.getOwnPropertyDescriptor(body.prototype, name);
  // Compiled for old engines, it is an ordinary function.
  const isOriginal = (own: Method | undefined, kind: 'get' | 'set'): boolean =>
    own === installed?.[kind] && (own?.name === `${kind} ${name}` || (own?.name === kind && 'prototype' in own));
  return !isOriginal(getter, 'get') || !isOriginal(setter, 'set');
}

/** Moves what the members have declared to the metaclass. It returns the class attributes, which have to wait. */
function takeUp(
  metaclass: Metaclass,
  context: ClassDecoratorContext | undefined,
  options: unknown,
  rules: Rules,
): Declaration[] {
  if (metaclass.kind !== 'plain')
    throw new DefinitionError(`${nameOf(metaclass)} is marked twice. Remove one decorator.`);
  metaclass.options = readOptions(nameOf(metaclass), options, rules);
  metaclass.kind = 'marked';
  refuseUnmarked(metaclass);
  const pending = pendingDeclarations.get(context?.metadata ?? metaclass.body);
  // With no member to report, the object is finished ahead of this class's fields, as it would be without `@model`.
  if (context && (!pending || pending.reportingMembers > 0))
    metaclass.reportingMembers = pending?.reportingMembers ?? 0;
  if (!pending) return [];
  pending.takenBy = metaclass;

  const name = nameOf(metaclass);
  const ofInstances = new Map<string, Declaration>();
  const ofClass = new Map<string, Declaration>();
  for (const declaration of inSourceOrder(pending)) {
    const side = declaration.static ? ofClass : ofInstances;
    if (side.has(declaration.name)) refuseDefinition(name, [`${quote(declaration.name)} has @has twice. Merge them.`]);
    if (isWrapped(metaclass.body, declaration)) {
      refuseDefinition(name, [
        `another decorator wraps ${quote(declaration.name)}, but @has replaces the accessor, so that would never run. Use @around.`,
      ]);
    }
    const checked = readOptions(`${name}.${declaration.name}`, declaration.options, ATTRIBUTE_RULES);
    side.set(declaration.name, { ...declaration, options: checked });
  }
  const declarations = [...ofInstances.values()];
  metaclass.attributes.push(...declarations);
  metaclass.modifiers.push(...pending.modifiers);
  metaclass.invariants.push(...pending.invariants);
  installAttributes(metaclass, declarations);
  // `pending` lives as long as the class, so it is emptied.
  pending.attributes.length = 0;
  pending.positions.clear();
  return [...ofClass.values()];
}

/** Standard decorators run before static initializers, and legacy ones after. */
function atClassEnd(context: ClassDecoratorContext | undefined, work: () => void): void {
  if (context) context.addInitializer(work);
  else work();
}

/**
 * Marks a class that extends `Model`, so that its decorated members take effect.
 * Write `@model`, or `@model({ name, unknown, abstract, meta })`.
 */
export const model = bareOrCalled((body, context, options) => {
  const metaclass = findMetaclass(body);
  if (!metaclass || metaclass.isRole) {
    const remedy = metaclass ? 'A role is taken with withRoles(Model, role)' : 'Over another base, use asModel(Base)';
    throw new DefinitionError(`${describe(body)} is marked @model, so it must extend Model. ${remedy}.`);
  }
  const classAttributes = withDeferred(metaclass, takeUp(metaclass, context, options, MODEL_RULES));
  finishingSubclass(body, (subclass) => replaceTarget(metaclass, subclass));
  reserveBase(metaclass);
  nameLinksApart(metaclass);
  const hasClassAttributes =
    classAttributes.length > 0 || lineageOf(metaclass).some((link) => link.attributes.some((each) => each.static));
  if (hasClassAttributes) {
    atClassEnd(context, () => {
      declareClassAttributes(metaclass, classAttributes);
      verifyClass(metaclass);
      fillClassAttributes(metaclass);
    });
  } else verifyClass(metaclass);
  refuseHiddenAttributes(metaclass);
  installModifiers(metaclass);
  return metaclass.target;
}) as ModelDecorator;

/**
 * Marks a class that extends `Role`, so that its decorated members take effect.
 * Write `@role`, or `@role({ name, requires, meta })`.
 */
export const role = /* @__PURE__ */ bareOrCalled((body, context, options) => {
  const metaclass = findMetaclass(body);
  if (!metaclass?.isRole) throw new DefinitionError(`${describe(body)} is marked @role, so it must extend Role.`);
  const classAttributes = takeUp(metaclass, context, options, ROLE_RULES);
  if (classAttributes.length > 0) atClassEnd(context, () => declareClassAttributes(metaclass, classAttributes));
  return undefined;
}) as RoleDecorator;
