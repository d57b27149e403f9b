import type { ParseContextInternal, ParsePayload } from 'zod/v4/core';
import { Failure } from '../support/failure.js';
import { abandon } from './awaited-parse.js';
import { carrying } from './issues.js';
import { type ParseContext, watchStack } from './parse-context.js';
import { definitionOf, type Schema } from './schema-tree.js';

export type Payload = ParsePayload;

/** zod hands this on to every schema inside the one that was called. */
export interface Context extends ParseContextInternal {
  readonly parseContext: ParseContext;
  /** The container or union whose children are being run. */
  frame: Frame | undefined;
}

/** One run of a schema that has several children. */
export interface Frame {
  readonly type: string;
  readonly outer: Frame | undefined;
  /** The latest child that has to be awaited. */
  pending: Promise<Payload> | undefined;
}

export type Stepped = Payload | Promise<Payload>;

/** What zod calls to run a schema. */
export type Step = (payload: Payload, context: Context) => Stepped;

export function after(result: Stepped, next: (payload: Payload) => Stepped): Stepped {
  return result instanceof Promise ? result.then(next) : next(result);
}

/** Comes before a schema whose children are to find `frame`. To wrap the schema instead would take more of the stack. */
export function enter(frame: Frame, context: Context): void {
  watchStack(context.parseContext);
  context.parseContext.nesting++;
  context.frame = frame;
}

export function leave(frame: Frame, context: Context, result: Stepped): Stepped {
  context.parseContext.nesting--;
  context.frame = frame.outer;
  return result;
}

/** Stands for the issues of what was not looked at. */
const LEFT_UNREAD = new Failure([], true);

/** Marks a value as not wholly checked, so that no refinement is run on it. */
export function leaveUnread(payload: Payload): Payload {
  payload.issues.push({ ...carrying(LEFT_UNREAD), continue: false });
  return payload;
}

/** Runs the children of a frame one after another, where zod would start them all at once. It never rejects. */
export function inTurn(step: Step): Step {
  return (payload, context) => {
    const frame = context.frame as Frame;
    const result = frame.pending
      ? frame.pending.then(() => {
          context.frame = frame;
          return step(payload, context);
        })
      : step(payload, context);
    if (!(result instanceof Promise)) return result;
    frame.pending = result.catch((error) => {
      abandon(context.parseContext, error);
      return leaveUnread(payload);
    });
    return frame.pending;
  };
}

/** Looks like `schema` to the zod schema that holds it, and runs as `run`. */
export function standIn(schema: Schema, run: Step, more?: PropertyDescriptorMap): Schema {
  // This throws a clear error for what is no schema.
  definitionOf(schema);
  return { _zod: Object.create(schema._zod, { run: { value: run }, ...more }) } as Schema;
}
