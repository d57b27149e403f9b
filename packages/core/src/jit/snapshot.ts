// `snapshot`, for one class.

import { storageOf } from '../collections/container.js';
import { type Convert, descend } from '../json/walk.js';
import { EMPTY, storedValue } from '../kernel/state/slot-values.js';
import { createCheck } from '../schema/check.js';
import { CONSTRUCTION } from '../schema/models.js';
import { definitionOf, innerOf, isSizeCheck, modelOf, type Schema, sizesOf } from '../schema/schema-tree.js';
import { isLeaf } from '../schema/shapes.js';
import type { Column, WriterFinder } from '../storage/hooks.js';
import { rehearsal } from '../storage/rehearsal.js';
import { type Instance, quote } from '../support/objects.js';
import type { Isa } from '../types/isa.js';
import { isReadKnown, slotSource } from './cases.js';
import { emit, type Use } from './emit.js';

const isPrimitiveSource = (value: string): string =>
  `(typeof ${value} === "string" || typeof ${value} === "boolean" || Number.isFinite(${value}))`;

export function generateWriter(
  columns: readonly Column[],
  findWriter: WriterFinder,
): ((self: Instance) => Instance) | undefined {
  return emit((use) => {
    const steps = columns.map(({ attribute, stored, write, keepsPrimitives, blank }) => {
      const key = quote(attribute.name);
      const convert = (stored && attribute.is !== 'wo' && generateConverter(stored, findWriter, write)) || write;
      const isInSlot = isReadKnown(attribute) && !attribute.boxed;
      return `
        value = ${isInSlot ? slotSource(use, attribute) : `${use(storedValue)}(self, ${use(attribute)})`};
        if (${keepsPrimitives} && ${isPrimitiveSource('value')}) data[${key}] = value;
        else if (value !== undefined && value !== ${use(EMPTY)}) data[${key}] = ${use(descend)}(self, ${key}, value, ${use(convert)});
        ${blank ? `else data[${key}] = ${use(descend)}(self, ${key}, undefined, ${use(blank)});` : ''}`;
    });
    return `function (self) { const data = {}; let value; ${steps.join('')} return data; }`;
  });
}

/** Writes a model, a list of models or a list of primitives, if it is sure to come back. All else goes to `write`. */
function generateConverter(schema: Schema, findWriter: WriterFinder, write: Convert): Convert | undefined {
  const { type, checks = [], element } = definitionOf(schema);
  if (!checks.every((check) => element && isSizeCheck(check))) return undefined;
  if (/^(optional|nullable|default)$/.test(type))
    return generateConverter(innerOf(schema) as Schema, findWriter, write);
  const member = element ?? schema;
  const target = definitionOf(member).checks?.length ? undefined : modelOf(member);
  const shortcut = element && isLeaf(element) ? createCheck(element as Isa, false).shortcut : undefined;
  if (!target && !shortcut) return undefined;
  return emit((use) => {
    const plainly = `return ${use(write)}(value)`;
    const isSure = (part: string): string =>
      target
        ? `${part}?.constructor === ${use(target)} && ${part}[${use(CONSTRUCTION)}] !== undefined`
        : `${isPrimitiveSource(part)} && ${use(shortcut)}(${part})`;
    const steps = element
      ? listSource(use, schema, isSure('list[index]'), plainly, target !== undefined)
      : `if (!(${isSure('value')})) ${plainly}; return writeModel(value);`;
    return `((writeModel) => function (value) {
      if (${use(rehearsal)}.origins !== undefined) ${plainly};
      ${target ? `writeModel ??= ${use(findWriter)}(${use(target)});` : ''}
      ${steps}
    })()`;
  });
}

function listSource(use: Use, schema: Schema, isSureMember: string, plainly: string, holdsModels: boolean): string {
  const [least, most] = sizesOf([schema]);
  return `
    const list = ${use(storageOf)}(value);
    if (!Array.isArray(list) || list.length < ${use(least)} || list.length > ${use(most)}) ${plainly};
    if (Object.getPrototypeOf(list) !== Array.prototype) ${plainly};
    if (list === value && Object.values(list).length !== list.length) ${plainly};
    for (let index = 0; index < list.length; index++) if (!(${isSureMember})) ${plainly};
    const data = list.slice();
    ${holdsModels ? `for (let index = 0; index < data.length; index++) data[index] = ${use(descend)}(value, index, data[index], writeModel);` : ''}
    return data;`;
}
