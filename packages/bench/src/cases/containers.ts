import { parseSeries, scaling } from './series.js';

/** What a container holds. `good` makes the JSON of member `i`, and `built` is the test of a `member` that was read. */
interface Member {
  readonly good: string;
  readonly bad: string;
  readonly built: string;
}

const MODELS = `const taggedModel = (kind) => define({
  kind: { isa: z.literal(kind), required: true },
  amount: { isa: z.int().min(0), required: true },
});
const Cash = taggedModel('cash');
const Card = taggedModel('card');
const cash = schemaOf(Cash);
const card = schemaOf(Card);
const cents = z.codec(z.number().min(0), z.int(), { decode: (n) => Math.round(n * 100), encode: (n) => n / 100 });`;

// In the unions, a card is the second choice.
const model: Member = {
  good: `{ kind: 'card', amount: i }`,
  bad: `{ kind: 'card', amount: -1 }`,
  built: 'member instanceof Card',
};
const date: Member = { good: 'new Date(i * 1e7)', bad: `'2021-02-30'`, built: 'member instanceof Date' };
const bigint: Member = { good: `'9007199254740993' + i`, bad: `'1.5'`, built: `typeof member === 'bigint'` };
const price: Member = { good: 'i + 0.25', bad: '-1', built: 'member % 100 === 25' };

/** Each makes the container's JSON from `members`. */
const AS_ARRAY = 'members';
const AS_PAIRS = `members.map((member, i) => ['key' + i, member])`;
const AS_OBJECT = `Object.fromEntries(${AS_PAIRS})`;

const FORMS: [name: string, isa: string, member: Member, json: string][] = [
  ['array', 'z.array(card)', model, AS_ARRAY],
  ['tuple', 'z.tuple([card], card)', model, AS_ARRAY],
  ['object', 'z.object({}).catchall(card)', model, AS_OBJECT],
  ['record', 'z.record(z.string(), card)', model, AS_OBJECT],
  ['map', 'z.map(z.string(), card)', model, AS_PAIRS],
  ['set', 'z.set(card)', model, AS_ARRAY],
  ['union', 'z.array(z.union([cash, card]))', model, AS_ARRAY],
  ['discriminated union', `z.array(z.discriminatedUnion('kind', [cash, card]))`, model, AS_ARRAY],
  ['xor', 'z.array(z.xor([cash, card]))', model, AS_ARRAY],
  ['dates', 'z.array(z.date())', date, AS_ARRAY],
  ['bigints', 'z.array(z.bigint())', bigint, AS_ARRAY],
  ['codecs', 'z.array(cents)', price, AS_ARRAY],
];

const series = FORMS.flatMap(([name, isa, { good, bad, built }, json]) =>
  parseSeries(
    `${MODELS}
const Holder = define({ held: { isa: ${isa}, required: true } });
function input(size, bad) {
  const members = makeRows((i) => (bad && i === size - 1 ? ${bad} : ${good}), size);
  return throughJson({ held: ${json} });
}
const sizeOf = ({ held }) => [...(held.values?.() ?? Object.values(held))].filter((member) => ${built}).length;`,
    'Holder',
  ).map((each) => ({ ...each, name: `${name}, ${each.name}` })),
);

export const containerCase = scaling(series, {
  id: 'scaling-containers',
  title: 'parse by size, in each container, union and wire form',
  goal: 'containerScaling',
  from: 300,
  together: true,
});
