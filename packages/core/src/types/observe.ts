/** One change that an observer is told of. */
export interface ObservedChange {
  readonly op: 'add' | 'replace' | 'remove';
  /** Attribute names, keys and indexes, from the observed object down. Only a map can have a key of another type. */
  readonly path: readonly unknown[];
  /** What is there now. Plain data is a copy, and a model is itself. */
  readonly value?: unknown;
  readonly old?: unknown;
}
