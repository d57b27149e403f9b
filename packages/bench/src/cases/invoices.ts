import { antlersAccessor, antlersDefine } from '../programs/antlers.js';
import { arkType } from '../programs/arktype.js';
import { invoice, richInvoice } from '../programs/invoices.js';
import type { DataLibrary } from '../programs/library.js';
import { constructing, parsing, serializing } from '../programs/operations.js';
import { compiledZod, effect, withZodPatterns } from '../programs/peers.js';
import { allowing, atMost, type Case, NESTED_ALLOWANCE, subjectsOf } from './case.js';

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
    subjects: allowing(
      NESTED_ALLOWANCE,
      subjectsOf([compiledZod, ...styles, arkType, effect], (library) => write(library, invoice)),
    ),
    targets: [],
  },
  {
    id: `invoice-rich-${route}`,
    title: `${route}: the invoice with formats, optional keys and a union`,
    measure: 'time',
    subjects: allowing(
      NESTED_ALLOWANCE,
      subjectsOf([compiledZod, ...styles, arkType, withZodPatterns(effect)], (library) => write(library, richInvoice)),
    ),
    targets: styles.map((style) => atMost('richInvoice', style, 3, compiledZod)),
  },
]);

const importing = (name: string, library: DataLibrary): DataLibrary => ({
  ...library,
  imports: `${library.imports}\nimport { ${name} } from 'antlers';`,
});

/** Each of the invoice's classes has a `BUILD`. */
const withBuild = (library: DataLibrary): DataLibrary => ({
  ...library,
  imports: `${library.imports}\nlet builds = 0;`,
  declare: (shape, isParent) => library.declare({ ...shape, methods: 'BUILD() { builds++; }' }, isParent),
});

const RESTORED = [
  ...styles.map((library) => ({ name: library.name, library, minified: false })),
  { name: `${antlersAccessor.name}, minified`, library: antlersAccessor, minified: true },
  { name: `${antlersAccessor.name}, BUILD`, library: withBuild(antlersAccessor), minified: false },
];

const restorePairs = RESTORED.map(({ name, library, minified }) => {
  const baseline = `${name}: parse`;
  const restoring = {
    ...importing('restore', library),
    parse: (Class: string, row: string) => `restore(${Class}, ${row})`,
  };
  return [
    { name: baseline, baseline, program: { ...parsing(library, invoice), minified }, allowance: NESTED_ALLOWANCE },
    // Its limit is a multiple of `parse`, whatever another build takes.
    { name: `${name}: restore`, baseline, program: { ...parsing(restoring, invoice), minified }, allowance: Infinity },
  ] as const;
});

const restore: Case = {
  id: 'invoice-restore',
  title: 'restore of the invoice, beside parse',
  measure: 'time',
  subjects: restorePairs.flat(),
  targets: restorePairs.map(([parsed, restored]) => atMost('restore', restored, 3, parsed)),
};

const snapshot: Case = {
  id: 'invoice-snapshot',
  title: 'snapshot of the invoice, beside toJSON',
  measure: 'time',
  subjects: styles.flatMap((library) => {
    const baseline = `${library.name}: toJSON`;
    const saving = {
      ...importing('snapshot', library),
      toJSON: (_Class: string, object: string) => `snapshot(${object})`,
    };
    return [
      { name: baseline, baseline, program: serializing(library, invoice) },
      { name: `${library.name}: snapshot`, baseline, program: serializing(saving, invoice), allowance: 2 },
    ];
  }),
  targets: [],
};

export const invoiceCases = [...building, restore, snapshot];
