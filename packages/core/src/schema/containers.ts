// zod's containers check every member, and copy every issue at every level. These steps keep that work bounded.
import type { $ZodRawIssue } from 'zod/v4/core';
import { MOST_ISSUES } from '../errors.js';
import { isObject } from '../support/objects.js';
import { carrying, fromZod, weightOf } from './issues.js';
import {
  after,
  type Context,
  enter,
  type Frame,
  leave,
  leaveUnread,
  type Payload,
  type Step,
  type Stepped,
} from './step.js';

/** Issues from further down than this travel on as one. */
const LONGEST_PATH = 32;

const MOST_COPIED = 10 * MOST_ISSUES;

interface Container extends Frame {
  readonly payload: Payload;
  /** How many of the payload's issues have been weighed, and how many they will be when reported. */
  weighed: number;
  weight: number;
  isCutShort: boolean;
}

export function containerStep(type: string, copy: { run: Step }): Step {
  const isKeyed = type === 'object' || type === 'record';
  return (payload, context) => {
    const { value } = payload;
    const outer = context.frame;
    const frame: Container = { type, outer, pending: undefined, payload, weighed: 0, weight: 0, isCutShort: false };
    enter(frame, context);
    const result = leave(frame, context, copy.run(payload, context));
    return after(result, (settled) => {
      if (isKeyed && settled.value !== value) resetPrototype(settled.value);
      if (type === 'record') nameSymbols(settled);
      return outer?.type === 'intersection' ? settled : compacted(settled);
    });
  };
}

/** zod 4.2 assigns a key `__proto__`, which makes its value the prototype. That of a class has a constructor. */
function resetPrototype(output: unknown): void {
  const prototype = isObject(output) ? Object.getPrototypeOf(output) : Object.prototype;
  if (prototype === Object.prototype) return;
  const isOfClass = prototype && Object.hasOwn(prototype, 'constructor') && typeof prototype.constructor === 'function';
  if (!isOfClass) Reflect.setPrototypeOf(output as object, Object.prototype);
}

/** zod throws where it words the issue of an unknown key that is a symbol. */
function nameSymbols({ issues }: Payload): void {
  for (const issue of issues) {
    if (issue.code === 'unrecognized_keys' && !issue.path?.length)
      Object.assign(issue, { keys: issue.keys.map(String) });
  }
}

/** Whether there are more issues than will be reported. From then on, no member is looked at. */
export function isCutShort({ frame, parseContext }: Context): boolean {
  const container = frame as Container;
  if (container.isCutShort) return true;
  const { issues } = container.payload;
  while (container.weighed < issues.length) {
    const issue = issues[container.weighed++] as $ZodRawIssue;
    // An intersection drops a key's issue if its other side takes the key.
    const mayBeDropped = container.outer?.type === 'intersection' && isAboutOwnKeys(issue);
    if (!mayBeDropped) container.weight += weightOf(issue);
  }
  if (container.weight <= MOST_ISSUES && !parseContext.halted) return false;
  leaveUnread(container.payload);
  container.isCutShort = true;
  return true;
}

function isAboutOwnKeys({ code, path = [] }: $ZodRawIssue): boolean {
  return code === 'invalid_key' ? path.length === 1 : code === 'unrecognized_keys' && path.length === 0;
}

export function compacted(payload: Payload): Payload {
  const { issues } = payload;
  if (issues.length === 0) return payload;
  // One rule may add any number of issues, and zod passes them all as the arguments of one call.
  if (issues.length > MOST_COPIED) {
    issues.length = MOST_COPIED;
    leaveUnread(payload);
  }
  for (const issue of issues) {
    const keys = issue.code === 'unrecognized_keys' && (issue.keys as string[]);
    if (keys && keys.length > MOST_ISSUES) keys.length = MOST_ISSUES + 1;
  }
  if (issues.some(({ path = [] }) => path.length > LONGEST_PATH)) {
    const goesOn = issues.every((issue) => issue.continue);
    issues.splice(0, issues.length, { ...carrying(fromZod(issues)), continue: goesOn || undefined });
  }
  return payload;
}

/**
 * zod puts the members of a tuple that it has awaited in the wrong places. So they are run first, and zod is handed
 * the results. `replaying` makes the tuple's step from the one that all its members are to have.
 */
export function awaitingTupleStep(
  items: readonly Step[],
  rest: Step | undefined,
  replaying: (member: Step) => Step,
): Step {
  let replay: Payload[] = [];
  const run = replaying((payload) => replay.pop() ?? payload);
  return (payload, context) => {
    if (!Array.isArray(payload.value)) return run(payload, context);
    const members = payload.value.slice();
    const { parseContext, frame: outer } = context;
    const frame: Frame = { type: 'tuple', outer, pending: undefined };
    const end = rest ? Math.max(items.length, members.length) : items.length;
    const results: Payload[] = [];
    let weight = 0;
    const add = (result: Payload): void => {
      if (results.length < members.length) for (const issue of result.issues) weight += weightOf(issue);
      results.push(result);
    };
    const isDone = (): boolean => results.length === end || weight > MOST_ISSUES || parseContext.halted !== undefined;
    const next = (): Stepped => {
      const step = items[results.length] ?? (rest as Step);
      enter(frame, context);
      return leave(frame, context, step({ value: members[results.length], issues: [] }, context));
    };
    const conclude = (): Stepped => {
      if (results.length < end) results.push(leaveUnread({ value: undefined, issues: [] }));
      replay = results.reverse();
      payload.value = members;
      const result = run(payload, context);
      replay = [];
      return after(result, compacted);
    };
    const awaitRest = async (first: Stepped): Promise<Payload> => {
      add(await first);
      while (!isDone()) add(await next());
      return conclude();
    };
    while (!isDone()) {
      const result = next();
      if (result instanceof Promise) return awaitRest(result);
      add(result);
    }
    return conclude();
  };
}
