// How much work a project's classes are for the type checker. The count is the same on every run and machine.
import { join } from 'node:path';
import ts from 'typescript';
import { PACKAGE } from '../paths.js';
import { type Case, capped, type ExactSubject } from './case.js';

const CLASSES = 200;

interface Attribute {
  readonly name: string;
  readonly type: string;
  readonly zod: string;
  readonly effect: string;
  /** What is passed, for a required attribute. */
  readonly argument?: string;
  readonly default?: string;
  readonly is?: 'ro';
}

/** Names and enums differ from class to class, as in a real project, so that the checker cannot reuse one result. */
function attributesOf(index: number): Attribute[] {
  const states = [`'open${index}'`, `'closed${index}'`];
  const attributes: Attribute[] = [
    { name: 'id', type: 'string', zod: 'z.uuid()', effect: 'S.String', argument: "''", is: 'ro' },
    { name: 'title', type: 'string', zod: 'z.string().min(1)', effect: 'S.NonEmptyString', argument: "'a'" },
    { name: 'price', type: 'number', zod: 'z.number().min(0)', effect: 'S.Number', argument: '1' },
    { name: 'placed', type: 'Date', zod: 'z.date()', effect: 'S.Date', argument: 'new Date()' },
    { name: 'count', type: 'number', zod: 'z.int()', effect: 'S.Int', default: '0' },
    { name: 'active', type: 'boolean', zod: 'z.boolean()', effect: 'S.Boolean', default: 'true' },
    {
      name: 'state',
      type: states.join(' | '),
      zod: `z.enum([${states}])`,
      effect: `S.Literals([${states}])`,
      default: states[0] as string,
    },
    { name: 'tags', type: 'string[]', zod: 'z.array(z.string())', effect: 'S.Array(S.String)', default: '() => []' },
    { name: 'email', type: 'string | undefined', zod: 'z.email()', effect: 'S.String' },
    { name: 'note', type: 'string | undefined', zod: 'z.string().max(99)', effect: 'S.String' },
  ];
  return attributes.map((attribute) => ({ ...attribute, name: attribute.name + index }));
}

function optionsOf(attribute: Attribute): string {
  const presence = attribute.argument ? ', required: true' : attribute.default ? `, default: ${attribute.default}` : '';
  return `{ ${attribute.is ? `is: '${attribute.is}', ` : ''}isa: ${attribute.zod}${presence} }`;
}

function zodOf(attribute: Attribute): string {
  if (attribute.argument) return attribute.zod;
  return attribute.zod + (attribute.default ? `.default(${attribute.default})` : '.optional()');
}

const fields = (attributes: Attribute[], value: (attribute: Attribute) => string | undefined): string =>
  `{ ${attributes.map((attribute) => `${attribute.name}: ${value(attribute)}`).join(', ')} }`;

const required = (attributes: Attribute[]): Attribute[] => attributes.filter(({ argument }) => argument);

function decorated(name: string, header: string, attributes: Attribute[]): string {
  const members = attributes.map((each) => `@has(${optionsOf(each)}) accessor ${each.name}!: ${each.type};`);
  return `@model class ${name} extends Model<${header}> {\n${members.join('\n')}\n}`;
}

interface Style {
  readonly imports: string;
  declare(name: string, attributes: Attribute[]): string;
  build?(name: string, args: string): string;
}

const ANTLERS = "import { define, has, Model, model } from 'antlers'; import * as z from 'zod';";

const STYLES = {
  zod: {
    imports: "import * as z from 'zod';",
    declare: (name, attributes) => `const ${name} = z.object(${fields(attributes, zodOf)});`,
    build: (name, args) => `${name}.decode(${args})`,
  },
  effect: {
    imports: "import * as S from 'effect/Schema';",
    declare: (name, attributes) =>
      `class ${name} extends S.Class<${name}>('${name}')(${fields(attributes, ({ effect, argument }) =>
        argument ? effect : `S.optional(${effect})`,
      )}) {}`,
  },
  has: { imports: ANTLERS, declare: (name, attributes) => decorated(name, name, attributes) },
  exact: {
    imports: ANTLERS,
    declare(name, attributes) {
      const keys = required(attributes).map((attribute) => `'${attribute.name}'`);
      return decorated(name, `${name}, ${keys.join(' | ')}`, attributes);
    },
  },
  define: {
    imports: ANTLERS,
    declare: (name, attributes) => `class ${name} extends define(${fields(attributes, optionsOf)}) {}`,
  },
} satisfies Record<string, Style>;

type TypedStyle = keyof typeof STYLES;

/** Declares each class, builds one instance of it, and reads every attribute. */
function typedProgram(style: TypedStyle): string {
  const { imports, declare, build = (name, args) => `new ${name}(${args})` }: Style = STYLES[style];
  const classes = Array.from({ length: CLASSES }, (_, index) => {
    const attributes = attributesOf(index);
    const args = fields(required(attributes), ({ argument }) => argument);
    return [
      `export ${declare(`Class${index}`, attributes)}`,
      `const object${index} = ${build(`Class${index}`, args)};`,
      `export const values${index} = [${attributes.map(({ name }) => `object${index}.${name}`)}];`,
    ].join('\n');
  });
  return [imports, ...classes].join('\n');
}

/** The figure that `tsc --extendedDiagnostics` calls Instantiations. Throws if the program has a type error. */
function instantiationsOf(style: TypedStyle, home: string): number {
  // Effect is installed in this package, and zod 4 at the root. The file is never written.
  const file = join(style === 'effect' ? PACKAGE : home, 'typed-program.ts');
  const options: ts.CompilerOptions = {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    strict: true,
    skipLibCheck: true,
    types: [],
    paths: { antlers: [join(home, 'dist/index.d.ts')] },
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => (join(path) === file ? typedProgram(style) : ts.sys.readFile(path));
  const program = ts.createProgram([file], options, host);
  const [error] = ts.getPreEmitDiagnostics(program, program.getSourceFile(file));
  if (error) throw new Error(`The ${style} program does not compile: ${ts.formatDiagnostic(error, host)}`);
  return program.getInstantiationCount();
}

const counted = (name: string, style: TypedStyle): ExactSubject => ({
  name,
  figure: (home) => instantiationsOf(style, home),
});

const plain = counted('antlers, `@has`', 'has');
const exact = counted('antlers, exact classes', 'exact');
const defined = counted('antlers, `define`', 'define');

export const instantiationCase: Case = {
  id: 'type-instantiations',
  title: `Type instantiations for ${CLASSES} classes of 10 attributes`,
  measure: 'count',
  subjects: [counted('Effect Schema.Class', 'effect'), counted('zod objects', 'zod'), plain, exact, defined],
  targets: [capped('types', plain, 200_000), capped('types', exact, 600_000), capped('types', defined, 1_000_000)],
};
