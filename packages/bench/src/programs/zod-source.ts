import { lines } from './program.js';
import { type Attribute, type Check, isShape, type Shape, STATUSES } from './shapes.js';

/** The checks as schemas, in a spelling that zod 3 and zod 4 share. */
export const ZOD_CHECKS: Record<Check, string> = {
  label: 'z.string().min(1)',
  count: 'z.number().int().min(0)',
  text: 'z.string().max(40)',
  flag: 'z.boolean()',
  status: `z.enum(${STATUSES})`,
};

/** The entries of a zod object. `nest` gives the schema of a nested class. */
export function zodEntries(attributes: readonly Attribute[], nest: (shape: Shape) => string): string {
  return lines(attributes, ({ name, type, list, fallback }) => {
    const schema = isShape(type) ? nest(type) : ZOD_CHECKS[type];
    return `${name}: ${list ? `z.array(${schema})` : schema}${fallback ? `.default(${fallback})` : ''},`;
  });
}
