import { inspect } from 'node:util';
import { define, schemaOf } from 'antlers';
import * as classic from 'zod';
import * as mini from 'zod/mini';

export const FLAVOURS = { classic, mini };

/** A text that two values share if they are equal, down to `-0`, holes and frozen containers. */
export function show(value) {
  const text = inspect(value, { depth: null, sorted: true, maxArrayLength: null, breakLength: Infinity });
  return typeof value === 'object' && value !== null && Object.isFrozen(value) ? `frozen ${text}` : text;
}

/** Evaluates the source of a random schema. `spy` may watch the schemas that antlers reads in a way of its own. */
export function evaluate(source, flavour, { isAsync = false, spy = (_kind, schema) => schema } = {}) {
  const z = FLAVOURS[flavour];
  const names = {
    z,
    // Blind to freezing, since `z.readonly` freezes its input, which the next route is then given.
    odd: (value) => show(value).replace(/^frozen /, '').length % 4 !== 0,
    seen: ({ code, input, path, inst }) => `own ${code} ${typeof input} ${path?.length > 1} ${inst?._zod.def.type}`,
    later: (callback) => (isAsync ? async (value) => callback(value) : callback),
    catchall: (object, rest) => (flavour === 'mini' ? z.catchall(object, rest) : object.catchall(rest)),
    derived: (object, how, part) => (flavour === 'mini' ? z[how](object, part) : object[how](part)),
    preprocess: z.preprocess ?? ((change, schema) => z.pipe(z.transform(change), schema)),
    model: ({ a, b }) =>
      spy('model', schemaOf(define({ a: { isa: a, required: true }, b: { isa: b } }, { name: 'Inner' }))),
    wire: (schema) => spy('wire', schema),
    codec: (schema) => spy('codec', schema),
  };
  return new Function(...Object.keys(names), `return ${source}`)(...Object.values(names));
}

export const ROUNDS = (quick) => Number(process.env.ANTLERS_OPERATIONS ?? quick);
export const FIRST_SEED = Number(process.env.ANTLERS_SEED ?? 1);

/** A long round must not starve the test runner's own messages. */
export const pause = () => new Promise((resolve) => setImmediate(resolve));
