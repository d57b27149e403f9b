import { antlersAccessor, antlersDefine } from '../programs/antlers.js';
import { arkType } from '../programs/arktype.js';
import { invoice, richInvoice } from '../programs/invoices.js';
import type { DataLibrary } from '../programs/library.js';
import { constructing, parsing, serializing } from '../programs/operations.js';
import { compiledZod, effect, withZodPatterns } from '../programs/peers.js';
import type { Program } from '../programs/program.js';
import { atMost, type Case, subjectsOf } from './case.js';

const styles = [antlersDefine, antlersAccessor];

const ROUTES = [
  ['parse', parsing],
  ['new', constructing],
] as const;

const building = ROUTES.flatMap(([route, write]): Case[] => [
  {
    id: `invoice-plain-${route}`,
    title: `${route}: an invoice with a party, two tags and eight rows`,
    measure: 'time',
    subjects: subjectsOf([compiledZod, ...styles, arkType, effect], (library) => write(library, invoice)),
    targets: [atMost('invoice', antlersDefine, 2, compiledZod), atMost('invoice', antlersAccessor, 3, compiledZod)],
  },
  {
    id: `invoice-rich-${route}`,
    title: `${route}: the invoice with formats, optional keys and a union`,
    measure: 'time',
    subjects: subjectsOf([compiledZod, ...styles, arkType, withZodPatterns(effect)], (library) =>
      write(library, richInvoice),
    ),
    targets: styles.map((style) => atMost('richInvoice', style, 3, compiledZod)),
  },
]);

/** The function for storage, beside the method for clients that it is measured against. */
function storing(
  name: string,
  method: string,
  write: (library: DataLibrary) => Program,
  instead: Partial<DataLibrary>,
): Case {
  const pairs = styles.map((style) => {
    const baseline = `${style.name}: ${method}`;
    const imports = `${style.imports}\nimport { ${name} } from 'antlers';`;
    return [
      { name: baseline, baseline, program: write(style) },
      { name: `${style.name}: ${name}`, baseline, program: write({ ...style, ...instead, imports }) },
    ] as const;
  });
  return {
    id: `invoice-${name}`,
    title: `${name} of the invoice, beside ${method}`,
    measure: 'time',
    subjects: pairs.flat(),
    targets: pairs.map(([forClients, forStorage]) => atMost('storage', forStorage, 1.5, forClients)),
  };
}

export const invoiceCases = [
  ...building,
  storing('restore', 'parse', (library) => parsing(library, invoice), {
    parse: (Class, row) => `restore(${Class}, ${row})`,
  }),
  storing('snapshot', 'toJSON', (library) => serializing(library, invoice), {
    toJSON: (_Class, object) => `snapshot(${object})`,
  }),
];
