// Changes as JSON. This is a stored format: what one release wrote, every later one applies.

import type { ModelInstance } from './instance.js';
import type { Omittable } from './storage.js';

export type JsonValue = string | number | boolean | null | JsonValue[] | { [key: string]: JsonValue };

/**
 * One step into a snapshot, where arrays, tuples and sets are lists, and a map is a list of `[key, value]` pairs.
 *
 * - A string is the name of an attribute, or a key of a plain object. It is not escaped.
 * - `{ key }` is the member of a list that has this key, in its snapshot form, so a bigint is text. In an array or a
 *   set that is a model's own key. In a map it is the key of the pair, if that is a string, a number or a bigint. If
 *   the member at the index in `path` has the key, that one is meant, since a key may occur twice for a moment.
 * - A number is an index. It stands for any other member, for a fixed place of a tuple, for the 0 or 1 inside a pair,
 *   and for a model whose key is what the change sets.
 */
export type ChangeStep = string | number | { key: string | number };

/**
 * One operation of a JSON Patch (RFC 6902) of an object's snapshot. Each is about the state that the one before has
 * left. A model that stands in two places has a change for each.
 *
 * | `op` | Has | The last step of `at`, in a list |
 * |---|---|---|
 * | `add` | `value` | Names the new member, which is not there yet. Its position is the index in `path`. |
 * | `remove` | `old` | Names the member. |
 * | `replace` | `value`, `old` | Is an index: a member with a key is removed, and the other added. |
 * | `move` | `from`, and `old` unless the member has a key | `{ key }` names the member. Otherwise it is the index in `path`, and the member is at the index in `from`. |
 *
 * A `move` stays within one list, and `path` has the member's position afterwards, as for an `add`. A model that goes
 * to another list is removed and added, in either order. An unset attribute is `null`, so setting it is a `replace`,
 * except for a lazy one that the snapshot leaves out.
 */
export type RecordedChange = {
  op: 'add' | 'remove' | 'replace' | 'move';
  /** A JSON Pointer (RFC 6901), with indexes for the members of lists. It is never empty, and never has `-` for an index. */
  path: string;
  from?: string;
  /** The same place, with one step for each of `path`. */
  at: ChangeStep[];
  /**
   * Only if the way leads through a model with migrations: for each step up to the last such model, the version of what
   * the step is taken in. Anything without migrations has version 1, as has all that is not listed.
   */
  versions?: number[];
  /** What is there after the change, in snapshot form. */
  value?: JsonValue;
  /** What was there before. */
  old?: JsonValue;
  /** Secrets are left out of `value` or `old`, or these are left out whole. Such a change cannot be applied. */
  redacted?: true;
};

/** An operation of any JSON Patch of a snapshot. A `RecordedChange` is one. */
export type PatchOperation = {
  readonly op: 'add' | 'remove' | 'replace' | 'move' | 'copy' | 'test';
  readonly path: string;
  readonly from?: string;
  readonly at?: readonly ChangeStep[];
  readonly versions?: readonly number[];
  readonly value?: unknown;
  readonly old?: unknown;
  readonly redacted?: boolean;
};

/** The options of `recordChanges`. */
export type RecordOptions<Name = string> = {
  /** Include the values of `wo` and `json: false` attributes. */
  readonly secrets?: boolean | undefined;
  /** Attributes of the object to leave out, as for `snapshot`. */
  readonly omit?: readonly Name[] | undefined;
  /** Is asked as each change is made, which may be long before the listener is called. `false` leaves the change out. */
  readonly when?: (() => boolean) | undefined;
};

/** The type of `recordChanges`. */
export type RecordChanges = <T extends ModelInstance>(
  object: T,
  listener: (changes: RecordedChange[]) => void,
  options?: RecordOptions<Omittable<T>>,
) => () => void;

/** What `undoHistory` gives. Its functions need no `this`. */
export interface UndoHistory {
  /** Takes the latest step back, and tells whether there was one. A step that no longer applies throws, and is dropped. */
  readonly undo: () => boolean;
  /** Makes the step that was last undone again, and tells whether there was one. */
  readonly redo: () => boolean;
  readonly canUndo: boolean;
  readonly canRedo: boolean;
  /** Runs a synchronous callback, whose changes are no step, and returns its result. */
  readonly ignore: <T>(callback: () => T) => T;
  /** Forgets all steps. */
  readonly clear: () => void;
  /** Calls `listener` whenever the steps have changed. The function that is returned stops that. */
  readonly subscribe: (listener: () => void) => () => void;
  /** Forgets all steps, and records no more. */
  readonly stop: () => void;
}

/** The type of `applyChanges`. Lists come from outside the program, so it checks them at run time too. */
export type ApplyChanges = <T extends ModelInstance>(object: T, changes: readonly PatchOperation[]) => T;
