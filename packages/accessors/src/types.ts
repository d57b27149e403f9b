// biome-ignore lint/suspicious/noExplicitAny: `InstanceType` and mixins both insist on `any[]`.
type AnyArguments = any[];

export type AnyClass = abstract new (...args: AnyArguments) => object;

type FieldName<Fields> = keyof Fields & string;
type FieldList<Fields> = readonly (FieldName<Fields> | readonly [method: string, field: FieldName<Fields>])[];
type FieldMap<Fields> = { readonly [method: string]: FieldName<Fields> };

/** The methods that `accessors` or `installAccessors` should make. */
export interface AccessorSpec<Fields = Record<string, unknown>> {
  /** Combined methods: `x()` reads and `x(value)` writes. Each item is a name or `[method, field]`. */
  readonly rw?: FieldList<Fields> | undefined;
  /** As `rw`, but a call with a value throws. */
  readonly ro?: FieldList<Fields> | undefined;
  /** As `rw`, but a call without a value throws. */
  readonly wo?: FieldList<Fields> | undefined;
  /** `{ method: field }`: methods that read, and take no argument. */
  readonly getters?: FieldMap<Fields> | undefined;
  /** `{ method: field }`: methods that write, and take exactly one argument. */
  readonly setters?: FieldMap<Fields> | undefined;
  /** `{ method: field }`: methods that tell whether the value is neither `undefined` nor `null`. */
  readonly predicates?: FieldMap<Fields> | undefined;
  /** `{ method: field }`: methods that tell whether anything is stored, even `undefined`. */
  readonly existsPredicates?: FieldMap<Fields> | undefined;
  /** `{ method: field }`: methods that return a live `{ value }`. Also opens the field to `getRef`. */
  readonly refs?: FieldMap<Fields> | undefined;
  /** Names of static methods that do what `new` does. */
  readonly constructors?: readonly string[] | undefined;
  /** Writes return the object instead of the value. */
  readonly chained?: boolean | undefined;
  /** Allows replacing a method that the class itself defines. */
  readonly replace?: boolean | undefined;
  /**
   * Where the values live. `'simple'`, the default: in the object. `'inherited'`: in the object, else its class,
   * else the parents. `'componentClass'`: inherited, and each is a class. Any other name, say `'column'`: wherever
   * your methods `getColumn(field)` and `setColumn(field, ...args)` keep them.
   */
  readonly group?: 'simple' | 'inherited' | 'componentClass' | (string & Record<never, never>) | undefined;
}

/** A live view of one field: reading `value` reads the field, and assigning to it writes the field. */
export type FieldRef<Value = unknown> = { value: Value };

/** A generic parameter gets no check for excess keys, so this supplies it. */
export type KnownKeysOnly<Spec> = { readonly [Key in Exclude<keyof Spec, keyof AccessorSpec>]: never };

type ListedPair<Item> = Item extends string ? [Item, Item] : Item extends readonly [infer M, infer F] ? [M, F] : never;

/** The `[method, field]` pairs under some keys of a specification, as a union. */
type Pairs<Spec, Key> = Key extends keyof Spec
  ? NonNullable<Spec[Key]> extends readonly (infer Item)[]
    ? ListedPair<Item>
    : { [Method in keyof Spec[Key]]: [Method, Spec[Key][Method]] }[keyof Spec[Key]]
  : never;
type MethodOf<Pair> = Pair extends [infer Method extends string, unknown] ? Method : never;
type FieldOf<Pair> = Pair extends [unknown, infer Field extends string] ? Field : never;
type ValueOf<Fields, Field> = Field extends keyof Fields ? Fields[Field] : unknown;

type GroupOf<Spec> = Spec extends { group: infer Group extends string } ? Group : 'simple';
type InheritedGroup = 'inherited' | 'componentClass';

/** An inherited value may be set nowhere, and setting it to `undefined` has a meaning. */
type Held<Fields, Spec, Pair> =
  ValueOf<Fields, FieldOf<Pair>> | (GroupOf<Spec> extends InheritedGroup ? undefined : never);

type Write<Spec, Args extends unknown[], Result> = Spec extends { chained: true }
  ? <Self>(this: Self, ...args: Args) => Self
  : (...args: Args) => Result;

type Loader<Component> = () => PromiseLike<Component | { default: Component }>;
type Load<Spec, Component> = Spec extends { chained: true }
  ? <Self>(this: Self, loader: Loader<Component>) => Promise<Self>
  : (loader: Loader<Component>) => Promise<Component>;

type Setter<Spec, Value> =
  GroupOf<Spec> extends 'componentClass'
    ? Load<Spec, NonNullable<Value>> & Write<Spec, [component: Value], Value>
    : Write<Spec, [value: Value], GroupOf<Spec> extends 'simple' | 'inherited' ? Value : unknown>;

type ItemOf<Value> = unknown extends Value
  ? unknown
  : Value extends readonly (infer Item)[]
    ? Item[] extends Value
      ? Item
      : never
    : never;

/** The writing half of a combined method, which may take several arguments. */
type Writer<Spec, Value> =
  GroupOf<Spec> extends 'simple' | InheritedGroup
    ? [ItemOf<Value>] extends [never]
      ? Setter<Spec, Value>
      : Write<Spec, [first: ItemOf<Value>, second: ItemOf<Value>, ...rest: ItemOf<Value>[]], Value> &
          Setter<Spec, Value>
    : Write<Spec, [value: Value, ...rest: unknown[]], unknown>;

type Signatures<Spec, Value> = {
  rw: Writer<Spec, Value> & (() => Value);
  ro: () => Value;
  wo: Writer<Spec, Value>;
  getters: () => Value;
  setters: Setter<Spec, Value>;
  predicates: () => boolean;
  existsPredicates: () => boolean;
  refs: () => FieldRef<Value>;
};
type MethodKind = keyof Signatures<unknown, unknown>;
type Declared<Spec, Kind = MethodKind> = Kind extends MethodKind ? { kind: Kind; pair: Pairs<Spec, Kind> } : never;
type EachPair<Entry> = Entry extends { kind: infer Kind extends MethodKind; pair: infer Pair }
  ? Pair extends unknown
    ? { kind: Kind; pair: Pair }
    : never
  : never;

/**
 * The methods that a specification gives to instances. Merge it into a class that `installAccessors` changes, to
 * make them part of that class's own type.
 *
 * @example
 * const spec = { rw: ['title'] } as const;
 * interface Page extends AccessorMethods<{ title: string }, typeof spec> {}
 * class Page {}
 * installAccessors(Page, spec);
 */
export type AccessorMethods<Fields, Spec> = {
  [Entry in EachPair<Declared<Spec>> as MethodOf<Entry['pair']>]: Signatures<
    Spec,
    Held<Fields, Spec, Entry['pair']>
  >[Entry['kind']];
};

type Refs<Fields, Spec> = { [Pair in Pairs<Spec, 'refs'> as FieldOf<Pair>]: Held<Fields, Spec, Pair> };

/** Exists only in types, for `fieldsOf` and `getRef`. Unlike a symbol, a string can go into a user's declarations. */
export type Described<Fields, Refs> = { readonly '~accessors'?: { fields: Fields; refs: Refs } };

type Factories<Spec> = {
  [Pair in Pairs<Spec, 'constructors'> as MethodOf<Pair>]: <Args extends unknown[], Made>(
    this: new (
      ...args: Args
    ) => Made,
    ...args: NoInfer<Args>
  ) => Made;
};

type Statics<Fields, Spec> = Factories<Spec> &
  (GroupOf<Spec> extends InheritedGroup
    ? AccessorMethods<Fields, Spec> & Described<Partial<Fields>, Refs<Fields, Spec>>
    : unknown);

/** Outside the `simple` group a value can come from elsewhere, so the constructor needs none. */
type ConstructorArguments<Fields, Spec> =
  GroupOf<Spec> extends 'simple'
    ? Partial<Fields> extends Fields
      ? [fields?: Fields]
      : [fields: Fields]
    : [fields?: Partial<Fields>];

/** The base class that `accessors<Fields>()(spec)` returns. */
export type AccessorClass<Fields, Spec> = (new (
  ...args: ConstructorArguments<Fields, Spec>
) => AccessorMethods<Fields, Spec> & Described<Fields, Refs<Fields, Spec>>) &
  Statics<Fields, Spec>;

type PlainProperties<Instance> = {
  [Key in keyof Instance as Key extends '~accessors'
    ? never
    : Instance[Key] extends (...args: never) => unknown
      ? never
      : Key]: Instance[Key];
};

/** Refuses a method that a plain property of the same name would hide. */
export type NotHidden<Instance, Spec> = MethodOf<Pairs<Spec, MethodKind>> &
  keyof PlainProperties<Instance> extends infer Hidden extends string
  ? [Hidden] extends [never]
    ? unknown
    : string extends Hidden
      ? unknown
      : `The property ${Hidden} would hide the method of that name`
  : unknown;

type KnownFields<Instance> = PlainProperties<Instance> &
  (Instance extends Described<infer Fields, unknown> ? Fields : unknown);

type Mixin<Fields, Spec, Stored> = (new (
  ...args: AnyArguments
) => AccessorMethods<Fields, Spec> & Described<Stored, Refs<Fields, Spec>>) &
  Statics<Fields, Spec>;

/** Fields that the class's type does not mention are `unknown`. */
type NewFields<Instance, Spec> = {
  [Field in Exclude<FieldOf<Pairs<Spec, MethodKind>>, keyof KnownFields<Instance>>]?: unknown;
};

export type Installed<Class extends AnyClass, Spec> = Class &
  Mixin<KnownFields<InstanceType<Class>>, Spec, NewFields<InstanceType<Class>, Spec>>;
