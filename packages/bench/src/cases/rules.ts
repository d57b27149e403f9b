import { adds, type Case, type ProgramSubject } from './case.js';
import { antlersProgram } from './series.js';

const MOST_NANOSECONDS = 50;
const LOCK = `lockedWhen: (self) => self.status === 'paid'`;
const TRANSITIONS = `transitions: { draft: ['sent'], sent: ['draft', 'paid'] }`;

/** `target` is written with each of the two `values` in turn. Once the invoice is paid, a rule refuses the first. */
function writing(
  name: string,
  rules: { status?: string; memo?: string; lines?: string },
  target: string,
  values: string,
): ProgramSubject {
  const { status = '', memo = '' } = rules;
  const lines = `@has({ isa: z.array(schemaOf(Line_N)), owns: true, default: () => [{}], ${rules.lines ?? ''} }) accessor lines: any;`;
  const isOwner = target.startsWith('line');
  const setup = `
@model class Line_N extends Model { @has({ isa: z.int(), default: 0 }) accessor qty: any; }
@model class Invoice_N extends Model {
  @has({ isa: z.enum(['draft', 'sent', 'paid']), default: 'draft', ${status} }) accessor status: any;
  @has({ isa: z.int(), default: 0, ${memo} }) accessor memo: any;
  ${isOwner ? lines : ''}
}
const invoices_N = makeRows(() => ({})).map((row) => new Invoice_N(row));
const lines_N = invoices_N.map((invoice) => invoice.lines?.[0]);
const values_N = ${values};`;
  const [object, attribute] = target.split('.');
  const attempt = `${object}.${attribute} = values_N[0]`;
  const proof = `const invoice = new Invoice_N({ status: 'paid' });
const line = invoice.lines?.[0];
${Object.keys(rules).length > 0 ? `rejects(() => { ${attempt}; });` : `${attempt};\nassert.equal(${target}, values_N[0]);`}`;
  const step = `${object}s_N[at].${attribute} = values_N[(i >> 10) & 1];`;
  return { name, program: antlersProgram({ setup, step, proof }) };
}

function ruleCase(
  id: string,
  title: string,
  rules: Parameters<typeof writing>[1],
  target: string,
  values: string,
): Case {
  const without = writing('without the rule', {}, target, values);
  const guarded = writing('with the rule', rules, target, values);
  return {
    id,
    title,
    measure: 'time',
    subjects: [without, guarded],
    targets: [adds('rules', guarded, MOST_NANOSECONDS, without)],
  };
}

export const ruleCases = [
  ruleCase('rules-lock', 'Write under an open lock', { memo: LOCK }, 'invoice.memo', '[1, 2]'),
  ruleCase('rules-owner', "A child's write under its owner's open lock", { lines: LOCK }, 'line.qty', '[1, 2]'),
  ruleCase(
    'rules-transition',
    'Write that a transition allows',
    { status: TRANSITIONS },
    'invoice.status',
    `['sent', 'draft']`,
  ),
];
