type ElementOf<Value> = Value extends Iterable<infer Element> ? Element : unknown;

type KeyOf<Value> = Value extends ReadonlyMap<infer Key, unknown> ? Key : unknown;

type EntryOf<Value> = Value extends ReadonlyMap<unknown, infer Entry> ? Entry : unknown;

type FieldOf<Value> = Value extends object ? Value[keyof Value] : unknown;

type Replacing<Native, Overrides> = Omit<Native, keyof Overrides> & Overrides;

/**
 * What `handles` can name under each trait, for an attribute that stores `Value` and accepts `Input`. A read-only
 * collection has the mutating operations too: they replace it.
 */
export type TraitOperations<Value, Input> = {
  array: Replacing<
    ElementOf<Value>[],
    {
      push(...items: ElementOf<Input>[]): number;
      unshift(...items: ElementOf<Input>[]): number;
      splice(start: number, deleteCount?: number, ...items: ElementOf<Input>[]): ElementOf<Value>[];
      /** Replaces the member at an index, and returns the stored one. */
      set(index: number, member: ElementOf<Input>): ElementOf<Value>;
      /** Removes every member. */
      clear(): void;
    }
  >;
  map: Replacing<Map<KeyOf<Value>, EntryOf<Value>>, { set(key: KeyOf<Input>, value: EntryOf<Input>): Value }>;
  set: Replacing<Set<ElementOf<Value>>, { add(member: ElementOf<Input>): Value }>;
  record: {
    get(key: keyof Value): FieldOf<Value> | undefined;
    set(key: keyof Value, value: FieldOf<Input>): FieldOf<Value>;
    has(key: keyof Value): boolean;
    delete(key: keyof Value): boolean;
    keys(): (keyof Value & string)[];
    values(): FieldOf<Value>[];
    entries(): [keyof Value & string, FieldOf<Value>][];
    /** The number of keys. */
    size(): number;
    /** Removes every key. */
    clear(): void;
  };
  counter: {
    inc(by?: Value): Value;
    dec(by?: Value): Value;
    reset(): Value;
  };
  boolean: {
    set(): boolean;
    unset(): boolean;
    toggle(): boolean;
  };
  string: {
    append(text: string): string;
    prepend(text: string): string;
    replace(pattern: string | RegExp, replacement: string | ((match: string, ...groups: string[]) => string)): string;
    clear(): string;
  };
};
