import { type DataLibrary, type Library, withNew } from './library.js';
import { DEFAULT_COMPILER, lines } from './program.js';
import { type Attribute, isShape, type Shape } from './shapes.js';
import { ZOD_IMPORT, zodSchema } from './zod-source.js';

/** How a decorated attribute is declared. */
export type Style = 'accessor' | 'field' | 'declare';

const KEYWORDS: Record<Style, string> = { accessor: 'accessor ', field: '', declare: 'declare ' };

export const ANTLERS_IMPORTS = `${ZOD_IMPORT}
import { Model, Role, after, before, define, has, invariant, model, observe, role, schemaOf, transaction, withRoles } from 'antlers';`;

/** The options of one attribute, without their braces. */
export function optionsSource(attribute: Attribute): string {
  const { type, or, list, optional, fallback, trigger } = attribute;
  const isa = isShape(type) && !or && !list ? type.name : zodSchema(attribute, ({ name }) => `schemaOf(${name})`);
  const presence = fallback ? `, default: ${fallback}` : optional ? '' : ', required: true';
  return `isa: ${isa}${presence}${trigger ? `, trigger: '${trigger}'` : ''}`;
}

/** One decorated member. */
export function memberSource(attribute: Attribute, style: Style): string {
  return `@has({ ${optionsSource(attribute)} }) ${KEYWORDS[style]}${attribute.name}: any;`;
}

const membersSource = (shape: Shape, style: Style) => lines(shape.attributes, (each) => memberSource(each, style));

const common = {
  imports: ANTLERS_IMPORTS,
  refuses: 'values and keys',
  construct: withNew,
  parse: (Class, row) => `${Class}.parse(${row})`,
  problems: (Class, row) => `${Class}.safeParse(${row}).error?.issues`,
  toJSON: (_Class, object) => `${object}.toJSON()`,
} satisfies Partial<DataLibrary>;

export function decorated(name: string, style: Style, compiler: string): DataLibrary {
  const declare = (shape: Shape) => {
    const { role, invariant, methods = '' } = shape;
    const base = shape.parent?.name ?? 'Model';
    return `${role ? `@role class ${role.name} extends Role {\n${membersSource(role, style)}\n}` : ''}
@model class ${shape.name} extends ${role ? `withRoles(${base}, ${role.name})` : base} {
${membersSource(shape, style)}
${invariant ? `@invariant('breaks the rule') holds() { const self = this; return ${invariant.holds}; }` : ''}
${methods}
}`;
  };
  return { ...common, name, compiler, declare };
}

function defined(name: string, enumerable: boolean): DataLibrary {
  const declareOn = (shape: Shape, base: string | undefined) => `class ${shape.name} extends define({
${lines(shape.attributes, (each) => `${each.name}: { ${optionsSource(each)} },`)}
}, {
${base ? `extends: ${base},` : ''}
${enumerable ? 'enumerable: true,' : ''}
${shape.invariant ? `invariants: { 'breaks the rule': (self) => ${shape.invariant.holds} },` : ''}
}) { ${shape.methods ?? ''} }`;
  const declare = (shape: Shape) => {
    const { role, parent } = shape;
    if (!role) return declareOn(shape, parent?.name);
    return `${declareOn(role, 'Role')}\n${declareOn(shape, `withRoles(${parent?.name ?? 'Model'}, ${role.name})`)}`;
  };
  return { ...common, name, compiler: DEFAULT_COMPILER, declare };
}

/** What the compiler's own output costs: the same class, with decorators that do nothing and no check. */
export function withIdleDecorators(name: string, style: Style, compiler: string): Library {
  return {
    name,
    compiler,
    imports: `${ZOD_IMPORT}\nconst model = () => {};\nconst has = () => () => {};`,
    refuses: 'nothing',
    declare: (shape) => `@model class ${shape.name} {
${membersSource(shape, style)}
constructor(args) {
${lines(shape.attributes, ({ name }) => `this.${name} = args.${name};`)}
}
}`,
    construct: withNew,
  };
}

export const antlersAccessor = decorated('antlers, accessor', 'accessor', DEFAULT_COMPILER);
export const antlersField = decorated('antlers, field', 'field', DEFAULT_COMPILER);
export const antlersDefine = defined('antlers, define', false);
export const antlersDefineEnumerable = defined('antlers, define, enumerable', true);
