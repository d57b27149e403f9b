// The schemas of stored values: what is left of an `isa` once everything that converts a value has run.
import * as core from 'zod/v4/core';
import { isFailure } from '../support/failure.js';
import { isObject, kindOf } from '../support/objects.js';
import { createCheck } from './check.js';
import { asSchema, forStored } from './convert.js';
import { anySchema, customSchema, unionSchema } from './core-schemas.js';
import {
  contains,
  definitionOf,
  isCodec,
  isOptional,
  isTransform,
  mayContain,
  modelOf,
  overSchemas,
  type Schema,
  withChildren,
  withParts,
} from './schema-tree.js';
import { hasOverwrite, isLeaf, isTaggedBy, rulesOf } from './shapes.js';

/** Whether this very schema may give something other than the value that it takes. */
export function converts(schema: Schema): boolean {
  const { type, coerce } = definitionOf(schema);
  return Boolean(coerce) || /^(pipe|transform|prefault|catch|success)$/.test(type) || hasOverwrite(schema);
}

/** A codec, or a pipe that can be run backwards through one. */
export function isReversible(schema: Schema): boolean {
  const { in: input } = definitionOf(schema);
  return isCodec(schema) || (input !== undefined && contains(input, isCodec) && !contains(schema, isTransform));
}

/** The schema that directs how a snapshot is written. It keeps codecs and models, and converts nothing else. */
export const forSnapshot: (schema: Schema) => Schema = /* @__PURE__ */ overSchemas((schema) => {
  const { type, in: input, out, innerType, options } = definitionOf(schema);
  if (type === 'custom' || modelOf(schema) || isReversible(schema) || !contains(schema, converts)) return schema;
  const checks = rulesOf(schema);
  const checked = (...choices: Schema[]): Schema => {
    const [only] = choices as [Schema];
    return choices.length === 1 && checks.length === 0 ? only : withParts(unionSchema(choices), { checks });
  };
  if (type === 'transform') return checked(new core.$ZodOptional({ type: 'optional', innerType: anySchema() }));
  if (type === 'success') return checked(new core.$ZodBoolean({ type: 'boolean' }));
  if (input && out) {
    const isFilter = isLeaf(input) && isLeaf(out) && !converts(out);
    return checked(isFilter ? new core.$ZodPipe({ type: 'pipe', in: forSnapshot(input), out }) : forSnapshot(out));
  }
  if (innerType && type === 'prefault') {
    return checked(
      new core.$ZodDefault({
        type: 'default',
        innerType: forSnapshot(innerType),
        get defaultValue() {
          return core.safeParse(schema, undefined).data;
        },
      }),
    );
  }
  if (innerType && type === 'catch') {
    // The fallback need not pass the schema that it stands in for.
    const isFallback = (value: unknown): boolean => Object.is(core.safeParse(schema, value).data, value);
    return withParts(checked(forSnapshot(innerType), customSchema(isFallback)), { error: ofCaughtSchema });
  }
  if (options && !keepsItsWayOfChoosing(schema)) return checked(...options.map(forSnapshot));
  return withParts(withChildren(schema, forSnapshot), { checks, coerce: false });
});

/** The message of the schema under a `.catch()`. Issues inside the value are reported as they are. */
function ofCaughtSchema({ errors }: { errors?: core.$ZodIssue[][] }): string | undefined {
  const first = errors?.[0]?.[0];
  if (first?.path.length !== 0) return undefined;
  return `${first.message}. A .catch() does not apply to stored data, so change the value in a migration`;
}

/** Whether nothing in a result of `forSnapshot` bounds the plain data that it takes. An array may be all holes. */
export function isOpenEnded(root: Schema): boolean {
  const takesHoles = (schema: Schema): boolean => {
    const { element, rest } = definitionOf(schema);
    const member = element ?? rest;
    return !!member && isOptional(member, 'input');
  };
  if (contains(root, (schema) => /^(any|unknown)$/.test(definitionOf(schema).type) || takesHoles(schema))) return true;
  // What recurs through a model is counted there.
  return mayContain(root, () => false) && !contains(root, modelOf);
}

/** A union cannot choose by a tag that a snapshot has under another name, nor by what a transform has used up. */
function keepsItsWayOfChoosing(union: Schema): boolean {
  const { discriminator, options = [] } = definitionOf(union);
  return discriminator === undefined
    ? !contains(union, isTransform)
    : options.every((option) => isTaggedBy(option, discriminator, (tag) => !contains(tag, converts)));
}

/** The schema that reads a snapshot, given the result of `forSnapshot`. A codec also takes a decoded value. */
export const forRestore: (schema: Schema) => Schema = /* @__PURE__ */ overSchemas((schema) => {
  if (modelOf(schema) || !contains(schema, isCodec)) return schema;
  if (!isReversible(schema)) return withChildren(schema, forRestore);
  const written = createCheck(schema, true);
  const decoded = createCheck(forStored(schema), false);
  // Where both sides are numbers, say, a number is always the written side.
  const isOfAnotherKind = (value: unknown): boolean =>
    isObject(value) || kindOf(core.safeEncode(schema, value).data ?? value) !== kindOf(value);
  return asSchema((value) => {
    const outcome = written.run(value);
    if (!isFailure(outcome) || isFailure(decoded.run(value)) || !isOfAnotherKind(value)) return outcome;
    // A driver's `Buffer` passes for a `Uint8Array`, but only what the codec makes itself comes back from a snapshot.
    return ArrayBuffer.isView(value) ? written.run(core.safeEncode(schema, value).data) : value;
  });
});
