import type { Attribute, Blueprint } from './blueprint.js';

// Writes a blueprint as TypeScript, so that real decorators, compiled by a real compiler, make the classes.
// The options and the bodies come from `parts` (real.ts).

interface Contents {
  /** What the layer declares or redeclares, with the expression for its options. */
  declarations: { attribute: Attribute; options: string }[];
  modifiers: { kind: string; target: string; index: number }[];
  invariants: number[];
}

function contentsOf({ attributes, modifiers, invariants }: Blueprint, layer: number): Contents {
  return {
    declarations: attributes
      .filter((attribute) => attribute.layer === layer || attribute.triggerLayer === layer)
      .map((attribute) => ({ attribute, options: `parts.options('${attribute.name}', ${layer})` })),
    modifiers: modifiers.flatMap((modifier, index) => (modifier.layer === layer ? [{ ...modifier, index }] : [])),
    invariants: [...invariants.keys()].filter((index) => invariants[index].layer === layer),
  };
}

function decorated(name: string, base: string, role: boolean, contents: Contents, accessors: boolean): string[] {
  const member = ({ name, form }: Attribute) => {
    if (form === 'getter') return `get ${name}() { return parts.lazy('${name}', this); }`;
    return form === 'accessor' && accessors ? `accessor ${name};` : `${name};`;
  };
  return [
    `@${role ? 'role' : 'model'} class ${name} extends ${base} {`,
    ...contents.declarations.map(({ attribute, options }) => `  @has(${options}) ${member(attribute)}`),
    ...contents.modifiers.map(
      ({ kind, target, index }) =>
        `  @${kind}('${target}') modifier${index}(...args) { return parts.modifier(${index}, this, args); }`,
    ),
    ...contents.invariants.map(
      (index) => `  @invariant('rule ${index}') rule${index}() { return parts.invariant(${index}, this); }`,
    ),
    '}',
  ];
}

function defined(name: string, base: string, contents: Contents): string[] {
  const attributes = contents.declarations.map(({ attribute, options }) => `${attribute.name}: ${options}`);
  const rules = contents.invariants.map((index) => `'rule ${index}': (self) => parts.invariant(${index}, self)`);
  const enumerable = contents.declarations[0].attribute.form === 'field';
  return [
    `const ${name} = define({ ${attributes.join(', ')} },`,
    `  { name: '${name}', extends: ${base}, enumerable: ${enumerable}, invariants: { ${rules.join(', ')} } });`,
    ...contents.modifiers.map(
      ({ kind, target, index }) =>
        `meta(${name}).addModifier('${kind}', '${target}', function (...args) { return parts.modifier(${index}, this, args); });`,
    ),
  ];
}

/** Declares `Layer0`, `Layer1` and so on. `accessors` is false for a compiler that cannot decorate one. */
export function sourceOf(blueprint: Blueprint, accessors: boolean): string {
  let base = 'Model';
  const lines = blueprint.layers.flatMap(({ style, role }, layer) => {
    const [name, parent, contents] = [`Layer${layer}`, role ? 'Role' : base, contentsOf(blueprint, layer)];
    base = role ? `withRoles(${base}, ${name})` : name;
    return style === 'define' ? defined(name, parent, contents) : decorated(name, parent, role, contents, accessors);
  });
  // Named in the source, since a compiler may keep the decorated class in a variable of its own.
  return [...lines, `parts.Last = Layer${blueprint.layers.length - 1};`].join('\n');
}
