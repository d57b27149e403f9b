import * as antlers from 'antlers';
import type { Attribute, Blueprint } from './blueprint.js';
import { computeLazy, type Hooks, satisfies } from './hooks.js';
import type { Subject, Values } from './operation.js';
import { traits } from './traits.js';
import { coerceDigits, copyOf, kinds } from './values.js';

/** Runs the compiled source of a blueprint. Returns a function that builds an instance of its last class. */
export function realClass(blueprint: Blueprint, code: string, hooks: Hooks, proxied: boolean) {
  const attributes = Object.fromEntries(blueprint.attributes.map((attribute) => [attribute.name, attribute]));
  const tokens = Object.fromEntries(blueprint.attributes.map(({ name }) => [name, antlers.writer()]));
  const readerOf = (object) => (name) => (attributes[name].is === 'wo' ? object[`read_${name}`]() : object[name]);
  const viewOf = (object) => (proxied ? new Proxy(object, {}) : object);

  const subjectOf = (object): Subject => ({
    isSet: (name) => antlers.isSet(object, name),
    read: readerOf(object),
    write(name, route, value) {
      if (route === 'writer') return object[`write_${name}`](value);
      if (route === 'token') return tokens[name](object, value);
      if (route === 'ref') antlers.ref(object, name).value = value;
      else object[name] = value;
    },
    trait: (name, method, args) => object[`${method}_${name}`](...args),
    clear: (name) => object[`clear_all_${name}`](),
    update: (changes) => void antlers.update(object, changes),
    transaction: (body) => antlers.transaction(object, body),
    clone: (changes) => subjectOf(viewOf(antlers.clone(object, changes))),
  });

  function declaredOptions(attribute: Attribute) {
    const { name, kind, is, dependsOn, trait, writer } = attribute;
    const options = { isa: kinds[kind].isa, dependsOn, clearer: attribute.clearer ? `clear_all_${name}` : undefined };
    if (attribute.form === 'getter') return options;
    const handles = Object.keys(traits[trait] ?? {}).map((method) => [`${method}_${name}`, method]);
    const byDefault = attribute.default;
    return {
      ...options,
      is,
      required: attribute.required,
      default: typeof byDefault === 'object' ? () => copyOf(byDefault) : byDefault,
      ...(dependsOn && { lazy: true, default: (self) => parts.lazy(name, self) }),
      ...(attribute.coerce && { coerce: coerceDigits }),
      ...(trait && { trait, handles: Object.fromEntries(handles) }),
      ...(writer && { writer: writer === 'token' ? tokens[name] : `write_${name}` }),
      ...(is === 'wo' && { reader: `read_${name}` }),
    };
  }

  const parts = {
    options(name, layer) {
      const attribute = attributes[name];
      const options = layer === attribute.layer ? declaredOptions(attribute) : {};
      if (layer === attribute.triggerLayer) {
        options.trigger = (self, value, old) => hooks.trigger(attribute, subjectOf(self), value, old);
      }
      return Object.fromEntries(Object.entries(options).filter(([, option]) => option !== undefined));
    },
    lazy: (name, self) => computeLazy(attributes[name], readerOf(self)),
    invariant: (index, self) => satisfies(blueprint.invariants[index], readerOf(self)),
    modifier(index, self, args) {
      const modifier = blueprint.modifiers[index];
      return hooks[modifier.kind === 'around' ? 'around' : 'modifier'](modifier, subjectOf(self), ...args);
    },
  };

  const scope = { ...antlers, parts };
  const body = `'use strict';\n${code}\nreturn parts.Last;`;
  const Class = new Function(...Object.keys(scope), body)(...Object.values(scope));
  return (args: Values): Subject => subjectOf(viewOf(new Class(args)));
}
