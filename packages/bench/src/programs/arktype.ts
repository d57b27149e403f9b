import { PLAIN_COMPILER } from './hand-written.js';
import type { DataLibrary } from './library.js';
import { peer } from './peers.js';
import { lines } from './program.js';
import { type Attribute, allAttributes, type Check, isShape } from './shapes.js';

const ARK_CHECKS: Record<Check, string> = {
  label: `type('string >= 1')`,
  count: `type('number.integer >= 0')`,
  text: `type('string <= 40')`,
  flag: `type('boolean')`,
  status: `type("'new' | 'open' | 'closed'")`,
  email: `type('string.email')`,
  uuid: `type('string.uuid')`,
  day: `type('string.date.iso')`,
  card: `type("'card'")`,
  transfer: `type("'transfer'")`,
};

function entry({ name, type, or, list, optional }: Attribute): string {
  const first = isShape(type) ? type.name : ARK_CHECKS[type];
  return `'${name}${optional ? '?' : ''}': ${first}${or ? `.or(${or.name})` : ''}${list ? '.array()' : ''},`;
}

const asserted = (Class: string, row: string) => `${Class}.assert(${row})`;

/** It checks its input in place and gives it back, so it builds nothing. */
export const arkType = {
  name: 'ArkType',
  compiler: PLAIN_COMPILER,
  imports: `import { type } from ${peer('arktype')};`,
  refuses: 'values and keys',
  declare: (shape) => `const ${shape.name} = type({
'+': 'reject',
${lines(allAttributes(shape), entry)}
})${shape.invariant ? `.narrow((self) => ${shape.invariant.holds})` : ''};`,
  construct: asserted,
  parse: asserted,
} satisfies Partial<DataLibrary>;
