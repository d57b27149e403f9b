// What a schema says about the containers inside an owned value, so that a change need not parse all of it again.

import { cacheOf } from '../support/shared.js';
import type { Isa } from '../types/isa.js';
import type { StandardSchema } from '../types/standard-schema.js';
import { type Check, createCheck } from './check.js';
import { forStored } from './convert.js';
import { anySchema } from './core-schemas.js';
import { isZod } from './isa.js';
import {
  checksOf,
  contains,
  type Definition,
  definitionOf,
  innerOf,
  isCodec,
  isOptional,
  isOverwrite,
  isRefinement,
  modelOf,
  type Schema,
  sizeChecksOf,
  sizesOf,
  unwrap,
  valuesOf,
  withParts,
} from './schema-tree.js';
import { isOneWay } from './shapes.js';

/** The schema of one place in a value. */
export class Part {
  #check: Check | undefined;
  #storedCheck: Check | undefined;
  #transforms: boolean | undefined;
  #isRefined: boolean | undefined;
  readonly #guides: Partial<Record<Kind, Guide>> = {};

  constructor(readonly schema: Schema | StandardSchema) {}

  /** Parses a new value. */
  get check(): Check {
    this.#check ??= createCheck(this.schema as Isa, false);
    return this.#check;
  }

  /** Checks a value that has been parsed before, and transforms nothing. */
  get storedCheck(): Check {
    this.#storedCheck ??= isZod(this.schema) ? createCheck(forStored(this.schema), false) : this.check;
    return this.#storedCheck;
  }

  /** Whether parsing a stored value again might change it. */
  get transforms(): boolean {
    this.#transforms ??= isZod(this.schema) && contains(this.schema, isOneWay);
    return this.#transforms;
  }

  /** Whether any rule in it could look into a model. */
  get isRefined(): boolean {
    this.#isRefined ??= !isZod(this.schema) || contains(this.schema, (each) => refinementsOf(each).length > 0);
    return this.#isRefined;
  }

  guideFor(kind: Kind): Guide {
    this.#guides[kind] ??= createGuide(this, kind);
    return this.#guides[kind];
  }
}

type Kind = 'array' | 'object' | 'map' | 'set' | 'date' | 'model';

/** How to check a change of one container. */
export interface Guide {
  /** New members are checked one by one, or the whole container is parsed again, or it cannot be checked at all. */
  readonly mode: 'members' | 'whole' | 'never';
  readonly isReadonly: boolean;
  /** Gives `undefined` for a key that the schema would strip. */
  partAt(key: unknown): Part | undefined;
  readonly keyPart?: Part | undefined;
  /** The keys that an object cannot lack. */
  readonly requiredKeys?: ReadonlySet<unknown> | undefined;
  /** For a tuple: its bare schema, and how many of its places have a schema of their own. */
  readonly tuple?: { readonly part: Part; readonly fixedPlaces: number };
  /** The container's own sizes and refinements. */
  readonly own?: Check | undefined;
  /** The sizes allowed, if `own` checks nothing else. */
  readonly sizes?: readonly [least: number, most: number] | undefined;
  /** What a write to a model inside it has to pass, or `null` if that cannot be checked. */
  readonly refinements?: Check | null | undefined;
}

const parts = cacheOf<Part>('parts');

export function partOf(schema: Schema | StandardSchema = ANYTHING): Part {
  if (!parts.has(schema)) parts.set(schema, new Part(schema));
  return parts.get(schema) as Part;
}

const ANYTHING: Schema = anySchema();

/** The types of schema that describe each kind of value, and those that might. */
const TYPES: Readonly<Record<Kind, RegExp>> = {
  array: /^(array|tuple)$/,
  object: /^(object|record)$/,
  map: /^map$/,
  set: /^set$/,
  date: /^date$/,
  model: /^$/,
};
const OPEN_TYPES = /^(any|unknown|custom)$/;
const VAGUE_TYPES = /^(any|unknown|custom|pipe|transform|union|intersection)$/;

type Refinement = NonNullable<Definition['checks']>[number];

function refinementsOf(schema: Schema): Refinement[] {
  return checksOf(schema).filter(isRefinement);
}

function checkOf(checks: readonly Refinement[], base = ANYTHING): Check | undefined {
  return checks.length > 0 || base !== ANYTHING ? createCheck(withParts(base, { checks }), false) : undefined;
}

/** A schema and those inside it that describe the same value, outermost first. */
function linksOf(schema: Schema, kind: Kind): Schema[] {
  const { type, out, options = [] } = definitionOf(schema);
  const mayTake = (option: Schema): boolean => {
    const core = unwrap(option).at(-1) as Schema;
    return [TYPES[kind], VAGUE_TYPES].some((types) => types.test(definitionOf(core).type));
  };
  const takers = type === 'union' ? options.filter(mayTake) : [];
  const inner = isCodec(schema) ? out : takers.length === 1 ? takers[0] : innerOf(schema);
  return inner ? [schema, ...linksOf(inner, kind)] : [schema];
}

function createGuide(part: Part, kind: Kind): Guide {
  const { schema } = part;
  const anything = (): Part => partOf();
  if (!isZod(schema)) return { mode: 'whole', isReadonly: false, partAt: anything, refinements: part.check };
  const links = linksOf(schema, kind).reverse();
  const [core] = links as [Schema];
  const { type, mode } = definitionOf(core) as Definition & { mode?: string };
  const isReadonly = links.some((link) => definitionOf(link).type === 'readonly');
  const checks = links.flatMap(checksOf);
  const isRewritten = kind !== 'model' && checks.some(isOverwrite);
  const isKnown = TYPES[kind].test(type) || OPEN_TYPES.test(type) || modelOf(core) !== undefined;
  if (!isKnown || isRewritten || mode === 'loose') {
    const refinements = contains(schema, hidesRefinement) ? null : part.isRefined ? part.storedCheck : undefined;
    return { mode: part.transforms ? 'never' : 'whole', isReadonly, partAt: anything, refinements };
  }
  const isOnlySized = kind !== 'date' && checks.length === links.flatMap(sizeChecksOf).length;
  return {
    mode: 'members',
    isReadonly,
    ...(OPEN_TYPES.test(type) ? { partAt: anything } : membersOf(core)),
    own: checkOf(checks, type === 'date' ? core : ANYTHING),
    sizes: isOnlySized ? sizesOf(links) : undefined,
    refinements: checkOf(links.flatMap(refinementsOf)),
  };
}

/** Whether a refinement has seen models on their way into a transform, whose input is then gone. */
function hidesRefinement(schema: Schema): boolean {
  const input = definitionOf(schema).in as Schema;
  return input && isOneWay(schema) && contains(input, modelOf) && partOf(input).isRefined;
}

function membersOf(core: Schema): Pick<Guide, 'partAt' | 'keyPart' | 'requiredKeys' | 'tuple'> {
  const { type, element, valueType, keyType, items, rest, shape, catchall } = definitionOf(core);
  if (items)
    return {
      partAt: (index) => partOf(items[index as number] ?? rest ?? undefined),
      tuple: { part: partOf(withParts(core, { checks: [] })), fixedPlaces: items.length },
    };
  if (shape) {
    const other = catchall && definitionOf(catchall).type !== 'never' ? partOf(catchall) : undefined;
    return {
      partAt: (key) => (Object.hasOwn(shape, key as string) ? partOf(shape[key as string]) : other),
      requiredKeys: new Set(Object.keys(shape).filter((key) => !isOptional(shape[key] as Schema, 'output'))),
    };
  }
  const member = partOf(element ?? valueType);
  if (type !== 'record') return { partAt: () => member, keyPart: keyType && partOf(keyType) };
  const isPartial = (definitionOf(core) as { partial?: boolean }).partial || isOptional(valueType as Schema, 'output');
  const fixedKeys = isPartial ? undefined : valuesOf(keyType as Schema);
  return {
    partAt: () => member,
    keyPart: partOf(keyType),
    requiredKeys: fixedKeys && new Set([...fixedKeys].map(String)),
  };
}
