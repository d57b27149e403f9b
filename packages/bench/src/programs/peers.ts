import { PLAIN_COMPILER } from './hand-written.js';
import { type DataLibrary, withNew } from './library.js';
import { lines } from './program.js';
import {
  type Attribute,
  allAttributes,
  type Check,
  isShape,
  ownAttributes,
  type PlainCheck,
  type Shape,
  STATUSES,
  spelt,
} from './shapes.js';
import { ZOD_IMPORT, zodEntries } from './zod-source.js';

/**
 * Programs run from the repository's root, where `antlers` is the built package and `zod` is the copy of zod 4 that
 * it uses. This package's own dependencies, zod 3 among them, therefore need their full address.
 */
export const peer = (specifier: string): string => JSON.stringify(import.meta.resolve(specifier));

function zodObject(shape: Shape): string {
  const object = `z.strictObject({\n${zodEntries(allAttributes(shape), ({ name }) => name)}\n})`;
  return shape.invariant ? `${object}.refine((self) => ${shape.invariant.holds})` : object;
}

/** Schemas that are made, but never compiled or used. */
export const zodSchemas = {
  name: 'zod schemas',
  compiler: PLAIN_COMPILER,
  imports: ZOD_IMPORT,
  refuses: 'values and keys',
  declare: (shape) => `const ${shape.name} = ${zodObject(shape)};`,
  construct: (Class, row) => `${Class}.parse(${row})`,
} satisfies Partial<DataLibrary>;

export const compiledZod = {
  ...zodSchemas,
  name: 'compiled zod',
  declare: (shape) => `const ${shape.name} = z.compile(${zodObject(shape)}, { strict: true });`,
  parse: zodSchemas.construct,
  problems: (Class, row) => `${Class}.safeParse(${row}).error?.issues`,
} satisfies Partial<DataLibrary>;

export const zodClass = {
  name: 'zod-class',
  compiler: PLAIN_COMPILER,
  imports: `import { z } from ${peer('zod')};\nimport { Z } from ${peer('zod-class')};`,
  refuses: 'values',
  declare: (shape) => `class ${shape.name} extends ${shape.parent ? `${shape.parent.name}.extend` : 'Z.class'}({
${zodEntries(ownAttributes(shape), ({ name }) => `${name}.schema()`)}
}) {}`,
  construct: withNew,
  parse: compiledZod.parse,
  problems: compiledZod.problems,
} satisfies Partial<DataLibrary>;

const EFFECT_CHECKS: Record<Check, string> = {
  label: 'Schema.NonEmptyString',
  count: 'Schema.Natural',
  text: 'Schema.String.check(Schema.isMaxLength(40))',
  flag: 'Schema.Boolean',
  status: `Schema.Literals(${STATUSES})`,
  email: 'Schema.String.check(Schema.isPattern(regexes.email))',
  uuid: 'Schema.String.check(Schema.isUUID())',
  day: 'Schema.String.check(Schema.isPattern(regexes.date))',
  card: `Schema.Literal('card')`,
  transfer: `Schema.Literal('transfer')`,
};

function effectField({ name, type, or, list, optional, fallback }: Attribute): string {
  let schema = isShape(type) ? type.name : EFFECT_CHECKS[type];
  if (or) schema = `Schema.Union([${schema}, ${or.name}])`;
  if (list) schema = `Schema.Array(${schema})`;
  if (optional) schema = `Schema.optionalKey(${schema})`;
  const withDefault = fallback ? `.pipe(Schema.withConstructorDefault(Effect.succeed(${fallback})))` : '';
  return `${name}: ${schema}${withDefault},`;
}

function effectFields(shape: Shape): string {
  const fields = `{\n${lines(ownAttributes(shape), effectField)}\n}`;
  return shape.invariant
    ? `Schema.Struct(${fields}).check(Schema.makeFilter((self) => ${shape.invariant.holds}))`
    : fields;
}

export const effect: DataLibrary = {
  name: 'Effect',
  compiler: PLAIN_COMPILER,
  imports: `import * as Effect from ${peer('effect/Effect')};\nimport * as Schema from ${peer('effect/Schema')};`,
  refuses: 'values',
  declare: (shape) => `class ${shape.name}
extends ${shape.parent ? `${shape.parent.name}.extend` : 'Schema.Class'}('${shape.name}')(${effectFields(shape)}) {}`,
  construct: withNew,
  prepare: (Class) => `const decode${Class} = Schema.decodeUnknownSync(${Class});
const attempt${Class} = Schema.decodeUnknownResult(${Class}, { errors: 'all' });
const encode${Class} = Schema.encodeSync(${Class});`,
  parse: (Class, row) => `decode${Class}(${row})`,
  problems: (Class, row) => `attempt${Class}(${row}).failure?.issue`,
  toJSON: (Class, object) => `encode${Class}(${object})`,
};

/** Effect with its schema compiler, which is off by default and marked unstable. */
export const effectJit: DataLibrary = {
  ...effect,
  name: 'Effect, JIT enabled',
  imports: `import ${peer('effect/schema/SchemaJITCompiler/enable')};\n${effect.imports}`,
};

/** Effect has no check of an e-mail address, or of a date that stays text, so it borrows zod's patterns. */
export const withZodPatterns = (library: DataLibrary): DataLibrary => ({
  ...library,
  imports: `${library.imports}\nimport { regexes } from 'zod/v4/core';`,
});

const VALIDATOR_CHECKS: Record<PlainCheck, string> = {
  label: '@IsString() @MinLength(1)',
  count: '@IsInt() @Min(0)',
  text: '@IsString() @MaxLength(40)',
  flag: '@IsBoolean()',
  status: `@IsIn(${STATUSES})`,
};

function validatorField({ name, type, list, fallback }: Attribute): string {
  const checks = isShape(type)
    ? `${list ? '@IsArray() @ValidateNested({ each: true })' : '@IsDefined() @ValidateNested()'} @Type(() => ${type.name})`
    : spelt(VALIDATOR_CHECKS, type);
  return `${checks} ${name}: any${fallback ? ` = ${fallback}` : ''};`;
}

const validated = (Class: string, row: string) => `orThrow(plainToInstance(${Class}, ${row}))`;

export const classValidator: DataLibrary = {
  name: 'class-validator',
  compiler: 'tsc-legacy-assign',
  imports: `import 'reflect-metadata';
import { Type, instanceToPlain, plainToInstance } from ${peer('class-transformer')};
import {
  IsArray, IsBoolean, IsDefined, IsIn, IsInt, IsString, MaxLength, Min, MinLength, ValidateNested, validateSync,
} from ${peer('class-validator')};
const strictly = { whitelist: true, forbidNonWhitelisted: true };
function problemsOf(object) {
  const errors = validateSync(object, strictly);
  return errors.length > 0 ? errors : undefined;
}
function orThrow(object) {
  if (problemsOf(object)) throw new Error('Not valid');
  return object;
}`,
  refuses: 'values and keys',
  declare: (shape) => `class ${shape.name} ${shape.parent ? `extends ${shape.parent.name}` : ''} {
${lines(ownAttributes(shape), validatorField)}
}`,
  construct: validated,
  parse: validated,
  problems: (Class, row) => `problemsOf(plainToInstance(${Class}, ${row}))`,
  toJSON: (_Class, object) => `instanceToPlain(${object})`,
};
