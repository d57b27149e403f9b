import { type DataLibrary, type Library, withNew } from './library.js';
import { DEFAULT_COMPILER, lines } from './program.js';
import { type Attribute, isShape, type Shape } from './shapes.js';
import { ZOD_CHECKS } from './zod-source.js';

/** How a decorated attribute is declared. */
export type Style = 'accessor' | 'field' | 'declare';

const KEYWORDS: Record<Style, string> = { accessor: 'accessor ', field: '', declare: 'declare ' };

export const ANTLERS_IMPORTS = `import { z } from 'zod';
import { Model, Role, after, before, define, has, invariant, model, role, schemaOf, withRoles } from 'antlers';`;

/** The options of one attribute, without their braces. */
export function optionsSource({ type, list, fallback }: Attribute): string {
  const single = isShape(type) ? type.name : ZOD_CHECKS[type];
  const isa = list ? `z.array(${isShape(type) ? `schemaOf(${single})` : single})` : single;
  return `isa: ${isa}, ${fallback ? `default: ${fallback}` : 'required: true'}`;
}

/** One decorated member. `moreOptions` starts with a comma. */
export function memberSource(attribute: Attribute, style: Style, moreOptions = ''): string {
  return `@has({ ${optionsSource(attribute)}${moreOptions} }) ${KEYWORDS[style]}${attribute.name}: any;`;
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
    const { role } = shape;
    const base = shape.parent?.name ?? 'Model';
    return `${role ? `@role class ${role.name} extends Role {\n${membersSource(role, style)}\n}` : ''}
@model class ${shape.name} extends ${role ? `withRoles(${base}, ${role.name})` : base} {
${membersSource(shape, style)}
}`;
  };
  return { ...common, name, compiler, declare };
}

function defined(name: string, enumerable: boolean): DataLibrary {
  const declareOn = (shape: Shape, base: string | undefined) => `class ${shape.name} extends define({
${lines(shape.attributes, (each) => `${each.name}: { ${optionsSource(each)} },`)}
}, { ${base ? `extends: ${base},` : ''} ${enumerable ? 'enumerable: true' : ''} }) {}`;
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
    imports: `import { z } from 'zod';\nconst model = () => {};\nconst has = () => () => {};`,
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
