import { type Library, withNew } from './library.js';
import { lines } from './program.js';
import {
  type Attribute,
  allAttributes,
  type Check,
  isShape,
  ownAttributes,
  type PlainCheck,
  type Shape,
  spelt,
} from './shapes.js';

/** These classes have no decorators. This set-up keeps the compiler from adding anything to them. */
export const PLAIN_COMPILER = 'tsc-legacy-assign';

const TESTS: Record<PlainCheck, (value: string) => string> = {
  label: (value) => `typeof ${value} === 'string' && ${value}.length >= 1`,
  count: (value) => `Number.isSafeInteger(${value}) && ${value} >= 0`,
  text: (value) => `typeof ${value} === 'string' && ${value}.length <= 40`,
  flag: (value) => `typeof ${value} === 'boolean'`,
  status: (value) => `${value} === 'new' || ${value} === 'open' || ${value} === 'closed'`,
};

/** A statement that throws unless `value` passes the check. */
export const checkSource = (check: Check, value: string): string =>
  `if (!(${spelt(TESTS, check)(value)})) throw new Error('Not a valid ${check}');`;

function storeSource({ name, type, list }: Attribute, value: string): string {
  if (!isShape(type)) return `${checkSource(type, value)} this._${name} = ${value};`;
  const build = (data: string) => `${data} instanceof ${type.name} ? ${data} : new ${type.name}(${data})`;
  return `this._${name} = ${list ? `${value}.map((each) => ${build('each')})` : build(value)};`;
}

function jsonSource({ name, type, list }: Attribute): string {
  if (!isShape(type)) return `${name}: this._${name},`;
  return `${name}: this._${name}${list ? '.map((each) => each.toJSON())' : '.toJSON()'},`;
}

function declare(shape: Shape, isParent: boolean): string {
  const own = ownAttributes(shape);
  const unknown = allAttributes(shape).map(({ name }) => `key !== '${name}'`);
  return `class ${shape.name} ${shape.parent ? `extends ${shape.parent.name}` : ''} {
constructor(args) {
${shape.parent ? 'super(args);' : ''}
${isParent ? '' : `for (const key in args) if (${unknown.join(' && ')}) throw new Error('Unknown key ' + key);`}
const { ${own.map(({ name, fallback }) => (fallback ? `${name} = ${fallback}` : name)).join(', ')} } = args;
${lines(own, (each) => storeSource(each, each.name))}
}
${lines(own, ({ name }) => `get ${name}() { return this._${name}; }`)}
${lines(own, (each) => `set ${each.name}(value) { ${storeSource(each, 'value')} }`)}
toJSON() { return { ${lines(allAttributes(shape), jsonSource)} }; }
}`;
}

/** A class with the same checks, in its constructor and its setters. It stops at the first problem. */
export const handWritten = {
  name: 'hand-written',
  compiler: PLAIN_COMPILER,
  imports: '',
  refuses: 'values and keys' as const,
  declare,
  construct: withNew,
  parse: withNew,
  toJSON: (_Class: string, object: string) => `${object}.toJSON()`,
};

/** A class of plain properties, with no check. */
export const plainProperties: Library = {
  name: 'plain property',
  compiler: PLAIN_COMPILER,
  imports: '',
  refuses: 'nothing',
  declare: (shape) => `class ${shape.name} {
constructor(args) {
${lines(shape.attributes, ({ name }) => `this.${name} = args.${name};`)}
}
}`,
  construct: withNew,
};
