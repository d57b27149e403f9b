// Where in the body an issue of a write or of an invariant belongs.

import { storageOf } from '../collections/container.js';
import { collectionKindOf, entryAt } from '../collections/kinds.js';
import { formatPath, issueAt, ValidationError } from '../errors.js';
import { findLayout, type ResolvedAttribute, requireLayout } from '../kernel/class/layout.js';
import { refuserOf } from '../kernel/state/invariants.js';
import { storedValue } from '../kernel/state/slot-values.js';
import { storedAs } from '../owns/links.js';
import type { Path } from '../support/failure.js';
import type { Instance } from '../support/objects.js';

/** How far a patch has got. */
export class Trail {
  /** The path of each model that the body reaches. Here and below, a model stands for any proxy of it. */
  readonly paths = new Map<unknown, Path>();
  /** The values that it has written, which are gone by the time an invariant's issues are reported. */
  #written: Map<unknown, Map<ResolvedAttribute, unknown>> | undefined;

  /** The model that it is at. */
  at: Instance;

  constructor(readonly root: Instance) {
    this.at = root;
  }

  noteWrite(self: Instance, attribute: ResolvedAttribute): void {
    const model = storedAs(self);
    this.#written ??= new Map();
    this.#written.set(model, (this.#written.get(model) ?? new Map()).set(attribute, storedValue(self, attribute)));
  }

  /** The same error with its issues under the outside names, and seen from the patched object. */
  locate(error: ValidationError): ValidationError {
    const refuser = refuserOf(error);
    const places: string[] = [];
    const issues = error.issues.map((issue) => {
      const model = refuser ? ((issue.source as Instance | undefined) ?? refuser) : this.at;
      const path = this.#follow(model, issue.path, refuser !== undefined);
      // The message names a model that the body does not reach, such as an owner.
      const [named, steps] = this.paths.has(storedAs(model)) ? [this.root, path] : [model, issue.path];
      places.push(formatPath(requireLayout(named, 'patch()').name, steps));
      return issueAt(path, issue);
    });
    return new ValidationError(places, issues, error.truncated);
  }

  /** A path from a model that the body does not reach has no place in the body, unless it leads to a model that has. */
  #follow(model: Instance, steps: Path, isAboutStored: boolean): Path {
    let path = this.paths.get(storedAs(model));
    let value: unknown = model;
    for (const step of steps) {
      const attribute = findLayout(value)?.byName.get(step as string);
      if (!attribute) value = collectionKindOf(value) && memberAt(storageOf(value as object), step);
      else if (isAboutStored && attribute.options.owns) value = this.#valueOf(value as Instance, attribute);
      else value = undefined;
      path =
        this.paths.get(storedAs(value)) ?? (path && [...path, attribute?.inputKey ?? attribute?.outputKey ?? step]);
    }
    return path ?? [];
  }

  #valueOf(self: Instance, attribute: ResolvedAttribute): unknown {
    const written = this.#written?.get(storedAs(self));
    return written?.has(attribute) ? written.get(attribute) : storedValue(self, attribute);
  }
}

const memberAt = (collection: object, step: string | number): unknown =>
  entryAt(collection instanceof Set ? [...collection] : collection, step);
