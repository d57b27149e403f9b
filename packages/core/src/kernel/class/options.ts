import { didYouMean } from '@antlers/suggest';
import { DefinitionError } from '../../errors.js';
import { isObject, isPlain, kindOf, quote } from '../../support/objects.js';
import { share } from '../../support/shared.js';

/** How to recognise an option's value, and how to describe it. */
type Rule = readonly [accepts: (value: unknown) => boolean, expected: string];

export type Rules = Readonly<Record<string, Rule>>;

export const writerTokens = share('writerTokens', new WeakSet<object>());

const RESERVED_NAMES = ['', '__proto__', 'constructor', 'toJSON', 'BUILD', 'DEMOLISH'];

/** Whether a name may be given to an attribute or to a generated method. */
export function isFreeName(name: unknown): name is string {
  return typeof name === 'string' && !RESERVED_NAMES.includes(name);
}

const isKey = (value: unknown): boolean => typeof value === 'string' && value !== '__proto__';
const isFunction = (value: unknown): boolean => typeof value === 'function';
export const oneOf = (...values: string[]): Rule => [
  (value) => values.includes(value as string),
  values.map(quoted).join(', '),
];
const quoted = (text: string): string => `'${text}'`;

export const BOOLEAN: Rule = [(value) => typeof value === 'boolean', 'true or false'];
const METHOD_NAME: Rule = [isFreeName, 'the name of a method, and not a reserved one'];
export const METHOD_OR_FUNCTION: Rule = [
  (value) => isFreeName(value) || isFunction(value),
  'the name of a method, or a function',
];
const META: Rule = [isPlain, 'an object, such as { label: "Name" }'];
export const NAMES: Rule = [(value) => Array.isArray(value) && value.every(isKey), 'a list of names'];

/** These are the kernel's own. Features add theirs, to the rules for classes too. */
export const ATTRIBUTE_RULES: Rules = {
  is: oneOf('rw', 'ro', 'wo'),
  isa: [
    (value) => isFunction(value) || (isObject(value) && '~standard' in value),
    'a schema such as z.string(), a class, or an arrow function that returns one',
  ],
  coerce: [isFunction, 'a function'],
  required: BOOLEAN,
  default: [
    (value) => typeof value !== 'object' || value === null,
    'a primitive or a function, since instances would share an object: write "default: () => …"',
  ],
  builder: METHOD_NAME,
  lazy: BOOLEAN,
  dependsOn: NAMES,
  trigger: METHOD_OR_FUNCTION,
  reader: METHOD_NAME,
  writer: [(value) => isFreeName(value) || writerTokens.has(value as object), 'a method name or a token from writer()'],
  accessor: METHOD_NAME,
  chained: BOOLEAN,
  predicate: METHOD_NAME,
  clearer: METHOD_NAME,
  initArg: [(value) => value === null || isKey(value), 'a key or null'],
  json: [(value) => typeof value === 'boolean' || isKey(value), 'a key, true or false'],
  weak: BOOLEAN,
  transient: BOOLEAN,

  meta: META,
};

const CLASS_NAME: Rule = [(value) => typeof value === 'string' && value !== '', 'a string that is not empty'];

export const MODEL_RULES: Rules = {
  name: CLASS_NAME,
  unknown: oneOf('reject', 'ignore'),
  abstract: BOOLEAN,
  meta: META,
};

export const ROLE_RULES: Rules = { name: CLASS_NAME, requires: NAMES, meta: META };

export const INVARIANT_RULES: Rules = { path: [isKey, 'the name of an attribute'] };

const isInvariant = (value: unknown): boolean => isFunction(isPlain(value) ? (value.holds ?? value.issues) : value);

export const DEFINE_RULES: Rules = {
  ...MODEL_RULES,
  ...ROLE_RULES,
  extends: [isFunction, 'a model class or Role'],
  invariants: [
    (value) => isPlain(value) && Object.values(value).every(isInvariant),
    '{ message: (self) => boolean }, { message: { holds, path } } or { name: { issues } }',
  ],
  enumerable: BOOLEAN,
};

/** Throws one error for all the problems, if there are any. */
export function refuseDefinition(subject: string, problems: readonly string[]): void {
  if (problems.length > 0) throw new DefinitionError(problems.map((problem) => `${subject}: ${problem}`).join('\n'));
}

/** A checked copy of an options object, without the options that are `undefined`. */
export function readOptions<Options extends object>(subject: string, options: unknown = {}, rules: Rules): Options {
  if (!isPlain(options) || '~standard' in options) {
    const example = rules.isa ? ', such as { isa: z.string() }' : '';
    throw new DefinitionError(`${subject}: expected an object of options${example}, but got ${kindOf(options)}.`);
  }
  const problems: string[] = [];
  const copy: Record<string, unknown> = {};
  for (const key of Object.keys(options)) {
    const value = options[key];
    const rule = Object.hasOwn(rules, key) ? rules[key] : undefined;
    if (!rule) {
      const known = Object.keys(rules);
      problems.push(
        `unknown option ${quote(key)}.${didYouMean(key, known) || ` The options are ${known.join(', ')}.`}`,
      );
    } else if (value === undefined) {
      // An import cycle leaves a class undefined, and the attribute would silently go unchecked.
      if (key === 'isa')
        problems.push('"isa" is undefined. For a class that is defined later, write "isa: () => Class".');
    } else if (rule[0](value)) copy[key] = rule === META ? { ...(value as object) } : value;
    else problems.push(`"${key}" must be ${rule[1]}.`);
  }
  refuseDefinition(subject, problems);
  return copy as Options;
}
