import { didYouMean } from '@antlers/suggest';
import { findMethod, quote } from '../../support/objects.js';
import { features } from '../features.js';
import { type Attribute, attributesOf } from './attribute.js';
import {
  capturedMethods,
  lineageOf,
  type Metaclass,
  type Modifier,
  namedRoles,
  nameOf,
  rolesOf,
  unitEndsOf,
  unitOf,
} from './metaclass.js';
import { modifiersOf } from './modifiers.js';
import { isFreeName, refuseDefinition } from './options.js';

export const LIFECYCLE_METHODS: readonly unknown[] = ['BUILD', 'DEMOLISH'];

/** Throws one error for every name that a complete class refers to but lacks, and every conflict that it leaves. */
export function verifyClass(metaclass: Metaclass): void {
  const attributes = attributesOf(metaclass);
  const { target } = metaclass;
  const problems = [
    ...roleProblems(metaclass, attributes),
    ...attributeProblems(attributes, target.prototype),
    ...invariantProblems(metaclass, attributes),
    ...features.flatMap((feature) => feature.verify?.(metaclass) ?? []),
    ...attributeProblems(attributesOf(metaclass, true), target),
    ...unitEndsOf(metaclass).flatMap((end) => {
      const modifiers = modifiersOf(end);
      if (modifiers.length === 0) return [];
      const known = attributesOf(end);
      return modifiers.flatMap((modifier) => modifierProblems(modifier, known, end.target.prototype));
    }),
  ];
  refuseDefinition(nameOf(metaclass), [...new Set(problems)]);
}

/** The methods that a RegExp can select: not those of the language, the life cycle or other modifiers. */
export function methodNamesIn(host: object): string[] {
  const names = new Set<string>();
  for (let link = host; link && link !== Object.prototype && link !== Function.prototype; ) {
    for (const name of Object.getOwnPropertyNames(link)) names.add(name);
    link = Object.getPrototypeOf(link);
  }
  return [...names].filter((name) => {
    const method = findMethod(host, name);
    return method && isFreeName(name) && !capturedMethods.has(method);
  });
}

/** What is wrong with an option of the attribute `name`, if it names a method. */
export function methodProblems(host: object, name: string, option: string, method: unknown): string[] {
  if (typeof method !== 'string' || findMethod(host, method)) return [];
  const remedy = didYouMean(method, methodNamesIn(host)) || ' Add it, with a body even if subclasses override it.';
  return [`the ${option} of ${quote(name)} is ${quote(method)}, but there is no such method.${remedy}`];
}

function attributeProblems(attributes: Map<string, Attribute>, host: object): string[] {
  const problems: string[] = [];
  const keys = new Map<unknown, Attribute>();
  for (const attribute of attributes.values()) {
    const { name, options, initArg } = attribute;
    for (const option of ['trigger', 'builder'] as const)
      problems.push(...methodProblems(host, name, option, options[option]));
    for (const source of options.dependsOn ?? []) {
      if (source !== name && attributes.has(source)) continue;
      const hint = didYouMean(source, attributes.keys());
      problems.push(`${quote(name)} depends on ${quote(source)}, which must be another attribute.${hint}`);
    }
    const key = attribute.inputKey ?? attribute.outputKey;
    const rival = keys.get(key);
    if (key !== undefined && rival && (initArg === null || rival.initArg !== initArg)) {
      problems.push(`${quote(rival.name)} and ${quote(name)} share the JSON key ${quote(key)}. Change one's "json".`);
    }
    keys.set(key, attribute);
  }
  return problems;
}

function invariantProblems(metaclass: Metaclass, attributes: Map<string, Attribute>): string[] {
  return lineageOf(metaclass)
    .flatMap((link) => link.invariants)
    .flatMap(({ path }) => (path === undefined || attributes.has(path) ? [] : [path]))
    .map(
      (path) =>
        `an invariant has the path ${quote(path)}, which must be an attribute.${didYouMean(path, attributes.keys())}`,
    );
}

function modifierProblems({ kind, target }: Modifier, attributes: Map<string, Attribute>, host: object): string[] {
  if (target instanceof RegExp || LIFECYCLE_METHODS.includes(target)) return [];
  const isRead = typeof target !== 'string';
  const name = isRead ? target.get : target;
  if (attributes.has(name) || (!isRead && name !== 'constructor' && findMethod(host, name))) return [];
  const hint = didYouMean(name, [...attributes.keys(), ...(isRead ? [] : methodNamesIn(host))]);
  return [`@${kind} names ${quote(name)}, but there is no such ${isRead ? '' : 'method or '}attribute.${hint}`];
}

function roleProblems(metaclass: Metaclass, attributes: Map<string, Attribute>): string[] {
  const problems: string[] = [];
  for (const demanding of [...namedRoles(rolesOf(metaclass)), ...unitEndsOf(metaclass)]) {
    for (const name of unitOf(demanding).flatMap((link) => link.options.requires ?? [])) {
      if (attributes.has(name) || name in metaclass.target.prototype) continue;
      problems.push(`${nameOf(demanding)} requires ${quote(name)}. Add a method or an attribute of that name.`);
    }
  }
  lineageOf(metaclass).forEach((link, index, lineage) => {
    for (const [name, sources] of link.conflicts) {
      const settles = ({ body, attributes: own }: Metaclass): boolean =>
        Object.hasOwn(body.prototype, name) || own.some((declaration) => declaration.name === name);
      if (lineage.slice(index + 1).some(settles)) continue;
      problems.push(
        `the roles ${sources.join(' and ')} conflict over ${quote(String(name))}. ` +
          'Define it in the class, or leave a method out with adapt(role, { excludes }).',
      );
    }
  });
  return problems;
}
