// `new` reads nested data as `parse` does. What `toObject` has made is the exception: its codecs have run already.

import { type Validator, validateInputField } from '../kernel/build/input-spec.js';
import { planOf } from '../kernel/build/planner.js';
import type { ResolvedAttribute } from '../kernel/class/layout.js';
import { validate } from '../kernel/state/validate.js';
import { plainCopies } from '../schema/check.js';
import { isZod } from '../schema/isa.js';
import { descriptionOf } from '../schema/models.js';
import { current, type ParseContext } from '../schema/parse-context.js';
import { isCodec, mayContain, modelOf, type Schema } from '../schema/schema-tree.js';
import type { Class } from '../support/objects.js';
import { share } from '../support/shared.js';
import { decode } from './decode.js';

const decodedCopies = share('decodedCopies', new WeakSet<object>());

const decoding = new WeakMap<ResolvedAttribute, boolean>();

/** Whether an attribute has a codec, or a model that may have one. */
export function mayDecode(attribute: ResolvedAttribute): boolean {
  if (!decoding.has(attribute)) {
    const { isa } = attribute;
    // An arrow function is not called, since it may name a class that is not defined yet.
    decoding.set(
      attribute,
      (typeof isa === 'function' && (!isa.prototype || descriptionOf(isa) !== undefined)) ||
        (isZod(isa) && mayContain(isa, isCodecOrModel)),
    );
  }
  return decoding.get(attribute) as boolean;
}

const isCodecOrModel = (schema: Schema): unknown => isCodec(schema) || modelOf(schema);

export function noteDecoded(data: object): void {
  decodedCopies.add(data);
  plainCopies.read ??= readDecoded;
}

function readDecoded(target: Class, data: unknown): unknown {
  if (!decodedCopies.has(data as object)) return undefined;
  return decode(planOf(target), data, current.parseContext as ParseContext, validateDecoded);
}

const validateDecoded: Validator = (inputField, input) =>
  input !== undefined && mayDecode(inputField.attribute)
    ? validate(inputField.attribute, input)
    : validateInputField(inputField, input);
