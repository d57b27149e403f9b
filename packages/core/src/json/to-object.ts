import { findLayout, requireLayout } from '../kernel/class/layout.js';
import { type Instance, isPlain } from '../support/objects.js';
import type { PlainData } from '../types/data.js';
import { mayDecode, noteDecoded } from './decoded-copies.js';
import { outgoingValue } from './to-json.js';
import { convertList, convertModel, convertRecord, descend } from './walk.js';

export function toPlain(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return convertList(value, value, () => toPlain);
  if (value instanceof Set) return new Set(convertList(value, [...value], () => toPlain));
  if (value instanceof Map) return new Map(convertList(value, [...value], () => toPlain) as [unknown, unknown][]);
  if (isPlain(value))
    return convertRecord(
      value,
      () => toPlain,
      () => true,
    );
  if (value instanceof Date) return new Date(value);
  return findLayout(value) ? toObject(value) : value;
}

/**
 * The object's values as plain data, by attribute name, with nested models as plain data too. Dates, bigints, maps and
 * sets stay native. It leaves out `wo` and `weak` attributes, and lazy values that `toJSON` would.
 */
export function toObject<T extends object>(object: T): PlainData<T> {
  const { name, attributes } = requireLayout(object, 'toObject()');
  return convertModel(object as Instance, name, 'plain data', (self) => {
    const data: Instance = {};
    if (attributes.some(mayDecode)) noteDecoded(data);
    for (const attribute of attributes) {
      const value = attribute.weak || attribute.is === 'wo' ? undefined : outgoingValue(self, attribute);
      if (value !== undefined) data[attribute.name] = descend(self, attribute.name, value, toPlain);
    }
    return data;
  }) as PlainData<T>;
}
