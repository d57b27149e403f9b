// Random schemas as source text, which reads the same with zod and with zod/mini, and values for them.

/** Values of every kind, of which a schema takes few. */
const STRANGERS = [
  ...[undefined, null, true, 0, -0, 7, 2.5, -3, Number.NaN, Infinity, 5n, '', 'a', ' Abc ', '12', 'x@y.example'].map(
    (value) => () => value,
  ),
  () => [],
  () => ['a', 1],
  () => [[1, 'a']],
  () => ({}),
  () => ({ a: 'a', z: 1 }),
  () => ({ length: 2, size: 2 }),
  () => ({ length: { toString: 1 }, size: { toString: 1 } }),
  () => ({ [Symbol.species]: 1 }),
  () => new Date(5),
  () => new Map([[{}, null]]),
  () => new Set([1, 'a']),
];

const TEXTS = ['', 'a', 'abc', ' Abc ', 'ABCDEF', '12', '😀😀'];
const NUMBERS = [0, 1, 2, 3, 6, -1, 2.5, 1e10, 2 ** 60];
const BIGINTS = [0n, 3n, -1n, 2n ** 64n];

const TEXT_CHECKS = [
  ...['minLength(2, $)', 'maxLength(4, $)', 'length(3, $)', 'regex(/^[a-c]+$/, $)', 'startsWith("a", $)'],
  ...['endsWith("c", $)', 'includes("b", $)', 'lowercase($)', 'uppercase($)', 'trim()', 'toLowerCase()', 'normalize()'],
  ...['toUpperCase()', 'property("length", z.literal(3), $)', 'properties({ length: z.literal(3) }, $)'],
];
const NUMBER_CHECKS = [
  'gt(1, $)',
  'gte(1, $)',
  'lt(3, $)',
  'lte(3, $)',
  'multipleOf(2, $)',
  ...['positive($)', 'negative($)', 'nonpositive($)', 'nonnegative($)'],
];
const LENGTH_CHECKS = ['minLength(1, $)', 'maxLength(2, $)', 'length(2, $)'];
const SIZE_CHECKS = ['minSize(1, $)', 'maxSize(2, $)', 'size(2, $)'];
const ANY_CHECKS = [
  'refine(odd, $)',
  'refine(odd, { ...$, abort: true })',
  'refine(odd, { ...$, path: ["at", 0], params: { odd: true } })',
  'refine(odd, { ...$, when: ({ issues }) => issues.length < 2 })',
  'superRefine((value, context) => { if (!odd(value)) context.addIssue({ code: "too_big", origin: "array", maximum: 1 }); })',
  'overwrite((value) => value)',
];

/** Each schema without children: its source, in which `$` stands for its parameters, some values, and its checks. */
const LEAVES = [
  ['z.string($)', TEXTS, TEXT_CHECKS],
  ['z.string($)', TEXTS, TEXT_CHECKS],
  ['z.number($)', NUMBERS, NUMBER_CHECKS],
  ...['int', 'int32', 'uint32', 'float32', 'float64'].map((name) => [`z.${name}($)`, NUMBERS, NUMBER_CHECKS]),
  ...['bigint', 'int64', 'uint64'].map((name) => [`wire(z.${name}($))`, BIGINTS, ['gte(1n, $)', 'multipleOf(2n, $)']]),
  ['wire(z.date($))', [new Date(0), new Date(9), new Date(Number.NaN)], ['gte(new Date(5), $)']],
  ['wire(z.literal([3n, "a"], $))', [3n, 'a']],
  ['z.boolean($)', [true, false]],
  ['z.literal("a", $)', ['a']],
  ['z.literal([1, null, undefined], $)', [1, null, undefined]],
  ['z.enum(["a", "abc"], $)', ['a', 'abc']],
  ['z.enum({ One: 1, Two: 2 }, $)', [1, 2]],
  ['z.nativeEnum({ One: 1, A: "a" }, $)', [1, 'a']],
  ['z.hash("md5", $)', ['0'.repeat(32), 'a']],
  ['codec(z.invertCodec(z.codec(z.int($), z.string($), { decode: String, encode: Number })))', TEXTS],
  ['z.keyof(z.object({ a: z.int() }))', ['a']],
  ['z.null($)', [null]],
  ['z.undefined($)', [undefined]],
  ['z.void($)', [undefined]],
  ['z.nan($)', [Number.NaN]],
  ['z.symbol($)', [Symbol.iterator]],
  ['z.never($)', [1]],
  ['z.any()', TEXTS, LENGTH_CHECKS],
  ['z.unknown()', NUMBERS, NUMBER_CHECKS],
  ['z.json()', ['a', [1, { a: null }], { a: [undefined] }]],
  ['z.custom(odd, $)', TEXTS],
  ['z.instanceof(RegExp, $)', [/a/], ['property("source", z.literal("b"), $)']],
  ['z.file($)', [new File(['ab'], 'a.txt', { type: 'text/plain' })], [...SIZE_CHECKS, 'mime(["text/html"], $)']],
  ['z.function()', [Math.abs]],
  ['z.templateLiteral(["a", z.int()], $)', ['a1', 'a']],
  ['z.stringFormat("odd", odd, $)', TEXTS],
  ['codec(z.stringbool($))', ['yes', 'no', 'maybe']],
  ['codec(z.codec(z.string($), z.int(), { decode: Number, encode: String }))', TEXTS],
  ['z.coerce.string($)', NUMBERS, TEXT_CHECKS],
  ['z.coerce.number($)', TEXTS, NUMBER_CHECKS],
  ['z.coerce.boolean($)', TEXTS],
  ['z.coerce.bigint($)', TEXTS],
  ['z.coerce.date($)', ['2020-01-02', 5]],
  ...Object.entries({
    email: 'x@y.example',
    url: ' https://example.com/a',
    uuid: '123e4567-e89b-42d3-a456-426614174000',
    guid: '123e4567-e89b-42d3-a456-426614174000',
    ulid: '01ARZ3NDEKTSV4RRFFQ69G5FAV',
    nanoid: 'V1StGXR8_Z5jdHi6B-myT',
    uuidv4: '123e4567-e89b-42d3-a456-426614174000',
    uuidv6: '123e4567-e89b-62d3-a456-426614174000',
    uuidv7: '123e4567-e89b-72d3-a456-426614174000',
    cuid: 'cabcdefgh1',
    xid: '0123456789abcdefghij',
    ksuid: '0123456789abcdefghijABCDEFG',
    httpUrl: 'https://example.com',
    mac: '00:00:5E:00:53:01',
    cidrv6: '2001:db8::/32',
    creditCard: '4111111111111111',
    currencyCode: 'EUR',
    iban: 'DE89370400440532013000',
    cuid2: 'abc1',
    emoji: '😀',
    base64: 'YQ==',
    base64url: 'YQ',
    hex: 'ff',
    hostname: 'example.com',
    ipv4: '192.0.2.1',
    ipv6: '2001:db8::1',
    cidrv4: '192.0.2.0/24',
    e164: '+15555550100',
    jwt: 'a.b.c',
    'iso.date': '2020-01-02',
    'iso.time': '03:04',
    'iso.datetime': '2020-01-02T03:04:05Z',
    'iso.duration': 'P1D',
  }).map(([name, good]) => [`z.${name}($)`, [good, good, 'a b'], ['maxLength(12, $)']]),
];

const PARAMETERS = [
  ...['{}', '{}', '{}', '{ error: "own" }', '{ error: seen }'],
  '{ error: (issue) => (issue.code === "invalid_type" ? "own type" : undefined) }',
];

/** `source` is for `evaluate` of helpers.ts, and `sample` makes a value that often passes. */
export function randomSchema(random, depth = 3) {
  const parameterized = (source) => source.replace(/\$(?!\/)/g, () => random.pick(PARAMETERS));
  const some = (most, make) => Array.from({ length: random.below(most + 1) }, make);
  const node = (source, make, own = []) => {
    const checks = [...some(own.length > 0 ? 2 : 0, () => random.pick(own))];
    if (random.chance(15)) checks.push(random.pick(ANY_CHECKS));
    if (random.chance(8)) checks.push('refine(later(odd), $)');
    const [, spy = '', bare = source] = /^(wire|codec)\((.*)\)$/s.exec(source) ?? [];
    const whole = checks.length > 0 ? `${bare}.check(${checks.map((check) => `z.${check}`).join(', ')})` : bare;
    return {
      source: parameterized(spy ? `${spy}(${whole})` : whole),
      sample: () => (random.chance(8) ? random.pick(STRANGERS)() : make()),
    };
  };
  if (depth === 0 || random.chance(15)) {
    const [source, values, checks] = random.pick(random.chance(40) ? LEAVES.slice(0, 4) : LEAVES);
    return node(source, () => random.pick(values), checks);
  }

  const [one, two] = [randomSchema(random, depth - 1), randomSchema(random, depth - 1)];
  const [a, b] = [one.source, two.source];
  const either = () => random.pick([one, two]).sample();
  const list = () => some(3, one.sample);
  const object = () => ({
    ...(random.chance(90) && { a: one.sample() }),
    ...(random.chance(90) && { b: two.sample() }),
    ...(random.chance(20) && { c: two.sample(), d: 1 }),
  });
  const tagged = () => ({ ...object(), ...(random.chance(90) && { tag: random.pick(['l', 'r', 'r', 'x']) }) });
  const tree = (levels) => () => ({ item: one.sample(), kids: levels > 0 ? some(2, tree(levels - 1)) : [] });
  const nested = (levels) => () => (levels > 0 && random.chance(60) ? some(2, nested(levels - 1)) : one.sample());
  const orNothing = () => (random.chance(30) ? random.pick([undefined, null]) : one.sample());
  const options = `z.object({ tag: z.literal("l"), a: ${a} }), z.object({ tag: z._default(z.literal("r"), "r"), b: ${b} })`;
  const [source, make, checks] = random.pick([
    [`z.array(${a}, $)`, list, LENGTH_CHECKS],
    [`z.array(${a}, $)`, list, LENGTH_CHECKS],
    [`z.tuple([${a}, ${b}], $)`, () => [one.sample(), two.sample(), 1].slice(0, random.pick([1, 2, 2, 2, 3]))],
    [`z.tuple([${a}], ${b}, $)`, () => [one.sample(), ...some(3, two.sample)]],
    [`wire(z.set(${a}, $))`, () => new Set(list()), SIZE_CHECKS],
    [`wire(z.map(${a}, ${b}, $))`, () => new Map(list().map((key) => [key, two.sample()])), SIZE_CHECKS],
    ...['object', 'object', 'strictObject', 'looseObject'].map((kind) => [
      `z.${kind}({ a: ${a}, b: ${b} }, $)`,
      object,
    ]),
    ...['"partial"', '"required"', '"pick", { a: true }', '"omit", { a: true }', '"extend", { c: z.int() }'].map(
      (how) => [`derived(z.strictObject({ a: ${a}, b: ${b} }, $), ${how})`, object],
    ),
    [`catchall(z.object({ a: ${a} }, $), ${b})`, object],
    [`z.object({ [Symbol.species]: ${a} }, $)`, () => ({ [Symbol.species]: one.sample() })],
    [`z.record(z.string().check(z.regex(/[a-c]/)), ${b}, $)`, object],
    [`z.record(z.int(), ${a}, $)`, () => ({ ...list() })],
    ...['record', 'partialRecord', 'looseRecord'].map((kind) => [`z.${kind}(z.enum(["a", "b"]), ${a}, $)`, object]),
    [`z.union([${a}, ${b}], $)`, either],
    [`z.union([${a}, ${b}], $)`, either],
    [`z.union([${options}], $)`, tagged],
    [`z.xor([${a}, ${b}], $)`, either],
    [`z.discriminatedUnion("tag", [${options}], $)`, tagged],
    [`z.discriminatedUnion("tag", [${options}], { ...$, unionFallback: true })`, tagged],
    [`z.intersection(${a}, ${b})`, either],
    ...['object', 'strictObject'].map((kind) => [
      `z.intersection(z.${kind}({ a: ${a} }), z.${kind}({ b: ${b} }))`,
      object,
    ]),
    ...['optional', 'exactOptional', 'nullable', 'nullish', 'readonly', 'success'].map((kind) => [
      `z.${kind}(${a})`,
      orNothing,
    ]),
    [`z.nonoptional(${a}, $)`, orNothing],
    [`z._default(${a}, "abc")`, orNothing],
    [`z.prefault(${a}, () => "abc")`, orNothing],
    [`z.catch(${a}, "caught")`, orNothing],
    [
      `z.catch(${a}, ({ error }) => error.issues.map(({ path, code, message }) => [...path.map(String), code, message].join()).sort())`,
      orNothing,
    ],
    [`z.lazy(() => ${a})`, one.sample],
    [`z.pipe(${a}, ${b})`, either],
    [`z.pipe(${a}, z.transform(later((value) => [value])))`, one.sample],
    [`preprocess(later((value) => value ?? "abc"), ${a})`, orNothing],
    [
      `codec(z.codec(${a}, z.array(z.any()), { decode: later((value) => [value]), encode: ([value]) => value }))`,
      one.sample,
    ],
    [
      `((item) => { const Tree = z.object({ item, get kids() { return z.array(Tree); } }); return Tree; })(${a})`,
      tree(2),
    ],
    [`(function Tree(item) { return z.object({ item, get kids() { return z.array(Tree(item)); } }); })(${a})`, tree(2)],
    [`((item) => { const List = z.lazy(() => z.union([item, z.array(List)])); return List; })(${a})`, nested(2)],
    [`(function List(item) { return z.union([item, z.array(z.lazy(() => List(item)))]); })(${a})`, nested(2)],
    [`model({ a: ${a}, b: ${b} })`, object],
  ]);
  return node(source, make, checks);
}
