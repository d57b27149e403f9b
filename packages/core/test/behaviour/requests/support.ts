import { define, schemaOf } from 'antlers';
import * as z from 'zod';

export { holderOf, issuesOf, throughJson, thrownBy } from '../storage/support.js';

/** A class of lines. `key` adds to the options of its key. */
export const lineClass = (key = {}, more = {}) =>
  define(
    {
      id: { key: true, isa: z.string(), ...key },
      sku: { isa: z.string().min(1), required: true },
      qty: { isa: z.int().min(1), default: 1, json: 'quantity' },
      price: { is: 'ro', isa: z.int(), default: 10 },
      seen: { isa: z.boolean(), default: false, json: false },
      ...more,
    },
    { name: 'Line' },
  );

export const Line = lineClass();
export const lines = z.array(schemaOf(Line));

export const abc = () => ['a', 'b', 'c'].map((id) => new Line({ id, sku: id.toUpperCase(), seen: true }));

/** An object that owns `value`. */
export const owning = (isa, value, options = {}, classOptions = {}) =>
  new (define({ value: { ...(isa && { isa }), owns: true, ...options } }, { name: 'Order', ...classOptions }))({
    value,
  });

export const placesOf = (issues) => issues.map(({ path, code }) => `${path.join('.')} ${code}`.trim());
