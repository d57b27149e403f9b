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
import { storedValue } from '../kernel/state/slot-values.js';
import { isZod } from '../schema/isa.js';
import { CONSTRUCTION } from '../schema/models.js';
import { contains, type Schema } from '../schema/schema-tree.js';
import { hasRefinement } from '../schema/shapes.js';
import { converts, forSnapshot } from '../schema/stored-form.js';
import { type Instance, isObject, quote } from '../support/objects.js';
import type { Snapshot, SnapshotOptions } from '../types/storage.js';
import { type Column, quickStorage, type WriterFinder } from './hooks.js';
import { faultInOptions } from './options.js';
import { rehearsal, writeAndCompare } from './rehearsal.js';
import { isDerived, readingOfNull, schemaIn } from './stored.js';
import { sureTestOf } from './sure-values.js';

const ALWAYS_BUILT = 'a constructor has set it, but restore() would build it anew. Give it a "writer"';
const NULL_IS_A_VALUE = 'it has no value, but its codec would make one of null. Give it a value or a default';
const NULL_IS_NO_VALUE = 'null would come back as no value. Pipe the transform into a schema that takes null';

type Writer = (self: Instance) => Instance;

const findWriter: WriterFinder = (target) => writerOf(planOf(target).layout);

const encoderOf = /* @__PURE__ */ encodersFor((target) => {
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

function columnOf(attribute: ResolvedAttribute): Column {
  if (isDerived(attribute))
    return { attribute, write: () => refuse(ALWAYS_BUILT), keepsPrimitives: false, blank: undefined };
  const schema = schemaIn(attribute);
  const stored = isZod(schema) ? forSnapshot(schema) : undefined;
  const encode = encoderOf(stored);
  const isSure = stored && sureTestOf(stored);
  const ofNull = readingOfNull(attribute);
  const takesNull = ofNull !== undefined;
  const write: Convert = (value) => {
    const data = isSure?.(value, 0) ? encode(value) : writeAndCompare(attribute, value, encode);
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

function createWriter({ name, attributes, invariants }: Layout, omitted: readonly ResolvedAttribute[]): Writer {
  const columns = attributes
    .filter((attribute) => !attribute.weak && !attribute.transient && !omitted.includes(attribute))
    .map(columnOf);
  const writeValues = quickStorage.writer?.(columns, findWriter) ?? ((self: Instance) => writePlainly(self, columns));
  const writeChecked: Writer = (self) => {
    const data = writeValues(self);
    // Something that the object does not own may have changed since they were checked.
    const broken = self[CONSTRUCTION] ? undefined : invariants.find(({ holds }) => !holds.call(self));
    if (broken) refuse(`restore() would refuse it (${broken.message}). If a part was changed in place, add "owns"`);
    return data;
  };
  const write = invariants.length > 0 ? writeChecked : writeValues;
  return (self) => convertModel(self, name, 'a snapshot', write);
}

/** By class, and by which of its attributes are omitted. */
const writers = new WeakMap<Layout, Map<string, Writer>>();

function writerOf(layout: Layout, omitted: readonly ResolvedAttribute[] = []): Writer {
  const key =
    omitted.length > 0 ? layout.attributes.map((attribute) => Number(omitted.includes(attribute))).join('') : '';
  const known = writers.get(layout) ?? new Map<string, Writer>();
  if (!known.has(key)) writers.set(layout, known.set(key, createWriter(layout, omitted)));
  return known.get(key) as Writer;
}

export const snapshot = function snapshot(self: Instance, options?: SnapshotOptions): Instance {
  const fault = faultInOptions(options, 'omit');
  if (fault) throw new AccessError(`snapshot(): ${fault}.`);
  const omit = options?.omit;
  const layout = requireInstanceLayout(self, 'snapshot()');
  if (omit !== undefined && !Array.isArray(omit)) {
    throw new AccessError(`snapshot(): ${quote('omit')} must be a list of the names of attributes.`);
  }
  const omitted = omit?.map((name) => attributeNamed(self, name));
  const write = writerOf(layout, omitted);
  try {
    return write(self);
  } catch (error) {
    // The encoders give the remedy for JSON.
    const remedy = /"json: false"(?=\.$)/;
    if (!(error instanceof AntlersError && remedy.test(error.message))) throw error;
    throw new AntlersError(error.message.replace(remedy, '"transient: true"'));
  }
} as Snapshot;
