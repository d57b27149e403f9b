import { lines } from './program.js';
import { type Attribute, type Check, isShape, type Shape, STATUSES, TAG } from './shapes.js';

export const ZOD_IMPORT = `import * as z from 'zod';`;

/** The checks as schemas. zod 3 shares the spelling of the plain ones. */
const ZOD_CHECKS: Record<Check, string> = {
  label: 'z.string().min(1)',
  count: 'z.number().int().min(0)',
  text: 'z.string().max(40)',
  flag: 'z.boolean()',
  status: `z.enum(${STATUSES})`,
  email: 'z.email()',
  uuid: 'z.uuid()',
  day: 'z.iso.date()',
  card: `z.literal('card')`,
  transfer: `z.literal('transfer')`,
};

/** The schema of an attribute's value. `nest` gives the schema of a nested class. */
export function zodSchema({ type, or, list }: Attribute, nest: (shape: Shape) => string): string {
  const first = isShape(type) ? nest(type) : ZOD_CHECKS[type];
  const single = or ? `z.discriminatedUnion('${TAG}', [${first}, ${nest(or)}])` : first;
  return list ? `z.array(${single})` : single;
}

/** The entries of a zod object. */
export function zodEntries(attributes: readonly Attribute[], nest: (shape: Shape) => string): string {
  return lines(attributes, (attribute) => {
    const { name, optional, fallback } = attribute;
    return `${name}: ${zodSchema(attribute, nest)}${optional ? '.optional()' : ''}${fallback ? `.default(${fallback})` : ''},`;
  });
}
