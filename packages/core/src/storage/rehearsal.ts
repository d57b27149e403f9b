// Finds out whether a value would come back from what was written for it. No model is built for that.

import type { Issue } from '../errors.js';
import { type Convert, descend, refuse } from '../json/walk.js';
import type { InputField } from '../kernel/build/input-spec.js';
import { planOf } from '../kernel/build/planner.js';
import type { ResolvedAttribute } from '../kernel/class/layout.js';
import { type Check, checksFor } from '../schema/check.js';
import { inNewParse } from '../schema/parse-context.js';
import type { Schema } from '../schema/schema-tree.js';
import { forRestore } from '../schema/stored-form.js';
import { isFailure, issuesOf, type Path } from '../support/failure.js';
import { type Instance, kindOf } from '../support/objects.js';
import type { Isa } from '../types/isa.js';
import { type Difference, differenceOf } from './difference.js';
import { createReader } from './reader.js';
import { explainedError } from './stored.js';

export const rehearsal: {
  /** While a rehearsal is under way: the model that each piece of data was written for. */
  origins: Map<unknown, Instance> | undefined;
  /** In the middle of a write, values need not be valid. Then this is called in place of refusing one. */
  onDoubt: (() => void) | undefined;
} = { origins: undefined, onDoubt: undefined };

/** Stands for a model of another class than the one that was written, which takes the same data. */
class Lookalike {
  constructor(readonly name: string) {}
}

const reader = /* @__PURE__ */ createReader({
  assemble: ({ layout }) => new Lookalike(layout.name),
  runnerOf:
    ({ plan, readPlainly }) =>
    (data) => {
      const origin = rehearsal.origins?.get(data);
      return origin?.constructor === plan.target ? origin : readPlainly(data);
    },
});

/** What reads a part of an attribute's value back, given that part of the result of `forSnapshot`. */
export function checkOfPart(stored: Schema): Check {
  return checksFor(reader.modelRunner)(forRestore(stored) as Isa, true);
}

function checkOfWhole({ layout, name }: ResolvedAttribute): Check {
  const [inputField] = reader.inputSpecOf(planOf(layout.metaclass.target)).byKey.get(name) as [InputField];
  return inputField.check;
}

/** Writes a value, reads it back, and refuses it unless the two are equal. `check` is for a part of the value. */
export function writeAndCompare(attribute: ResolvedAttribute, value: unknown, write: Convert, check?: Check): unknown {
  const { origins, onDoubt } = rehearsal;
  rehearsal.origins ??= new Map();
  try {
    const data = write(value);
    const read = inNewParse(0, (check ?? checkOfWhole(attribute)).run, data);
    if (isFailure(read) && !onDoubt) refuseUnread(data, issuesOf(read)[0] as Issue);
    const difference = differenceOf(value, read);
    if (difference && !onDoubt) refuseAt(difference.path, reasonFor(difference));
    if (difference) onDoubt?.();
    return data;
  } catch (error) {
    throw explainedError(attribute, error);
  } finally {
    rehearsal.origins = origins;
  }
}

const SUBCLASS = 'Name each class in a discriminated union, with a literal tag of its own';

function refuseUnread(data: unknown, { path, code, message }: Issue): never {
  // Only a subclass has keys that its schema does not know, or values that a model's own attribute refuses.
  let part = data;
  for (let length = 0; length < path.length; length++) {
    const origin = rehearsal.origins?.get(part);
    if (origin && code !== 'limit') {
      refuseAt(path.slice(0, length), `its schema would not read a ${kindOf(origin)} back. ${SUBCLASS}`);
    }
    part = (part as Instance | undefined)?.[path[length] as string];
  }
  return refuseAt(
    path,
    `restore() would refuse it (${message}). If it was changed in place, add "owns". ` +
      'If its schema converts it, put the rules after the conversion, or use a codec',
  );
}

function reasonFor({ saved, read }: Difference): string {
  if (read instanceof Lookalike) return `this ${kindOf(saved)} would come back as a ${read.name}. ${SUBCLASS}`;
  return kindOf(saved) === kindOf(read)
    ? 'it would come back changed. Give it a schema or a codec that loses nothing'
    : `this ${kindOf(saved)} would come back as ${kindOf(read)}. Give it a schema that reads it in one way only, or a codec`;
}

function refuseAt([key, ...rest]: Path, reason: string): never {
  if (key === undefined) refuse(reason);
  return descend({}, key, undefined, () => refuseAt(rest, reason)) as never;
}
