// Between Hono and antlers. Every error is answered with `{ issues: [{ path, code, message }] }`.
import { sValidator } from '@hono/standard-validator';
import { ValidationError } from 'antlers';
import type { Context } from 'hono';
import { HTTPException } from 'hono/http-exception';
import * as z from 'zod';
import { StaleError } from './store.js';

export const NOT_FOUND = new HTTPException(404, { message: 'There is nothing here' });

export function found<T>(value: T | undefined): T {
  if (value === undefined) throw NOT_FOUND;
  return value;
}

export const byId = sValidator('param', z.object({ id: z.uuid() }), (result) => {
  if (!result.success) throw NOT_FOUND;
});

/** Hono's own refusal would repeat the body, password and all. And it would take a body of another type for `{}`. */
export const body = <Schema extends z.ZodType>(schema: Schema) =>
  sValidator('json', schema, (result, c) => {
    const isJson = /^application\/(merge-patch\+)?json\b/.test(c.req.header('content-type') ?? '');
    if (!isJson) throw new HTTPException(415, { message: 'Send the body as application/json' });
    if (!result.success) throw ValidationError.from(result.error);
  });

export function answerError(error: Error, c: Context): Response {
  const only = (code: string, message: string, ...path: string[]) => ({ issues: [{ path, code, message }] });
  if (error instanceof ValidationError) return c.json({ issues: error.issues }, 422);
  if (error instanceof StaleError) return c.json(only('conflict', error.message, 'version'), 409);
  if (error instanceof HTTPException) return c.json(only('request', error.message), error.status);
  console.error(error);
  return c.json(only('server', 'The server has failed'), 500);
}
