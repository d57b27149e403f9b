import assert from 'node:assert/strict';
import type { Blueprint } from './blueprint.js';
import { computeLazy, satisfies } from './hooks.js';
import type { Subject } from './operation.js';
import { kinds, show } from './values.js';

/** Every attribute that has a value, as text. Looking builds no lazy value. */
export const stateOf = (blueprint: Blueprint, subject: Subject): string =>
  blueprint.attributes
    .map(({ name }) => `${name}=${subject.isSet(name) ? show(subject.read(name)) : 'unset'}`)
    .join(' ');

/**
 * Checks the promises on the real object directly, so that a mistake that the reference shares cannot hide.
 * `wasGiven` tells a lazy value that was passed or written from one that was built.
 */
export function assertPromises(blueprint: Blueprint, real: Subject, wasGiven: (name: string) => boolean): void {
  const fresh = (name: string): unknown => {
    const attribute = blueprint.attributes.find((candidate) => candidate.name === name);
    return attribute.dependsOn && !wasGiven(name) ? computeLazy(attribute, fresh) : real.read(name);
  };
  for (const { name, kind, required } of blueprint.attributes) {
    if (real.isSet(name)) {
      assert.ok(kinds[kind].holds(real.read(name)), `${name} breaks its schema`);
      assert.equal(real.read(name), fresh(name), `${name} is stale`);
    } else {
      assert.ok(!required, `${name} is required but unset`);
    }
  }
  for (const invariant of blueprint.invariants) assert.ok(satisfies(invariant, fresh), 'an invariant is broken');
}
