import type { Attribute, Invariant, Modifier, Script } from './blueprint.js';
import { perform, type Subject } from './operation.js';
import { digest, show } from './values.js';

/** A lazy value. One in 22 is out of range, so that builds fail too. */
export const computeLazy = (attribute: Attribute, read: (name: string) => unknown): number =>
  digest(attribute.dependsOn.map(read)) % 22;

/** An invariant, which about one state in seven breaks. */
export function satisfies(invariant: Invariant, read: (name: string) => unknown): boolean {
  try {
    return digest(invariant.over.map(read)) % 7 !== 0;
  } catch {
    return false;
  }
}

/** The user's triggers and modifiers. The real class and the reference each get a set, and their logs must agree. */
export class Hooks {
  log: string[] = [];
  #resting = false;

  /** Builds an object without the scripts, which expect a finished one. */
  whileResting<T>(build: () => T): T {
    this.#resting = true;
    try {
      return build();
    } finally {
      this.#resting = false;
    }
  }

  trigger(attribute: Attribute, subject: Subject, value: unknown, old: unknown): void {
    if (this.#resting) return;
    this.log.push(`trigger on ${attribute.name}: ${show(old)} to ${show(value)}`);
    this.#run(attribute.trigger, subject, value);
  }

  modifier(modifier: Modifier, subject: Subject, value: unknown): void {
    this.log.push(`${modifier.kind} ${modifier.target} in layer ${modifier.layer}: ${show(value)}`);
    this.#run(modifier.script, subject, value);
  }

  /** Runs its script on one side of the write or the other. */
  around(modifier: Modifier, subject: Subject, next: (value: unknown) => unknown, value: unknown): unknown {
    const early = digest(value) % 5 < 2;
    if (early) this.modifier(modifier, subject, value);
    const result = next(value);
    if (!early) this.modifier(modifier, subject, value);
    return result;
  }

  #run({ every, body }: Script, subject: Subject, value: unknown): void {
    if (digest(value) % every === 0) for (const operation of body) perform(operation, subject);
  }
}
