import { AccessError, AntlersError, DefinitionError } from '../errors.js';
import { encodersFor, encodeStrictly, hasWireForm } from '../json/encoders.js';
import { type Convert, convertModel, descend, refuse } from '../json/walk.js';
import { planOf } from '../kernel/build/planner.js';
import {
  attributeNamed,
  type Layout,
  type ResolvedAttribute,
  requireInstanceLayout,
  requireLayout,
} from '../kernel/class/layout.js';
import { issuesFor } from '../kernel/state/invariants.js';
import { storedValue } from '../kernel/state/slot-values.js';
import { VERSION } from '../migrations/history.js';
import { isZod } from '../schema/isa.js';
import { CONSTRUCTION } from '../schema/models.js';
import { inNewParse } from '../schema/parse-context.js';
import { contains, type Schema } from '../schema/schema-tree.js';
import { hasRefinement } from '../schema/shapes.js';
import { converts, forSnapshot } from '../schema/stored-form.js';
import { withTidiness } from '../schema/tidiness.js';
import { type Instance, isObject } from '../support/objects.js';
import { faultInFlags, faultInOptions } from '../support/options.js';
import type { Snapshot, SnapshotOptions } from '../types/storage.js';
import { copyOfData, isBytes, TOO_REPETITIVE } from './copy.js';
import { type Column, quickStorage, type WriterFinder } from './hooks.js';
import { rehearsal, writeAndCompare } from './rehearsal.js';
import { isDerived, readingOfNull, schemaIn, takesAnyData } from './stored.js';
import { writtenVersionOf } from './upgrade.js';

const ALWAYS_BUILT = 'a constructor has set it, but restore() would build it anew. Give it a "writer"';
const NULL_IS_A_VALUE = 'it has no value, but its codec would make one of null. Give it a value or a default';
const NULL_IS_NO_VALUE = 'null would come back as no value. Pipe the transform into a schema that takes null';

type Writer = (self: Instance) => Instance;

const findWriter: WriterFinder = (target) => writerOf(planOf(target).layout);

export const encoderOf = /* @__PURE__ */ encodersFor((target) => {
  let writeOwn: Writer | undefined;
  return (value) => {
    const model = value as Instance;
    if (!isObject(model) || model[CONSTRUCTION] === undefined) return encodeStrictly(value);
    writeOwn ??= findWriter(target);
    const data = (model.constructor === target ? writeOwn : writerOf(requireLayout(model, 'snapshot()')))(model);
    rehearsal.origins?.set(data, model);
    return data;
  };
});

/** Whether drivers take a value for a column as it is. */
const isNative = (value: unknown): boolean =>
  typeof value === 'bigint' || isBytes(value) || (value instanceof Date && !Number.isNaN(value.getTime()));

/** To write each of many references to one object could take exponential time. */
export function bounded(encode: Convert): Convert {
  return (value) => {
    const copy = inNewParse(0, copyOfData, value);
    // A cycle is left to the encoder, which finds its place.
    return copy === TOO_REPETITIVE
      ? refuse('it refers to the same objects too many times, or is very sparse')
      : encode(value);
  };
}

export function columnOf(attribute: ResolvedAttribute, native: boolean): Column {
  if (isDerived(attribute))
    return { attribute, write: () => refuse(ALWAYS_BUILT), keepsPrimitives: false, blank: undefined };
  const schema = schemaIn(attribute);
  const stored = isZod(schema) ? forSnapshot(withTidiness(schema)) : undefined;
  const encode = takesAnyData(attribute) ? bounded(encoderOf(stored)) : encoderOf(stored);
  const ofNull = readingOfNull(attribute);
  const takesNull = ofNull !== undefined;
  const write: Convert = (value) => {
    const data = writeAndCompare(attribute, value, native && isNative(value) ? copyOfData : encode);
    if (data === undefined) refuse('its codec writes it as undefined, which JSON does not have');
    return data === null && !takesNull ? refuse(NULL_IS_NO_VALUE) : data;
  };
  const isDoubtful = (part: Schema): boolean => converts(part) || hasRefinement(part);
  return {
    attribute,
    stored,
    write: attribute.is === 'wo' ? withoutPaths(write) : write,
    keepsPrimitives: !schema || (isZod(schema) && !hasWireForm(schema) && !contains(schema, isDoubtful)),
    blank: blankOf(attribute, ofNull),
  };
}

function blankOf({ lazy, options }: ResolvedAttribute, ofNull: ReturnType<typeof readingOfNull>): Column['blank'] {
  if (lazy) return ofNull || !options.clearer ? undefined : () => null;
  return (ofNull?.value ?? null) === null ? () => null : () => refuse(NULL_IS_A_VALUE);
}

/** The keys inside a `wo` value are as secret as the rest of it. */
function withoutPaths(write: Convert): Convert {
  return (value) => {
    try {
      return write(value);
    } catch (error) {
      if (error instanceof AntlersError && !(error instanceof DefinitionError)) refuse(error.message);
      throw error;
    }
  };
}

function writePlainly(self: Instance, columns: readonly Column[]): Instance {
  const data: Instance = {};
  for (const { attribute, write, keepsPrimitives, blank } of columns) {
    const value = storedValue(self, attribute);
    const isPrimitive = typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
    if (isPrimitive && keepsPrimitives) data[attribute.name] = value;
    else if (value !== undefined) data[attribute.name] = descend(self, attribute.name, value, write);
    else if (blank) data[attribute.name] = descend(self, attribute.name, value, blank);
  }
  return data;
}

function createWriter(layout: Layout, { omit = [], native = false }: SnapshotOptions): Writer {
  const { name, attributes, invariants } = layout;
  const columns = attributes
    .filter((attribute) => !attribute.weak && !attribute.transient && !omit.includes(attribute.name))
    .map((attribute) => columnOf(attribute, native));
  const version = omit.includes(VERSION) ? undefined : writtenVersionOf(layout);
  const writeValues = quickStorage.writer?.(columns, findWriter) ?? ((self: Instance) => writePlainly(self, columns));
  const writeWhole: Writer = (self) => {
    const data = writeValues(self);
    // Something that the object does not own may have changed since they were checked.
    for (const invariant of self[CONSTRUCTION] || rehearsal.onDoubt ? [] : invariants) {
      const [broken] = issuesFor(layout, invariant, invariant.holds.call(self));
      if (broken) refuse(`restore() would refuse it (${broken.message}). If a part was changed in place, add "owns"`);
    }
    if (version) data[VERSION] = version;
    return data;
  };
  const write = invariants.length > 0 || version ? writeWhole : writeValues;
  return (self) => convertModel(self, name, 'a snapshot', write);
}

/** By class, and by the options. */
const writers = new WeakMap<Layout, Map<string, Writer>>();

function writerOf(layout: Layout, options?: SnapshotOptions): Writer {
  const key = options ? JSON.stringify(options) : '';
  const known = writers.get(layout) ?? new Map<string, Writer>();
  if (!known.has(key)) writers.set(layout, known.set(key, createWriter(layout, options ?? {})));
  return known.get(key) as Writer;
}

/** The options in the one spelling under which their writer is kept. */
function optionsIn(given: SnapshotOptions, self: Instance): SnapshotOptions {
  const { omit = [], native = false } = given ?? {};
  const fault =
    faultInOptions(given, 'omit', 'native') ??
    faultInFlags({ native }) ??
    (Array.isArray(omit) ? undefined : '"omit" must be a list of the names of attributes');
  if (fault) throw new AccessError(`snapshot(): ${fault}.`);
  const names = omit.map((name) => (name === VERSION ? name : attributeNamed(self, name).name));
  return { omit: [...new Set(names)].sort(), native };
}

export const snapshot = function snapshot(self: Instance, options?: SnapshotOptions): Instance {
  const layout = requireInstanceLayout(self, 'snapshot()');
  // `map` passes an index.
  const write = writerOf(
    layout,
    options === undefined || typeof options === 'number' ? undefined : optionsIn(options, self),
  );
  try {
    return write(self);
  } catch (error) {
    // The encoders give the remedy for JSON.
    const remedy = /"json: false"(?=\.$)/;
    if (!(error instanceof AntlersError && remedy.test(error.message))) throw error;
    throw new AntlersError(error.message.replace(remedy, '"transient: true"'));
  }
} as Snapshot;
