import { hasStoredValue, peek } from '../change/storage.js';
import { type Binding, bindingOf, findLayout, type Layout, requireLayout } from '../class/layout.js';
import { AccessError, AntlersError, DefinitionError } from '../errors.js';
import { encodersFor, encodeStrictly, hasWireForm } from '../json/encoders.js';
import { type Convert, convertModel, descend, refuse } from '../json/walk.js';
import { PROGRESS } from '../metaclass/metaclass.js';
import { isFailure } from '../support/failure.js';
import { type Instance, isObject, quote } from '../support/objects.js';
import type { Isa } from '../types/isa.js';
import type { Snapshot, SnapshotOptions } from '../types/storage.js';
import { createCheck, isAsyncRule, REFUSED } from '../zod/check.js';
import { isZod } from '../zod/isa.js';
import { contains, type Schema } from '../zod/schema-tree.js';
import { hasRefinement } from '../zod/shapes.js';
import { converts, exactly, forSnapshot, isEvident } from '../zod/stored-form.js';
import { rehearsal, writeAndCompare } from './rehearsal.js';
import { isInSnapshot, schemaIn, storesNull } from './stored.js';

/** One attribute that a snapshot holds. */
interface Column {
  readonly binding: Binding;
  readonly write: Convert;
  /** Whether a string, a boolean or a finite number is sure to come back as it is. */
  readonly keepsPrimitives: boolean;
  /** What is written for no value. Where `null` would be taken for the value of a lazy attribute, it is nothing. */
  readonly blank: null | undefined;
}

const NULL_IS_NO_VALUE = 'null would come back as no value. Pipe the transform into a schema that takes null';

const encoderOf = /* @__PURE__ */ encodersFor(() => (value) => {
  const layout = isObject(value) && findLayout(value);
  if (!layout) return encodeStrictly(value);
  const data = writeModel(value as Instance, layout, columnsOf(layout));
  rehearsal.origins?.set(data, value as Instance);
  return data;
});

/** A quick test that passes most of the values which will come back. */
function testOf(stored: Schema): (value: unknown) => boolean {
  if (!isEvident(stored)) return () => false;
  const { shortcut, quick, run } = createCheck(exactly(stored) as Isa, false);
  return (value) => {
    try {
      return shortcut?.(value) || (quick ? quick(value) !== REFUSED : !isFailure(run(value)));
    } catch (error) {
      if (isAsyncRule(error)) return false;
      throw error;
    }
  };
}

function columnOf(binding: Binding): Column {
  const schema = schemaIn(binding);
  const stored = isZod(schema) ? forSnapshot(schema) : undefined;
  const encode = encoderOf(stored);
  const isSure = stored && testOf(stored);
  const takesNull = storesNull(binding);
  const write: Convert = (value) => {
    const data = isSure?.(value) ? encode(value) : writeAndCompare(binding, value, encode);
    return data === null && !takesNull ? refuse(NULL_IS_NO_VALUE) : data;
  };
  const isDoubtful = (part: Schema): boolean => converts(part) || hasRefinement(part);
  return {
    binding,
    write: binding.is === 'wo' ? withoutPaths(write) : write,
    keepsPrimitives: !schema || (isZod(schema) && !hasWireForm(schema) && !contains(schema, isDoubtful)),
    blank: binding.lazy && (takesNull || !binding.options.clearer) ? undefined : null,
  };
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

const columnsByLayout = new WeakMap<Layout, readonly Column[]>();

function columnsOf(layout: Layout): readonly Column[] {
  let columns = columnsByLayout.get(layout);
  if (!columns) {
    columns = layout.bindings.filter(isInSnapshot).map(columnOf);
    columnsByLayout.set(layout, columns);
  }
  return columns;
}

function writeModel(object: Instance, { name, invariants }: Layout, columns: readonly Column[]): Instance {
  return convertModel(object, name, 'a snapshot', (self) => {
    const data: Instance = {};
    for (const { binding, write, keepsPrimitives, blank } of columns) {
      const isStored = hasStoredValue(self, binding);
      const value = isStored ? peek(self, binding) : undefined;
      const isPrimitive = typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
      if (isPrimitive && keepsPrimitives) data[binding.name] = value;
      else if (value !== undefined) data[binding.name] = descend(self, binding.name, value, write);
      else if (blank === null) data[binding.name] = null;
    }
    // Something that the object does not own may have changed since they were checked.
    const broken = self[PROGRESS] ? undefined : invariants.find(({ holds }) => !holds.call(self));
    if (broken) refuse(`restore() would refuse it (${broken.message}). If a part was changed in place, add "owns"`);
    return data;
  });
}

/**
 * Every stored value of an object as JSON-safe data, under the attributes' own names, for `restore`. It holds secrets
 * too. It throws for a value that would not come back equal.
 *
 * @example
 * await db.insert(orders).values(snapshot(order, { omit: ['customer'] }));
 */
export const snapshot = function snapshot(self: Instance, { omit }: SnapshotOptions = {}): Instance {
  const layout = requireLayout(typeof self === 'function' ? undefined : self, 'snapshot()');
  if (omit !== undefined && !Array.isArray(omit)) {
    throw new AccessError(`snapshot(): ${quote('omit')} must be a list of the names of attributes.`);
  }
  const omitted = omit?.map((name) => bindingOf(self, name));
  const columns = columnsOf(layout);
  try {
    return writeModel(self, layout, omitted ? columns.filter(({ binding }) => !omitted.includes(binding)) : columns);
  } catch (error) {
    // The encoders give the remedy for JSON.
    const remedy = /"json: false"(?=\.$)/;
    if (!(error instanceof AntlersError && remedy.test(error.message))) throw error;
    throw new AntlersError(error.message.replace(remedy, '"transient: true"'));
  }
} as Snapshot;
