import type { Attribute } from './blueprint.js';
import type { Random } from './random.js';
import { traits } from './traits.js';
import { copyOf, DOUBTFUL, kinds } from './values.js';

export type Route = 'assignment' | 'ref' | 'writer' | 'token';
export type Values = Record<string, unknown>;

export type Operation =
  | { do: 'write'; name: string; route: Route; value: unknown }
  | { do: 'trait'; name: string; trait: string; method: string; args: unknown[] }
  | { do: 'read' | 'clear'; name: string }
  | { do: 'update'; changes: Values }
  | { do: 'transaction' | 'attempt'; body: Operation[] }
  | { do: 'throw' };

/** What operations are done to: a real instance, or the reference. */
export interface Subject {
  isSet(name: string): boolean;
  read(name: string): unknown;
  write(name: string, route: Route, value: unknown): unknown;
  trait(name: string, method: string, args: unknown[]): unknown;
  clear(name: string): unknown;
  update(changes: Values): void;
  transaction(body: () => unknown): unknown;
  clone(changes: Values): Subject;
}

/** How an operation can fail: in the user's code, by a schema, by an invariant, or by `ro`. */
export type Failure = 'thrown' | 'invalid' | 'invariant' | 'access';

export class Refusal extends Error {
  constructor(readonly failure: Failure) {
    super(failure);
  }
}

export const copiesOf = (values: Values): Values =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [name, copyOf(value)]));

export function perform(operation: Operation, subject: Subject): unknown {
  const performAll = (body: Operation[]) => body.map((inner) => copyOf(perform(inner, subject)));
  switch (operation.do) {
    case 'write':
      return subject.write(operation.name, operation.route, copyOf(operation.value));
    case 'trait':
      return subject.trait(operation.name, operation.method, operation.args);
    case 'read':
      return subject.read(operation.name);
    case 'clear':
      return subject.clear(operation.name);
    case 'update':
      return subject.update(copiesOf(operation.changes));
    case 'transaction':
      return subject.transaction(() => performAll(operation.body));
    case 'attempt':
      try {
        return performAll(operation.body);
      } catch {
        return 'caught';
      }
    case 'throw':
      throw new Refusal('thrown');
  }
}

function randomValue(random: Random, attribute: Attribute): unknown {
  if (attribute.coerce && random.chance(30)) return String(random.below(25));
  return random.chance(88) ? kinds[attribute.kind].good(random) : random.pick(DOUBTFUL);
}

export const randomValues = (random: Random, attributes: Attribute[]): Values =>
  Object.fromEntries(attributes.map((attribute) => [attribute.name, randomValue(random, attribute)]));

/** An operation that may read any of `all` but writes only to `writable`. */
export function randomOperation(random: Random, all: Attribute[], writable: Attribute[], depth = 0): Operation {
  const roll = random.below(100);
  if (depth > 0 && roll < 8) return { do: 'throw' };
  if (roll < 22 || !writable.length) {
    const lazy = all.filter((attribute) => attribute.dependsOn);
    return { do: 'read', name: random.pick(lazy.length ? lazy : all).name };
  }
  if (roll < 40 && depth < 3) {
    const body = random.list(1, 4, () => randomOperation(random, all, writable, depth + 1));
    return { do: depth > 0 && random.chance(45) ? 'attempt' : 'transaction', body };
  }
  if (roll < 50) return { do: 'update', changes: randomValues(random, random.some(writable, 3)) };

  const attribute = random.pick(writable);
  const { name, trait, writer } = attribute;
  if (attribute.clearer && random.chance(20)) return { do: 'clear', name };
  if (trait && random.chance(65)) {
    const method = random.pick(Object.keys(traits[trait]));
    return { do: 'trait', name, trait, method, args: traits[trait][method].args(random) };
  }
  const route = writer && random.chance(60) ? writer : random.pick<Route>(['assignment', 'assignment', 'ref']);
  return { do: 'write', name, route, value: randomValue(random, attribute) };
}
