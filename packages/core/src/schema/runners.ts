import { Deferred } from '../support/failure.js';
import { refuseToWait } from './guards.js';
import { instrumenterFor, type Mode, type Origin } from './instrumented.js';
import { fromZod, noteUndescribed } from './issues.js';
import { current, type ParseContext } from './parse-context.js';
import type { Schema } from './schema-tree.js';
import type { Context, Payload, Step } from './step.js';

/** Gives a value, a `Failure`, or in an awaited check a `Deferred` one. Without `parseContext`, it joins the current one. */
export type Reader = (value: unknown, parseContext?: ParseContext) => unknown;

const outcomeOf = ({ value, issues }: Payload): unknown => (issues.length > 0 ? fromZod(issues) : value);

/** Gives the function that makes the readers of one mode. */
export function readersFor(mode: Mode): (schema: Schema, origin: Origin) => Reader {
  const { isAsync } = mode;
  const stepOf = instrumenterFor(mode);
  return (schema, origin) => {
    let step: Step | undefined;
    return (value, parseContext = current.parseContext as ParseContext) => {
      step ??= stepOf(schema, origin);
      const context: Context = { async: isAsync, error: noteUndescribed, parseContext, frame: undefined };
      const result = step({ value, issues: [] }, context);
      if (!(result instanceof Promise)) return outcomeOf(result);
      return isAsync ? new Deferred(result.then((settled) => [outcomeOf(settled)])) : refuseToWait(result);
    };
  };
}
