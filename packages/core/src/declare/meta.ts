import { DefinitionError } from '../errors.js';
import { reserveBase } from '../kernel/build/chain.js';
import { type Attribute, attributesOf } from '../kernel/class/attribute.js';
import {
  findMetaclass,
  lineageOf,
  type Metaclass,
  namedRoles,
  nameOf,
  rolesOf,
  unitEndsOf,
  unitOf,
} from '../kernel/class/metaclass.js';
import { readTargets } from '../kernel/class/modifiers.js';
import { ATTRIBUTE_RULES, readOptions, refuseDefinition } from '../kernel/class/options.js';
import { refuseUnmarked } from '../kernel/class/pending.js';
import { verifyClass } from '../kernel/class/verify.js';
import { installAttributes } from '../kernel/members/install.js';
import { historyOf } from '../migrations/history.js';
import { lockOf } from '../rules/locks.js';
import { type Class, describe, quote } from '../support/objects.js';
import { isTracked } from '../tracking/feature.js';
import { handlesOf } from '../traits/handles.js';
import type { AttributeInfo, Meta } from '../types/meta.js';
import type { ModelClass } from '../types/model.js';
import type { RoleClass } from '../types/roles.js';

/**
 * Describes a model or a role: its attributes, roles and superclasses. Until its first construction, attributes and
 * modifiers can be added through it.
 */
export function meta(Class: ModelClass<object> | RoleClass): Meta {
  const metaclass = findMetaclass(Class);
  if (!metaclass) throw new DefinitionError(`meta() needs a model class or a role, but got ${describe(Class)}.`);
  refuseUnmarked(metaclass);
  const name = nameOf(metaclass);
  const infosOf = (isStatic: boolean): readonly AttributeInfo[] =>
    Object.freeze([...attributesOf(metaclass, isStatic).values()].map((each) => infoOf(each, metaclass)));
  const links = lineageOf(metaclass).flatMap((link) => [...link.roles, link]);
  const history = historyOf(metaclass);
  return Object.freeze({
    name,
    get attributes() {
      return infosOf(false);
    },
    get classAttributes() {
      return infosOf(true);
    },
    meta: Object.freeze(Object.fromEntries(links.flatMap(({ options }) => Object.entries(options.meta ?? {})))),
    migrations: Object.freeze(Object.fromEntries(history)),
    version: history.at(-1)?.[0] ?? 1,
    get requires() {
      return Object.freeze(metaclass.isRole ? unmetRequirements(metaclass, links) : []);
    },
    attribute(wanted) {
      const attribute = attributesOf(metaclass).get(wanted);
      return attribute && infoOf(attribute, metaclass);
    },
    roles: Object.freeze(namedRoles(rolesOf(metaclass)).map(({ target }) => target as unknown as RoleClass)),
    superclasses: Object.freeze(superclassesOf(metaclass)),
    addAttribute(added, options) {
      const isTaken =
        metaclass.attributes.some((each) => each.name === added) || Object.hasOwn(metaclass.body.prototype, added);
      if (typeof added !== 'string' || isTaken) {
        refuseDefinition(name, [`addAttribute() needs a name that is not in use, unlike ${quote(String(added))}.`]);
      }
      const checked = readOptions(`${name}.${added}`, options, ATTRIBUTE_RULES);
      const declaration = { name: added, options: checked, style: 'accessor' } as const;
      amend(metaclass, metaclass.attributes, [declaration], () => installAttributes(metaclass, [declaration]));
      reserveBase(metaclass);
    },
    addModifier(kind, given, body) {
      if (!['before', 'after', 'around'].includes(kind) || typeof body !== 'function') {
        const got = `${quote(String(kind))} and ${typeof body}`;
        refuseDefinition(name, [`addModifier() needs 'before', 'after' or 'around' and a function, but got ${got}.`]);
      }
      const modifiers = readTargets(name, given).map((target) => ({ kind, target, body }));
      amend(metaclass, metaclass.modifiers, modifiers, () => {
        metaclass.amended = true;
      });
    },
  } satisfies Meta);
}

/** Adds to one of a class's lists, and takes the addition back if the class is then refused. */
function amend<T>(metaclass: Metaclass, list: T[], additions: T[], install: () => void): void {
  const { kind, sealed, isRole } = metaclass;
  if (kind === 'root') refuseDefinition(nameOf(metaclass), ['nothing can be added to it. Add to a subclass.']);
  if (sealed) {
    const moment = isRole ? 'any class has taken it' : 'any is built';
    refuseDefinition(nameOf(metaclass), [`all instances must obey the same rules, so add to it before ${moment}.`]);
  }
  const { length } = list;
  list.push(...additions);
  try {
    if (kind === 'marked' && !isRole) verifyClass(metaclass);
    install();
  } catch (error) {
    list.length = length;
    throw error;
  }
}

/** What a role and those that it is made of require, and do not supply themselves. */
function unmetRequirements(role: Metaclass, links: readonly Metaclass[]): string[] {
  const attributes = attributesOf(role);
  const names = new Set(links.flatMap(({ options }) => options.requires ?? []));
  return [...names].filter((name) => !attributes.has(name) && !(name in role.target.prototype));
}

function superclassesOf(metaclass: Metaclass): Class[] {
  const classes = lineageOf(metaclass.parent).filter(({ kind }) => kind !== 'layer');
  const superclasses = classes.reverse().map(({ target }) => target);
  let base = Object.getPrototypeOf(lineageOf(metaclass)[0]?.target);
  for (; base !== Function.prototype; base = Object.getPrototypeOf(base)) superclasses.push(base);
  return superclasses;
}

function infoOf(attribute: Attribute, seenFrom: Metaclass): AttributeInfo {
  const { name, is, isa, required, lazy, weak, transient, initArg, options, declaredIn } = attribute;
  const { owns = false, key = false, trait, builder, reader, writer, accessor, predicate, clearer } = options;
  // What `define` declares counts as declared in the class that extends its result.
  const declarers = [...unitEndsOf(seenFrom), ...namedRoles(rolesOf(seenFrom))];
  return Object.freeze({
    name,
    is,
    isa,
    required,
    lazy,
    weak,
    owns,
    key,
    transient,
    initArg,
    trait,
    builder,
    reader,
    accessor,
    predicate,
    clearer,
    meta: Object.freeze({ ...options.meta }),
    json: attribute.outputKey ?? attribute.inputKey ?? false,
    lockedWhen: attribute.static ? undefined : (lockOf(seenFrom, name) as AttributeInfo['lockedWhen']),
    transitions: options.transitions,
    hasDefault: attribute.makeDefault !== undefined,
    dependsOn: Object.freeze([...(options.dependsOn ?? [])]),
    tracked: isTracked(attribute),
    writer: typeof writer === 'string' ? writer : undefined,
    handles: Object.freeze([...handlesOf(attribute).keys()]),
    declaredIn: (declarers.find((each) => unitOf(each).includes(declaredIn)) ?? declaredIn).target,
  });
}
