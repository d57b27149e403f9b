// Trick: each attribute gets its own way to the models in it, so that V8 sees one target at each call.
// Gain: 1.15 times (invoice-plain-parse).

import type { Runner } from '../schema/convert.js';
import { type ListHolding, refusalOfList } from '../schema/direct.js';
import { Failure } from '../support/failure.js';
import { emit } from './emit.js';

export function generateLater(find: () => Runner): Runner | undefined {
  return emit((use) => `((run) => (value) => (run ??= ${use(find)}())(value))()`);
}

export function generateList({ least, most }: ListHolding, inner: Runner, otherwise: Runner): Runner | undefined {
  return emit(
    (use) => `function (value) {
      if (!Array.isArray(value) || value.length < ${use(least)} || value.length > ${use(most)}) return ${use(otherwise)}(value);
      const members = new Array(value.length);
      for (let index = 0; index < members.length; index++) {
        const outcome = ${use(inner)}(value[index]);
        if (outcome?.constructor === ${use(Failure)}) return ${use(refusalOfList)}(value, ${use(inner)}, index, outcome);
        members[index] = outcome;
      }
      return members;
    }`,
  );
}
