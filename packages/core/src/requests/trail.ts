// Where in the body an issue of a write or of an invariant belongs.

import { storageOf } from '../collections/container.js';
import { collectionKindOf, entryAt } from '../collections/kinds.js';
import type { ValidationError } from '../errors.js';
import { findLayout, type ResolvedAttribute } from '../kernel/class/layout.js';
import { refuserOf } from '../kernel/state/invariants.js';
import { storedValue } from '../kernel/state/slot-values.js';
import { type Failure, fromError, mapIssues, type Path } from '../support/failure.js';
import type { Instance } from '../support/objects.js';

/** How far a patch has got. */
export class Trail {
  /** The path of each model that the body reaches. */
  readonly paths = new Map<Instance, Path>();
  /** The values that it has written, which are gone by the time an invariant's issues are reported. */
  readonly #written = new Map<Instance, Map<ResolvedAttribute, unknown>>();

  /** `at` is the model that it is at. */
  constructor(public at: Instance) {}

  noteWrite(self: Instance, attribute: ResolvedAttribute): void {
    this.#written.set(self, (this.#written.get(self) ?? new Map()).set(attribute, storedValue(self, attribute)));
  }

  /** The issues of an error, under the outside names, and seen from the patched object. */
  locate(error: ValidationError): Failure {
    const refuser = refuserOf(error);
    return mapIssues(fromError(error), (issue) => ({
      ...issue,
      path: this.#follow(refuser ?? this.at, issue.path, refuser !== undefined),
    }));
  }

  /** A model that the body does not reach, such as an owner, has no place in it, unless its path leads to one that has. */
  #follow(model: Instance, steps: Path, isAboutStored: boolean): Path {
    let path = this.paths.get(model);
    let value: unknown = model;
    for (const step of steps) {
      const attribute = findLayout(value)?.byName.get(step as string);
      if (!attribute) value = collectionKindOf(value) && memberAt(storageOf(value as object), step);
      else if (isAboutStored && attribute.options.owns) value = this.#valueOf(value as Instance, attribute);
      else value = undefined;
      path =
        this.paths.get(value as Instance) ?? (path && [...path, attribute?.inputKey ?? attribute?.outputKey ?? step]);
    }
    return path ?? [];
  }

  #valueOf(self: Instance, attribute: ResolvedAttribute): unknown {
    const written = this.#written.get(self);
    return written?.has(attribute) ? written.get(attribute) : storedValue(self, attribute);
  }
}

const memberAt = (collection: object, step: string | number): unknown =>
  entryAt(collection instanceof Set ? [...collection] : collection, step);
