// The attribute that says which entity a model is.

import { findLayout, type Layout, type ResolvedAttribute } from '../kernel/class/layout.js';
import { storedValue } from '../kernel/state/slot-values.js';
import type { Instance } from '../support/objects.js';
import { cacheOf } from '../support/shared.js';

export type Key = string | number | bigint;

export const isKey = (value: unknown): value is Key =>
  typeof value === 'string' || typeof value === 'bigint' || Number.isFinite(value);

const keyAttributes = cacheOf<ResolvedAttribute>('keyAttributes');

export const keyAttributeOf = (layout: Layout): ResolvedAttribute | undefined => keyAttributes.get(layout);

export function noteKeyAttribute(attribute: ResolvedAttribute): void {
  keyAttributes.set(attribute.layout, attribute);
}

/** Gives `undefined` for a model whose key is unset or `null`, and for anything that has no key. */
export function keyOf(member: unknown): Key | undefined {
  const layout = typeof member === 'object' ? findLayout(member) : undefined;
  const attribute = layout && keyAttributeOf(layout);
  return ((attribute && storedValue(member as Instance, attribute)) ?? undefined) as Key | undefined;
}
