import type { Mode } from '../storage/reader.js';
import type { Instance } from '../support/objects.js';
import type { Draft, Row } from './drafts.js';

/** What is known while a tree is given other values. */
export class Job {
  /** For a wanted model or collection: the owned one that is changed in place to become it. */
  readonly kept = new Map<unknown, unknown>();
  /** For each model in `kept`: what it is to be. */
  readonly drafts = new Map<unknown, Draft>();
  /** For any other wanted object: the one that stays if it turns out to be equal. */
  readonly peers = new Map<unknown, unknown>();
  /** The owned values that have no counterpart in their own place: those that are there, and those that are wanted. */
  readonly dropped: unknown[] = [];
  readonly added: unknown[] = [];
  /** The wanted values that may need new models, by their owners, until twins have been looked for. */
  readonly arriving = new Map<Instance, unknown[]>();
  /** For a draft: the model or the earlier row that it is a second place of. */
  readonly twins = new Map<unknown, Row>();
  /** For each row that has such twins: its model, once there is one. */
  readonly shared = new Map<unknown, unknown>();
  /** The models that another has moved out of, at any depth. */
  readonly vacated = new Set<Instance>();
  /** What has to wait until every value is in its place. */
  readonly checks: (() => void)[] = [];
  /** How many edits have been made. */
  edits = 0;

  constructor(
    readonly root: Instance,
    readonly assemble: Mode['assemble'],
  ) {}

  /** What `make` gives for a row. For one that has twins, that is the same each time. */
  once(row: unknown, make: () => unknown): unknown {
    if (!this.shared.has(row)) return make();
    if (!this.shared.get(row)) this.shared.set(row, make());
    return this.shared.get(row);
  }
}
