import fc from 'fast-check';
import { checks } from './checks.js';

// Scenarios are plain data, so that one can be built twice, and shrunk when the two runs differ.

export const NAMES = ['a', 'b', 'c', 'd', 'it\'s "e"'];
export const STYLES = ['accessors', 'fields', 'mixed', 'initializers', 'legacy', 'define', 'enumerable', 'role'];

const oneOf = fc.constantFrom;
const name = oneOf(...NAMES);
const rarely = (arbitrary, odds) => fc.oneof({ arbitrary: fc.constant(undefined), weight: odds }, arbitrary);
const index = fc.noBias(fc.nat(59));
const value = fc.record({ fitting: fc.noBias(fc.nat(11)).map((n) => n < 11), index });

/** `odds` are those against each option. Sparse classes reach the shortcuts, and dense ones the hand-overs. */
function layer(odds) {
  const maybe = (...choices) => rarely(oneOf(...choices), odds);
  const attribute = fc.record({
    check: oneOf(...Object.keys(checks)),
    is: maybe('ro', 'wo', 'rw'),
    required: maybe(true),
    coerce: maybe(true),
    fallback: maybe('value', 'function', 'builder', 'sibling', 'bad'),
    lazy: maybe(true, 'dependent'),
    trigger: maybe('function', 'method', 'writes', 'clears'),
    initArg: maybe('renamed', 'shared', null, 'toString'),
    json: maybe('renamed', true, false),
    methods: maybe('named', 'chained', 'token'),
    weak: rarely(fc.constant(true), odds * 4),
    sibling: name,
  });
  const modifier = fc.record({
    kind: oneOf('before', 'after', 'around'),
    target: oneOf('method', 'method', 'pattern', 'write', 'write', 'read', 'BUILD'),
    effect: oneOf('none', 'none', 'writes', 'skips', 'promise'),
    name,
  });
  return fc.record({
    style: oneOf(...STYLES),
    names: fc.shuffledSubarray(NAMES, { minLength: 2, maxLength: 2 }),
    attributes: fc.tuple(attribute, attribute),
    modifiers: rarely(fc.array(modifier, { minLength: 1, maxLength: 4 }), odds).map((list) => list ?? []),
    unknown: maybe('ignore', 'reject'),
    invariant: rarely(name, odds),
    body: rarely(fc.record({ name, effect: oneOf('reads', 'writes', 'writes', 'freezes') }), odds * 2),
    build: rarely(fc.record({ name, effect: oneOf('reads', 'reads', 'writes', 'freezes') }), odds),
    buildArgs: maybe(true),
  });
}

const args = fc.record({
  values: fc.tuple(...NAMES.map(() => fc.oneof({ arbitrary: value, weight: 3 }, fc.constant(undefined)))),
  extra: rarely(oneOf('zzz', '__proto__', 'constructor', 'a'), 7),
  shape: rarely(
    oneOf('bare', 'inherited', 'hidden', 'frozen', 'reversed', 'getters', 'instance', 'none', 'array', 'null'),
    1,
  ),
});

const step = fc.oneof(
  { weight: 3, arbitrary: fc.record({ action: oneOf('new', 'new', 'create', 'parse', 'parse', 'newParent'), args }) },
  {
    weight: 6,
    arbitrary: fc.record({ action: oneOf('assign', 'assign', 'writer', 'accessor', 'proxy'), name, value }),
  },
  { weight: 3, arbitrary: fc.record({ action: oneOf('read', 'read', 'reader', 'predicate', 'clearer'), name }) },
  { weight: 2, arbitrary: fc.record({ action: oneOf('update', 'transaction', 'clone'), name, value, other: name }) },
  {
    weight: 2,
    arbitrary: fc.record({ action: fc.constant('call'), list: fc.array(oneOf(1, 2, 13, 'later'), { maxLength: 4 }) }),
  },
  { weight: 2, arbitrary: fc.record({ action: oneOf('toJSON', 'toJSON', 'roundTrip', 'roundTrip', 'freeze') }) },
);

export const scenario = fc.record({
  layers: oneOf(1, 3, 8, 30).chain((odds) => fc.array(layer(odds), { minLength: 1, maxLength: 3 })),
  plainSubclass: rarely(fc.constant(true), 4),
  first: fc.array(args, { minLength: 3, maxLength: 3 }),
  steps: fc.array(step, { maxLength: 24, size: 'max' }),
});
