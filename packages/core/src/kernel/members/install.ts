import { defineHidden, quote } from '../../support/objects.js';
import { type Attribute, attributesOf, METHOD_OPTIONS, methodNamesOf } from '../class/attribute.js';
import type { Operation } from '../class/layout.js';
import { type Declaration, hostOf, type Metaclass, nameOf } from '../class/metaclass.js';
import { refuseDefinition } from '../class/options.js';
import { generalMethod, generalMethods, NAMED_OPERATIONS } from './methods.js';
import { generalProperty, installFieldGuard, installProperty } from './properties.js';

/** Gives a class the properties and methods of some of its declarations. If it throws, it has installed nothing. */
export function installAttributes(metaclass: Metaclass, declarations: readonly Declaration[], isStatic = false): void {
  if (declarations.length === 0) return;
  const all = attributesOf(metaclass, isStatic);
  const attributes = [...new Set(declarations.map(({ name }) => all.get(name) as Attribute))];
  refuseDefinition(nameOf(metaclass), problemsOf(metaclass, attributes, all, isStatic));
  if (metaclass.isRole) return;

  const host = hostOf(metaclass.body, isStatic);
  const inherited = attributesOf(metaclass.parent, isStatic);
  for (const attribute of attributes) {
    if (attribute.field) installFieldGuard(host, attribute);
    else installProperty(host, attribute.name, generalProperty(attribute));
    // An inherited method stays, with its modifiers and overrides: it finds the attribute by name.
    const before = inherited.get(attribute.name);
    const add = (name: string, operation: Operation): void =>
      defineHidden(host, name, generalMethod(name, attribute, operation));
    for (const option of METHOD_OPTIONS) {
      const name = attribute.options[option];
      if (typeof name === 'string' && !before?.options[option]) add(name, NAMED_OPERATIONS[option] as Operation);
    }
    for (const [name, operation] of attribute.methods)
      if (before?.methods.get(name) !== operation) add(name, operation);
  }
}

function problemsOf(metaclass: Metaclass, own: Attribute[], all: Map<string, Attribute>, isStatic: boolean): string[] {
  const problems: string[] = [];
  const body = hostOf(metaclass.body, isStatic);
  const inherited = attributesOf(metaclass.parent, isStatic);
  if (!Object.isExtensible(body)) problems.push('it is sealed or frozen. Put the decorator that does so above @model.');
  const taken = new Map<string, string>();
  const tokens = [...all.values()].map(({ options }) => options.writer);
  for (const { name, options } of own) {
    if (typeof options.writer !== 'function') continue;
    if (tokens.indexOf(options.writer) !== tokens.lastIndexOf(options.writer))
      problems.push(`${quote(name)} needs a writer token of its own.`);
  }
  const declared = new Set(metaclass.attributes.map(({ name }) => name));
  for (const attribute of all.values()) {
    if (!declared.has(attribute.name)) continue;
    const before = inherited.get(attribute.name);
    for (const name of methodNamesOf(attribute)) {
      const isNew = !before || !methodNamesOf(before).includes(name);
      const member = Object.getOwnPropertyDescriptor(body, name);
      let rival = taken.get(name);
      if (all.has(name)) rival = 'an attribute';
      else if (isNew && member && !generalMethods.has(member.value)) rival = "the class's own member";
      if (rival)
        problems.push(`the method ${quote(name)} of ${quote(attribute.name)} would replace ${rival}. Rename one.`);
      taken.set(name, `that of ${quote(attribute.name)}`);
    }
  }
  return problems;
}
