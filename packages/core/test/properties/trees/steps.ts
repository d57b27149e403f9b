import type { Shape } from './shapes.js';
import { weight } from './values.js';
import type { Node } from './world.js';

/** `frozen` is a `TypeError`, which a `.readonly()` container may give in place of an `AccessError`. */
export type Verdict = 'done' | 'invalid' | 'invariant' | 'access' | 'frozen' | 'thrown';

/** The reference's refusal. Where several rules are broken at once, any of them may be the one that is reported. */
export class Refusal {
  constructor(readonly verdicts: Verdict[]) {}
}

/** Thrown by the reference where the documentation leaves the outcome open. The step is then not taken. */
export const OPEN = Symbol('open');

/** Among the arguments of a step: plain data that becomes a model. */
export class Data {
  id: number | undefined;
  n: unknown;
  a: unknown;
  b: unknown;
  next: unknown;

  constructor(
    readonly tag: number,
    readonly level: number,
  ) {}
}

/** Where a container stands. Among the arguments of a step, it means what a read of that place gives. */
export class Place {
  constructor(
    readonly model: Node,
    readonly path: (string | number)[],
  ) {}
}

/** A reference to a container that was read in an earlier step. */
export interface Held {
  place: Place;
  shape: Shape;
  container: object;
}

/** A change in place. `borrowed` and `swap` are several writes, and the others one. */
export interface Action {
  route: 'method' | 'trait' | 'borrowed' | 'swap' | 'index' | 'key' | 'length' | 'delete';
  /** The method, or the property. */
  key: string | number;
  args: unknown[];
}

export type Step = (
  | { do: 'new'; data: Data; parse: boolean }
  | { do: 'clone'; model: Node; asArguments: boolean; copy?: Node }
  | { do: 'dispose' | 'clear' | 'read'; model: Node }
  | { do: 'key'; model: Node; id: number }
  | { do: 'assignment' | 'update'; model: Node; changes: Record<string, unknown> }
  | { do: 'change'; place: Place; type: Shape['type']; held?: Held; action: Action }
  | { do: 'transaction'; models: Node[]; steps: Step[]; abort: boolean }
) & {
  /** Whether the transaction around the step catches its error and goes on. */
  caught?: boolean;
  /** How the step may end, and what it gives, according to the reference. */
  verdicts?: Verdict[];
  result?: string;
};

const byWeight = (one, other) => weight(one) - weight(other);
export const argumentsOf = ({ key }: Action, args: unknown[]) => (key === 'sort' ? [byWeight] : args);

/** Does the action to a container, as a user's code would. */
export function act(container, action: Action, args): unknown {
  const { route, key } = action;
  if (route === 'method') return container[key](...argumentsOf(action, args));
  if (route === 'borrowed') return Array.prototype[key].apply(container, argumentsOf(action, args));
  if (route === 'swap') [container[key], container[args[0]]] = [container[args[0]], container[key]];
  else if (route === 'delete') delete container[key];
  else container[key] = args[0];
}
