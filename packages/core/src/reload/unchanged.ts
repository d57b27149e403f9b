// Most rows of a fresh copy are as they were. Where a row is exactly the snapshot of the model in its place, that model
// is put in the data, so that the row is neither read nor matched.

import { storageOf } from '../collections/container.js';
import { isSameData } from '../collections/data.js';
import { AntlersError } from '../errors.js';
import { isKey, keyAttributeOf, keyOf } from '../identity/keys.js';
import type { Convert } from '../json/walk.js';
import { planOf } from '../kernel/build/planner.js';
import type { Layout, ResolvedAttribute } from '../kernel/class/layout.js';
import { storedValue } from '../kernel/state/slot-values.js';
import { VERSION } from '../migrations/history.js';
import { nodeOf } from '../owns/links.js';
import { contains, definitionOf, modelOf, type Schema, unwrap } from '../schema/schema-tree.js';
import { bounded, columnOf, encoderOf } from '../storage/snapshot.js';
import { isInSnapshot, takesAnyData } from '../storage/stored.js';
import { writtenVersionOf } from '../storage/upgrade.js';
import { type Class, type Instance, isPlain } from '../support/objects.js';
import { isChangeable } from './drafts.js';

interface Column {
  readonly attribute: ResolvedAttribute;
  readonly keepsPrimitives: boolean;
  /** Writes a value that has no model in it. */
  readonly encode: Convert | undefined;
  /** The class of the model, or of the array of models, that it owns. */
  readonly owned: Class | undefined;
}

interface Table {
  readonly columns: readonly Column[];
  readonly key: ResolvedAttribute | undefined;
  readonly version: number | undefined;
}

const tables = /* @__PURE__ */ new WeakMap<Layout, Table>();

function tableOf(layout: Layout): Table {
  let table = tables.get(layout);
  if (!table) {
    const columns = layout.attributes.filter(isInSnapshot).map(columnFor);
    table = { columns, key: keyAttributeOf(layout), version: writtenVersionOf(layout) };
    tables.set(layout, table);
  }
  return table;
}

const coreOf = (schema: Schema): Schema => unwrap(schema).at(-1) as Schema;

function columnFor(attribute: ResolvedAttribute): Column {
  const { stored, keepsPrimitives } = columnOf(attribute, false);
  const member = stored && coreOf(definitionOf(coreOf(stored)).element ?? stored);
  const encode = takesAnyData(attribute) ? bounded(encoderOf(stored)) : encoderOf(stored);
  return {
    attribute,
    keepsPrimitives,
    encode: stored && contains(stored, modelOf) ? undefined : encode,
    owned: attribute.options.owns && member ? modelOf(member) : undefined,
  };
}

/** A copy of the data for `root`, with models for the rows that have not changed. `stated` is the data's version. */
export function withUnchangedModels(root: Instance, layout: Layout, data: unknown, stated?: number): unknown {
  const table = tableOf(layout);
  const isPresent = isPlain(data) && (data[VERSION] ?? stated ?? 1) === (table.version ?? 1);
  return isPresent ? compare(root, table, data, false) : data;
}

/** Gives the model if the row is its snapshot and `mayBeSame`, and otherwise the row with models inside. */
function compare(model: Instance, { columns, version }: Table, row: Instance, mayBeSame: boolean): Instance {
  let isSame = mayBeSame;
  let result = row;
  let keys = version ? 1 : 0;
  for (const column of columns) {
    const { attribute, owned } = column;
    const { name, lazy } = attribute;
    const value = storedValue(model, attribute);
    const data = row[name];
    if (data !== undefined) keys++;
    if (value === undefined) isSame &&= lazy ? data === undefined : data === null;
    else if (!owned || value === null) isSame &&= isWrittenAs(column, value, data);
    else {
      const inner = Array.isArray(value)
        ? compareList(value, owned, data)
        : compareRow(value as Instance, planOf(owned).layout, data);
      if (inner !== data) result = { ...result, [name]: inner };
      isSame &&= inner === value || (Array.isArray(value) && isSameData(value, inner));
    }
  }
  return isSame && keys === Object.keys(row).length ? model : result;
}

function isWrittenAs({ keepsPrimitives, encode }: Column, value: unknown, data: unknown): boolean {
  if (keepsPrimitives && typeof value !== 'object') return value === data;
  try {
    return encode !== undefined && isSameData(encode(value), data);
  } catch (error) {
    if (error instanceof AntlersError) return false;
    throw error;
  }
}

/** It looks only into a row whose model is sure to be kept, since no other could own what is inside. */
function compareRow(model: Instance, layout: Layout, row: unknown): unknown {
  const node = nodeOf(model);
  if (node?.layout !== layout || node.link?.next || !isPlain(row)) return row;
  const table = tableOf(layout);
  const key = table.key && storedValue(model, table.key);
  if (row[VERSION] !== table.version || (table.key && row[table.key.name] !== key)) return row;
  const result = compare(model, table, row, true);
  return result === model || (result !== row && isKey(key) && isChangeable(model)) ? result : row;
}

function compareList(list: Instance[], target: Class, data: unknown): unknown {
  const models = storageOf(list);
  const { layout } = planOf(target);
  // A far longer list is mostly new, or all holes.
  if (!Array.isArray(data) || data.length > 2 * models.length + 100) return data;
  const { key } = tableOf(layout);
  let byKey: Map<unknown, Instance> | undefined;
  return data.map((row, index) => {
    const there = models[index];
    const wanted = key && (row as Instance | null)?.[key.name];
    const isElsewhere = key && isKey(wanted) && !(there && storedValue(there, key) === wanted);
    if (isElsewhere) byKey ??= new Map(models.map((each) => [keyOf(each), each]));
    const model = isElsewhere ? byKey?.get(wanted) : there;
    return model ? compareRow(model, layout, row) : row;
  });
}
