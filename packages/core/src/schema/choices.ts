// Unions and intersections run several schemas on one value. Nested, they would double the work with every level.
// With `next: z.union([Left, Right])`, `Left` reads all of `next` before it finds its tag wrong. The models that it has
// built are then offered to `Right`. If `coerce` copies `next` they cannot be, so the rereading is counted and limited.

import { Failure } from '../support/failure.js';
import { isObject, isPlain } from '../support/objects.js';
import { compacted } from './containers.js';
import { reconcile, refuseConflict } from './intersection.js';
import { type ParseContext, pastLimit } from './parse-context.js';
import { type Result, release, reuse } from './results.js';
import { after, enter, type Frame, leave, leaveUnread, type Payload, type Step } from './step.js';

export type ChoiceType = 'union' | 'xor' | 'intersection';

/** Any input may be read so many times over, and a small one as often as comes to `SPARE_READS` values. */
const MOST_READS = 32;
const SPARE_READS = 500_000;

/** `timesRead` is an estimate, which is too low where only some options copy. So the work that is done counts as well. */
const SPARE_REREADS = 100_000;

const TOO_AMBIGUOUS = pastLimit('Nested unions read the same data too many times. Use a discriminated union');

interface Choice extends Frame {
  /** How many times over the enclosing choices have read this value, and how many times this one has. */
  readonly timesRead: number;
  tries: number;
  /** Whether an option has failed after it had read models inside a model. */
  isCostly: boolean;
  /** The option that has passed, or the left side of an intersection, and the instances that it has built. */
  first: Payload | undefined;
  built: Result[] | undefined;
}

export function choiceStep(type: ChoiceType, run: Step): Step {
  return (payload, context) => {
    const { parseContext, frame: outer } = context;
    const { timesRead } = parseContext;
    const { value } = payload;
    limitRereading(parseContext, value);
    parseContext.deepestUnion = Math.max(parseContext.deepestUnion, ++parseContext.openUnions);
    const choice: Choice = {
      type,
      outer,
      pending: undefined,
      timesRead,
      tries: 1,
      isCostly: false,
      first: undefined,
      built: undefined,
    };
    enter(choice, context);
    return after(leave(choice, context, run(payload, context)), (settled) => {
      endChoice(parseContext, choice, value);
      if (type !== 'intersection') return settled;
      refuseConflict(settled, value);
      return outer?.type === type ? settled : compacted(settled);
    });
  };
}

/** `findStep` is called when the option is first tried, since a schema may be recursive. */
export function optionStep(findStep: () => Step): Step {
  let step: Step | undefined;
  return (payload, context) => {
    const { parseContext } = context;
    const choice = context.frame as Choice;
    if (choice.first && choice.type === 'union') return payload;
    if (parseContext.halted) return leaveUnread(payload);
    const { count, deepestUnion, openUnions } = parseContext;
    const mark = parseContext.tentative.length;
    parseContext.deepestUnion = openUnions;
    parseContext.timesRead = choice.timesRead * choice.tries;
    step ??= findStep();
    return after(step(payload, context), (result) => {
      // An option that finds the inner models known gets no further than the next union.
      if (parseContext.deepestUnion > openUnions + 1) choice.tries++;
      parseContext.deepestUnion = Math.max(parseContext.deepestUnion, deepestUnion);
      const passes = result.issues.length === 0;
      if (choice.type === 'intersection') {
        if (choice.first) reconcile(choice.first, result, parseContext);
        choice.first = result;
        return result;
      }
      if (passes) choice.first = result;
      else choice.isCostly ||= parseContext.count > count + 1;
      if (passes && choice.type === 'union') return result;
      const built = release(parseContext, mark);
      if (passes) choice.built = built;
      parseContext.count = count;
      return result;
    });
  };
}

/** For a pipe that recurs in both its stages, and so reads each level twice as often as the one above. */
export function doublingStep(run: Step): Step {
  return (payload, context) => {
    const { parseContext } = context;
    const { timesRead } = parseContext;
    limitRereading(parseContext, payload.value);
    if (parseContext.halted) return leaveUnread(payload);
    parseContext.timesRead = 2 * timesRead;
    return after(run(payload, context), (result) => {
      parseContext.timesRead = timesRead;
      return result;
    });
  };
}

function endChoice(parseContext: ParseContext, { timesRead, first, built, isCostly }: Choice, value: unknown): void {
  parseContext.timesRead = timesRead;
  if (built) reuse(parseContext, built);
  if (--parseContext.openUnions === 0) {
    parseContext.known = parseContext.merges = undefined;
    if (parseContext.tentative.length > 0) parseContext.tentative.length = 0;
  } else if (first && !isCostly && isObject(value)) {
    // To find these failures again is cheaper than to keep them for each member of a long list.
    const kept = parseContext.known?.get(value)?.filter(({ outcome }) => !(outcome instanceof Failure));
    if (kept?.length) parseContext.known?.set(value, kept);
    else parseContext.known?.delete(value);
  }
}

/** What is known of a value is lost where `coerce` or the like copies it, so a copy counts as read in every way. */
function limitRereading(parseContext: ParseContext, value: unknown): void {
  const { timesRead } = parseContext;
  if (timesRead === 1 || !isObject(value)) return;
  const rereads = ++parseContext.rereads;
  if (timesRead <= MOST_READS && rereads <= SPARE_REREADS) return;
  parseContext.inputCount ??= countInput(parseContext.input);
  const { visits, size } = parseContext.inputCount;
  const count = (visits.get(value) ?? Infinity) + 1;
  if (count < Infinity) visits.set(value, count);
  const isReadTooOften = Math.min(timesRead, count) > Math.max(MOST_READS, SPARE_READS / size);
  if (isReadTooOften || rereads > Math.max(SPARE_REREADS, MOST_READS * size)) parseContext.halted ??= TOO_AMBIGUOUS;
}

function countInput(input: unknown): NonNullable<ParseContext['inputCount']> {
  const visits = new Map<unknown, number>([[input, 0]]);
  let size = 1;
  for (const value of visits.keys()) {
    const isList = Array.isArray(value) || value instanceof Map || value instanceof Set;
    for (const member of isList ? value.values() : isPlain(value) ? Object.values(value) : []) {
      size += typeof member === 'string' ? 1 + member.length / 16 : 1;
      if (isObject(member)) visits.set(member, 0);
    }
  }
  return { size, visits };
}
