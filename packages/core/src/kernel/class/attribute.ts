import { type Instance, type Method, quote } from '../../support/objects.js';
import type { Isa } from '../../types/isa.js';
import type { AttributeOptions } from '../../types/options.js';
import { features } from '../features.js';
import type { Operation } from './layout.js';
import { type Declaration, lineageOf, type Metaclass, nameOf } from './metaclass.js';
import { isFreeName, refuseDefinition } from './options.js';

/** Everything about one attribute of one class, with what it inherits filled in. It never changes. */
export interface Attribute {
  readonly name: string;
  readonly static: boolean;
  /** Whether instances have it as an own property. */
  readonly field: boolean;
  /** Whether this declaration's own initializer or default beats what is found in the field of that name. */
  readonly outranksField: boolean;
  /** The class that has the declaration, and the class or role that wrote it. */
  readonly installedOn: Metaclass;
  readonly declaredIn: Metaclass;
  /** The attribute that this one redeclares. */
  readonly inherited: Attribute | undefined;
  /** The options of this declaration alone, and over those of the ones it redeclares. */
  readonly ownOptions: AttributeOptions;
  readonly options: AttributeOptions;
  readonly is: 'rw' | 'ro' | 'wo';
  readonly isa: Isa | undefined;
  readonly coerce: ((input: unknown) => unknown) | undefined;
  readonly required: boolean;
  readonly lazy: boolean;
  readonly weak: boolean;

  readonly transient: boolean;
  readonly initArg: string | null;
  /** The key that `toJSON` writes, if it writes one. */
  readonly outputKey: string | undefined;
  /** The key that `parse` reads, if it reads one. */
  readonly inputKey: string | undefined;
  /** The getters of the `accessor` initializers, the most derived class's first. */
  readonly initializers: readonly Method[];
  /** The `default`, the `builder` or the body of the getter form. */
  readonly makeDefault: ((self: Instance) => unknown) | undefined;
  /** Whether that is the body of the getter form. */
  readonly isGetter: boolean;
  /** The methods that features add for it, inherited ones too. */
  readonly methods: ReadonlyMap<string, Operation>;
}

export const METHOD_OPTIONS = ['reader', 'writer', 'accessor', 'predicate', 'clearer'] as const;

const NO_METHODS: Attribute['methods'] = new Map();

/** The instance attributes of a class, or else its class attributes: parents first, in declaration order. */
export function attributesOf(metaclass: Metaclass | undefined, isStatic = false): Map<string, Attribute> {
  const attributes = new Map<string, Attribute>();
  for (const installedOn of lineageOf(metaclass)) {
    for (const declaration of installedOn.attributes) {
      if (Boolean(declaration.static) !== isStatic) continue;
      const inherited = attributes.get(declaration.name);
      let attribute = declaration.resolved as Attribute | undefined;
      if (attribute?.installedOn !== installedOn || attribute.inherited !== inherited) {
        attribute = createAttribute(installedOn, declaration, inherited);
        declaration.resolved = attribute;
      }
      attributes.set(declaration.name, attribute);
    }
  }
  return attributes;
}

/** The names of the methods that an attribute adds to its class. */
export function methodNamesOf({ options, methods }: Attribute): string[] {
  const names = METHOD_OPTIONS.map((option) => options[option]).filter((name) => typeof name === 'string');
  return methods.size > 0 ? [...names, ...methods.keys()] : names;
}

function createAttribute(
  installedOn: Metaclass,
  declaration: Declaration,
  inherited: Attribute | undefined,
): Attribute {
  const { name, style, getter } = declaration;
  const declaredIn = (!declaration.static && declaration.role) || installedOn;
  const written: AttributeOptions =
    style === 'getter'
      ? { is: 'ro', lazy: true, initArg: null, default: (self) => getter?.call(self), ...declaration.options }
      : declaration.options;
  const own = features.reduce((all, feature) => feature.complete?.(all, inherited) ?? all, written);
  const replacesDefault = own.default !== undefined || own.builder !== undefined;
  const options = inherited ? redeclared(inherited.options, own, replacesDefault) : own;

  const { is = 'rw', weak = false, json, initArg = name, builder, default: fallback } = options;
  const outsideName = typeof json === 'string' ? json : (initArg ?? name);
  const isInJson = !weak && json !== false && (initArg !== null || json !== undefined);
  let makeDefault: Attribute['makeDefault'];
  if (builder !== undefined && declaration.static)
    makeDefault = (self) => staticBuilder(self, name, builder).call(self);
  else if (builder !== undefined) makeDefault = (self) => (self[builder] as Method)();
  else if (fallback !== undefined) makeDefault = typeof fallback === 'function' ? fallback : () => fallback;
  const earlierInitializers = replacesDefault ? [] : (inherited?.initializers ?? []);
  const attribute = {
    name,
    static: declaration.static ?? false,
    field: !declaration.static && (style === 'field' || (inherited?.field ?? false)),
    outranksField: (style !== 'field' || replacesDefault) && (inherited?.field ?? false),
    installedOn,
    declaredIn,
    inherited,
    ownOptions: own,
    options,
    is,
    isa: options.isa,
    coerce: options.coerce,
    required: options.required ?? false,
    lazy: options.lazy ?? false,
    weak,

    transient: options.transient ?? false,
    initArg,
    outputKey: isInJson && is !== 'wo' ? outsideName : undefined,
    inputKey: isInJson && initArg !== null ? outsideName : undefined,
    initializers: style === 'accessor' && getter ? [getter].concat(earlierInitializers) : earlierInitializers,
    makeDefault,
    isGetter: style === 'getter' || (!replacesDefault && (inherited?.isGetter ?? false)),
    methods: inherited?.methods ?? NO_METHODS,
  };
  const problems = contradictionsOf(declaration, options, inherited);
  for (const feature of features) {
    const methods = feature.declare?.(attribute, problems);
    if (methods) attribute.methods = new Map([...attribute.methods, ...methods]);
  }
  if (problems.length > 0) refuseDefinition(`${nameOf(declaredIn)}.${name}`, problems);
  return Object.freeze(attribute);
}

/** A role's class attribute is built for the class that takes the role only if `@model` has seen that class. */
function staticBuilder(self: Instance, name: string, builder: string): Method {
  const problem = `the builder ${quote(builder)} is out of reach. Add it to the role, or mark the class @model.`;
  refuseDefinition(name, typeof self[builder] === 'function' ? [] : [problem]);
  return self[builder] as Method;
}

function redeclared(inherited: AttributeOptions, own: AttributeOptions, replacesDefault: boolean): AttributeOptions {
  const { default: _default, builder: _builder, ...withoutDefault } = inherited;
  // The new builder may call the inherited one.
  const dependsOn = own.dependsOn && { dependsOn: [...new Set([...(inherited.dependsOn ?? []), ...own.dependsOn])] };
  const meta = own.meta && { meta: { ...inherited.meta, ...own.meta } };
  return { ...(replacesDefault ? withoutDefault : inherited), ...own, ...dependsOn, ...meta };
}

function contradictionsOf(declaration: Declaration, options: AttributeOptions, inherited?: Attribute): string[] {
  const own = declaration.options;
  const { is = 'rw', initArg, json } = options;
  const hasDefault = options.default !== undefined || options.builder !== undefined;
  const problems = [
    !isFreeName(declaration.name) && 'that name is reserved. Choose another, and set "initArg" if you need the key.',
    own.default !== undefined && own.builder && 'give "default" or "builder", not both.',
    options.lazy && !hasDefault && '"lazy" needs a "default" or a "builder".',
    own.dependsOn && !options.lazy && '"dependsOn" needs "lazy: true".',
    options.required && initArg === null && !hasDefault && '"required" with "initArg: null" needs a default.',
    options.accessor && is !== 'rw' && `"accessor" reads and writes, so with "is: '${is}'" use "reader" or "writer".`,
    own.chained &&
      !options.accessor &&
      typeof options.writer !== 'string' &&
      '"chained" needs a named "writer" or "accessor".',
    options.dependsOn &&
      json === true &&
      initArg !== null &&
      'read back from JSON, it would never be dropped. Add "initArg: null".',
    options.weak && json && 'a "weak" attribute is never in JSON. Remove "json".',
    is === 'wo' && json === true && `an attribute with "is: 'wo'" is never written to JSON. Remove "json".`,
    declaration.static &&
      (own.required || own.initArg !== undefined || own.json !== undefined) &&
      'a class attribute takes no "required", "initArg" or "json".',
    declaration.style === 'getter' &&
      (is !== 'ro' || !options.lazy || initArg !== null || own.default !== undefined || own.builder) &&
      'a getter is lazy, read-only and built by its body. For anything else, declare an accessor.',
  ];
  for (const option of inherited ? METHOD_OPTIONS : []) {
    const before = inherited?.options[option];
    if (before && before !== options[option])
      problems.push(`the inherited ${quote(option)} cannot be replaced. Leave it out.`);
  }
  return problems.filter((problem) => typeof problem === 'string');
}
