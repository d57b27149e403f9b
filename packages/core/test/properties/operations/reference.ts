import { isDeepStrictEqual } from 'node:util';
import type { Attribute, Blueprint } from './blueprint.js';
import { computeLazy, type Hooks, satisfies } from './hooks.js';
import { Refusal, type Route, type Subject, type Values } from './operation.js';
import { EMPTY, traits } from './traits.js';
import { coerceDigits, copyOf, kinds } from './values.js';

/**
 * What the documentation promises, done in the most obvious way and without antlers or zod.
 * No stored value is ever changed in place, so a copy of the two maps is all that undoing needs.
 */
export class Reference implements Subject {
  /** Values that were passed, written, or filled in by an eager default. */
  given = new Map<string, unknown>();
  /** Values that a lazy read computed. */
  built = new Map<string, unknown>();
  #depth = 0;

  constructor(
    readonly blueprint: Blueprint,
    readonly hooks: Hooks,
    args: Values,
    carried = new Map<string, unknown>(),
  ) {
    for (const attribute of blueprint.attributes) {
      const { name } = attribute;
      if (name in args) this.given.set(name, checked(attribute, args[name]));
      else if (carried.has(name)) this.given.set(name, carried.get(name));
      else if (attribute.default !== undefined) this.given.set(name, attribute.default);
      else if (attribute.required) throw new Refusal('invalid');
    }
    this.#checkInvariants();
  }

  clone(changes: Values): Reference {
    return new Reference(this.blueprint, this.hooks, changes, this.given);
  }

  isSet(name: string): boolean {
    return this.given.has(name) || this.built.has(name);
  }

  read = (name: string): unknown => {
    const attribute = this.#attribute(name);
    if (attribute.dependsOn && !this.isSet(name)) {
      this.built.set(name, checked(attribute, computeLazy(attribute, this.read)));
    }
    return this.#stored(name);
  };

  transaction<T>(body: () => T): T {
    const [given, built] = [new Map(this.given), new Map(this.built)];
    this.#depth++;
    try {
      const result = body();
      if (this.#depth === 1) this.#checkInvariants();
      return result;
    } catch (error) {
      Object.assign(this, { given, built });
      throw error;
    } finally {
      this.#depth--;
    }
  }

  write(name: string, route: Route, value: unknown): unknown {
    const open = route === 'assignment' || route === 'ref';
    if (open && this.#attribute(name).is === 'ro') throw new Refusal('access');
    const stored = this.transaction(() => this.#modified(name, value, (final) => this.#store(name, final)()));
    return open ? undefined : stored;
  }

  update(given: Values): void {
    const isUnchanged = ([name, value]) =>
      this.#attribute(name).is === 'ro' && isDeepStrictEqual(value, this.given.get(name));
    const changes = Object.fromEntries(Object.entries(given).filter((entry) => !isUnchanged(entry)));
    const names = Object.keys(changes);
    if (names.some((name) => this.#attribute(name).is === 'ro')) throw new Refusal('access');
    this.transaction(() => {
      const [triggers, afters, refusals] = [[], [], []];
      for (const { name } of this.blueprint.attributes.filter((attribute) => attribute.name in changes)) {
        try {
          this.transaction(() =>
            this.#modified(name, changes[name], (value) => triggers.push(this.#store(name, value)), afters),
          );
        } catch (error) {
          if (error.failure !== 'invalid') throw error;
          refusals.push(error);
        }
      }
      if (refusals.length > 0) throw refusals[0];
      for (const step of [...triggers, ...afters]) step();
    });
  }

  trait(name: string, method: string, args: unknown[]): unknown {
    const { trait, default: byDefault } = this.#attribute(name);
    // New members are checked first: ahead of any modifier, and even if there is no place to put them.
    const members = traits[trait][method].members?.(args) ?? [];
    if (!members.every(kinds.count.holds)) throw new Refusal('invalid');
    const outcome = traits[trait][method].apply(copyOf(this.#stored(name) ?? EMPTY[trait]), args, byDefault);
    const stored = this.write(name, 'writer', outcome.next);
    return 'result' in outcome ? outcome.result : stored;
  }

  clear(name: string): unknown {
    if (this.#attribute(name).required) throw new Refusal('invalid');
    return this.transaction(() => {
      const removed = this.#stored(name);
      this.given.delete(name);
      this.#invalidate(name);
      return removed;
    });
  }

  #attribute(name: string): Attribute {
    return this.blueprint.attributes.find((attribute) => attribute.name === name);
  }

  #stored(name: string): unknown {
    return this.given.has(name) ? this.given.get(name) : this.built.get(name);
  }

  /** Stores a value. Returns a function that fires the trigger and gives the stored value. */
  #store(name: string, input: unknown): () => unknown {
    const attribute = this.#attribute(name);
    const [value, old] = [checked(attribute, input), this.#stored(name)];
    this.given.set(name, value);
    this.#invalidate(name);
    return () => {
      if (attribute.trigger) this.hooks.trigger(attribute, this, value, old);
      return value;
    };
  }

  #invalidate(name: string): void {
    this.built.delete(name);
    for (const other of this.blueprint.attributes) if (other.dependsOn?.includes(name)) this.#invalidate(other.name);
  }

  /** Each class wraps its parent: befores newest first, arounds newest outermost, afters oldest first. */
  #modified(name: string, input: unknown, core: (value: unknown) => unknown, postponed?): unknown {
    let write = core;
    const gathered = [];
    for (const [layer, { role, style }] of this.blueprint.layers.entries()) {
      gathered.push(
        ...this.blueprint.modifiers.filter((modifier) => modifier.target === name && modifier.layer === layer),
      );
      // A role is part of the class that takes it, and so is a result of `define` that has no modifier of its own.
      const isBare = style === 'define' && !this.blueprint.modifiers.some((modifier) => modifier.layer === layer);
      if (role || (isBare && layer < this.blueprint.layers.length - 1)) continue;
      const own = gathered.splice(0);
      const ofKind = (kind: string) => own.filter((modifier) => modifier.kind === kind);
      const wrapped = ofKind('around').reduce(
        (next, modifier) => (value) => this.hooks.around(modifier, this, next, value),
        write,
      );
      write = (value) => {
        for (const modifier of ofKind('before').reverse()) this.hooks.modifier(modifier, this, value);
        const result = wrapped(value);
        for (const modifier of ofKind('after')) {
          if (postponed) postponed.push(() => this.hooks.modifier(modifier, this, value));
          else this.hooks.modifier(modifier, this, value);
        }
        return result;
      };
    }
    return write(input);
  }

  #checkInvariants(): void {
    if (!this.blueprint.invariants.every((invariant) => satisfies(invariant, this.read)))
      throw new Refusal('invariant');
  }
}

function checked(attribute: Attribute, input: unknown): unknown {
  const value = attribute.coerce ? coerceDigits(input) : input;
  if (!kinds[attribute.kind].holds(value)) throw new Refusal('invalid');
  return value;
}
