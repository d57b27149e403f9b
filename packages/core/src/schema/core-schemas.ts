// The schemas that antlers makes for its own use. Made of zod's core, they bring no classic zod into a bundle.
import * as core from 'zod/v4/core';
import { en } from 'zod/v4/locales';
import type { Schema } from './schema-tree.js';

// Only classic zod does this by itself. Without it, every message of zod's would be "Invalid input".
if (!core.config().localeError) core.config(en());

export const anySchema = (): Schema => new core.$ZodAny({ type: 'any' });

export const unknownSchema = (): Schema => new core.$ZodUnknown({ type: 'unknown' });

export const arraySchema = (element: Schema): Schema => new core.$ZodArray({ type: 'array', element });

export const tupleSchema = (items: Schema[]): Schema => new core.$ZodTuple({ type: 'tuple', items, rest: null });

export const unionSchema = (options: readonly Schema[]): Schema => new core.$ZodUnion({ type: 'union', options });

export const lazySchema = (getter: () => Schema): Schema => new core.$ZodLazy({ type: 'lazy', getter });

export function customSchema(test: (value: unknown) => boolean, error?: string | core.$ZodErrorMap): Schema {
  return core._custom(core.$ZodCustom, test, { error });
}

type Transform = (value: unknown, payload: core.ParsePayload) => unknown;

export function codecSchema(input: Schema, out: Schema, transform: Transform, reverseTransform: Transform): Schema {
  return new core.$ZodCodec({ type: 'pipe', in: input, out, transform, reverseTransform });
}
