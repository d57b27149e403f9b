import { Model, writer } from 'antlers';
import { checks, valueFor } from './checks.js';
import { NAMES } from './scenarios.js';
import { styles } from './styles.js';

/** The value at which triggers, modifiers and methods throw, and invariants fail. */
const UNLUCKY = 13;

function refuseUnlucky(value, who) {
  if (value === UNLUCKY) throw new RangeError(`${who} refuses`);
}

/** Builds the hierarchy that `layers` describes. Every callback reports to `note`, which returns true. */
export class Hierarchy {
  /** For each attribute, its latest description with the options that it was given. */
  attributes = new Map();
  classes = [];

  constructor(layers, note) {
    this.note = note;
    let Base = this.root();
    for (const [depth, layer] of layers.entries()) {
      Base = this.extend(Base, layer, `Layer${depth}`);
      this.classes.push(Base);
    }
  }

  /** `name` if it is declared, and otherwise one that is. */
  existing(name) {
    const names = [...this.attributes.keys()];
    return names.includes(name) ? name : names[NAMES.indexOf(name) % names.length];
  }

  value(name, choice = { fitting: true, index: 0 }) {
    return valueFor(this.attributes.get(name).check, choice);
  }

  peek(self, name) {
    const { is, reader } = this.attributes.get(name).options;
    return is === 'wo' ? self[reader]?.() : self[name];
  }

  write(self, name, value) {
    const method = this.attributes.get(name).options.writer;
    if (method === undefined) return Reflect.set(self, name, value);
    return typeof method === 'string' ? self[method](value) : method(self, value);
  }

  root() {
    const { note } = this;
    class Root extends Model {
      work(...args) {
        note('work', this instanceof Root, ...args);
        refuseUnlucky(args[0], 'work');
        return args[0] === 'later' ? Promise.resolve().then(() => note('worked')) : args.length;
      }
    }
    for (const name of NAMES) {
      Root.prototype[`build ${name}`] = () => note('builder', name) && this.value(name);
      Root.prototype[`on ${name}`] = (...args) => note('trigger method', name, ...args) && refuseUnlucky(args[0], name);
    }
    return Root;
  }

  extend(Base, layer, label) {
    const { names, invariant, unknown } = layer;
    const options = names.map((name, n) => this.declare(name, layer.attributes[n]));
    const guarded = invariant && this.existing(invariant);
    const Class = styles[layer.style](Base, {
      names,
      options,
      classOptions: { name: label, ...(unknown && { unknown }) },
      modifiers: layer.modifiers.map((modifier, n) => this.modifier(modifier, `${label} modifier ${n}`)),
      holds: guarded && ((self) => this.note('invariant', label) && this.peek(self, guarded) !== UNLUCKY),
      initial: (name) => this.note('initializer', name) && this.value(name),
      body: (self) => layer.body && this.act(self, layer.body, `${label} body`),
    });
    const hierarchy = this;
    if (layer.buildArgs) Class.BUILDARGS = (args) => this.note('BUILDARGS', label) && (args ?? {});
    if (!layer.build) return Class;
    return class Built extends Class {
      BUILD(args) {
        hierarchy.act(this, layer.build, `${label} BUILD with ${Object.keys(args)}`);
      }
    };
  }

  act(self, { effect, name: wanted }, label) {
    const name = this.existing(wanted);
    this.note(label, this.peek(self, name));
    if (effect === 'writes') this.write(self, name, this.value(name));
    if (effect === 'freezes') Object.freeze(self);
  }

  /** Options for a description. Contradictions, with what is inherited too, are left out. */
  declare(name, described) {
    const inherited = this.attributes.get(name)?.options ?? {};
    const own = { ...this.valueOptions(name, described), ...this.methodOptions(name, described, inherited) };
    const has = (option) => (option in own ? own : inherited)[option];
    const hasDefault = has('default') !== undefined || has('builder') !== undefined;

    if (described.is && !inherited.accessor && !(described.is === 'wo' && inherited.json)) own.is = described.is;
    if (described.methods && (has('is') ?? 'rw') === 'rw') own.accessor = `both ${name}`;
    if (described.lazy && hasDefault) own.lazy = true;
    const sibling = this.attributes.has(described.sibling) && described.sibling !== name;
    if (own.lazy && described.lazy === 'dependent' && sibling) own.dependsOn = [described.sibling];
    const keys = { renamed: `arg ${name}`, shared: 'shared', toString: 'toString', null: null };
    if (described.initArg !== undefined) own.initArg = keys[described.initArg];
    if (described.required) own.required = true;
    if (has('required') && has('initArg') === null && !hasDefault) own.required = false;
    if (described.weak && !inherited.json) own.weak = true;
    const json = described.json === 'renamed' ? `json ${name}` : described.json;
    if (json !== undefined && has('is') !== 'wo' && !has('weak')) own.json = json;

    const check = own.isa ? described.check : (this.attributes.get(name)?.check ?? 'none');
    this.attributes.set(name, { check, options: { ...inherited, ...own } });
    return own;
  }

  valueOptions(name, { check, coerce, fallback, trigger, sibling }) {
    const { note } = this;
    const isa = checks[check][0](note);
    const usual = checks[check][1]()[0];
    const other = () => this.existing(sibling);
    const fallbacks = {
      value: { default: typeof usual === 'object' ? () => this.value(name) : usual },
      function: { default: () => note('default', name) && this.value(name) },
      sibling: {
        default: (self) => note('default', name, other() !== name && this.peek(self, other())) && this.value(name),
      },
      bad: { default: Symbol.iterator },
      builder: { builder: `build ${name}` },
    };
    const triggerFunction = (self, ...args) => {
      note('trigger', name, ...args);
      if (trigger === 'writes' && other() > name) this.write(self, other(), this.value(other()));
      if (trigger === 'clears') self[`clear ${other()}`]?.();
      refuseUnlucky(args[0], name);
    };
    return {
      ...(isa && { isa }),
      ...(coerce && { coerce: (input) => note('coerce', name, input) && (input === null ? this.value(name) : input) }),
      ...fallbacks[fallback],
      ...(trigger && { trigger: trigger === 'method' ? `on ${name}` : triggerFunction }),
    };
  }

  methodOptions(name, { methods }, inherited) {
    if (!methods || inherited.writer) return {};
    return {
      writer: methods === 'token' ? writer() : `set ${name}`,
      reader: `get ${name}`,
      predicate: `has ${name}`,
      clearer: `clear ${name}`,
      ...(methods === 'chained' && { chained: true }),
    };
  }

  modifier({ kind, target, effect, name: wanted }, label) {
    const name = this.existing(wanted);
    const targets = { method: 'work', pattern: /^work/, write: name, read: { get: name }, BUILD: 'BUILD' };
    const hierarchy = this;
    function run(...given) {
      const [next, ...args] = kind === 'around' ? given : [undefined, ...given];
      hierarchy.note(label, target === 'BUILD' ? args.length : args);
      if (effect === 'writes' && target === 'method') hierarchy.write(this, name, hierarchy.value(name));
      const result = effect === 'skips' ? 'skipped' : next?.(...args);
      refuseUnlucky(args.at(-1), label);
      const mayWait = target === 'method' || (target === 'write' && kind !== 'after');
      return effect === 'promise' && mayWait ? Promise.resolve(result) : result;
    }
    return { kind, target: targets[target], run };
  }
}
