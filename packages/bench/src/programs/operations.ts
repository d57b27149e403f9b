import type { DataLibrary, Library } from './library.js';
import { lines, type Program, repeated } from './program.js';
import { classesOf, flat, leavesOf, rowSource, type Shape } from './shapes.js';

type Able<Method extends keyof DataLibrary> = Library & Pick<DataLibrary, 'prepare' | Method>;

/** Few enough to stay in the processor's cache, which would otherwise be what a read measures. */
const OBJECT_COUNT = 256;

/** The object for this step, out of those that `objectsSource` makes. */
export const OBJECT = `objects_N[i & ${OBJECT_COUNT - 1}]`;

export const rowsSource = (shape: Shape): string => `const rows_N = makeRows((i) => (${rowSource(shape)}));`;

/** `make` builds an object from `row`. The ages come from an array so that V8 cannot foresee that they are valid. */
export const objectsSource = (make: string): string =>
  `const objects_N = rows_N.slice(0, ${OBJECT_COUNT}).map((row) => ${make});
const ages_N = rows_N.map((row) => row.age_N);`;

function declarations(library: Able<never>, shape: Shape): string {
  const classes = classesOf(shape);
  const parents = classes.map(({ parent }) => parent);
  return lines(classes, (each) => library.declare(each, parents.includes(each)));
}

function program(library: Able<never>, shape: Shape, parts: { setup?: string; step: string; proof: string }): Program {
  const setup = [declarations(library, shape), library.prepare?.(shape.name), rowsSource(shape), parts.setup];
  return { ...parts, compiler: library.compiler, imports: library.imports, setup: setup.join('\n') };
}

/** Shows that `build` keeps every value of a good row, and refuses a row with any one value wrong. */
function buildProof({ refuses }: Library, shape: Shape, build: string): string {
  const leaves = leavesOf(shape);
  const accepts = `const build = (row) => ${build};
const good = rows_N[1];
const built = build(good);
${lines(leaves, ({ path, fallback }) => `assert.equal(built${path}, ${fallback ?? `good${path}`});`)}`;
  if (refuses === 'nothing') return accepts;

  const refusal = (change: string) => `rejects(() => build(changed(good, (row) => { ${change}; })));`;
  return `${accepts}
${lines(leaves, ({ path, bad, fallback }) => `${fallback ? 'if (measured) ' : ''}${refusal(`row${path} = ${bad}`)}`)}
${shape.invariant ? `if (measured) ${refusal(shape.invariant.breach)}` : ''}
if (measured) rejects(() => build({}));
${refuses === 'values and keys' ? `if (measured) ${refusal('row.extra = 1')}` : ''}`;
}

export function constructing(library: Library, shape: Shape): Program {
  return program(library, shape, {
    step: `kept[at] = ${library.construct(shape.name, 'rows_N[at]')};`,
    proof: buildProof(library, shape, library.construct(shape.name, 'row')),
  });
}

/** Keeps every object, for a measure of memory. */
export function hoarding(library: Library, shape: Shape): Program {
  return { ...constructing(library, shape), step: `kept[i] = ${library.construct(shape.name, 'rows_N[at]')};` };
}

export function parsing(library: Able<'parse'>, shape: Shape): Program {
  return program(library, shape, {
    step: `kept[at] = ${library.parse(shape.name, 'rows_N[at]')};`,
    proof: buildProof(library, shape, library.parse(shape.name, 'row')),
  });
}

/** Every row has one wrong value, and the attributes take turns. */
export function rejecting(library: Able<'problems'>, shape: Shape): Program {
  const leaves = leavesOf(shape);
  return program(library, shape, {
    setup: `const mistakes_N = [${lines(leaves, ({ path, bad }) => `(row) => { row${path} = ${bad}; },`)}];
const badRows_N = rows_N.map((row, i) => changed(row, mistakes_N[i % ${leaves.length}]));`,
    step: `kept[at] = ${library.problems(shape.name, 'badRows_N[at]')};`,
    proof: `assert.equal(${library.problems(shape.name, 'rows_N[1]')}, undefined);
for (const row of badRows_N.slice(0, ${leaves.length})) assert.ok(${library.problems(shape.name, 'row')});`,
  });
}

export function serializing(library: Able<'parse' | 'toJSON'>, shape: Shape): Program {
  return program(library, shape, {
    setup: `const objects_N = rows_N.map((row) => ${library.parse(shape.name, 'row')});`,
    step: `kept[at] = ${library.toJSON(shape.name, 'objects_N[at]')};`,
    proof: `${buildProof(library, shape, library.parse(shape.name, 'row'))}
assert.deepEqual(${library.toJSON(shape.name, 'built')}, good);`,
  });
}

export function reading(library: Library): Program {
  return program(library, flat, {
    setup: objectsSource(library.construct(flat.name, 'row')),
    step: `sum = (sum + ${OBJECT}.age_N) | 0;`,
    proof: buildProof(library, flat, library.construct(flat.name, 'row')),
  });
}

export function writing(library: Library): Program {
  return program(library, flat, {
    setup: objectsSource(library.construct(flat.name, 'row')),
    step: `${OBJECT}.age_N = ages_N[at];`,
    proof: `const [object] = objects_N;
object.age_N = 33;
${library.refuses === 'nothing' ? '' : 'rejects(() => { object.age_N = -1; });'}
assert.equal(object.age_N, 33);`,
  });
}

/** One operation defines `count` classes and uses none. */
export function defining(library: Library, count: number): Program {
  // Functions of a module's size, since V8 treats one huge function differently.
  const perModule = 10;
  const declaration = `${declarations(library, flat)}\nclasses.push(${flat.name});\n`;
  const copies = repeated(`${declaration}\0`, count).split('\0');
  const modules = Array.from({ length: Math.ceil(count / perModule) }, (_, index) =>
    copies.slice(index * perModule, (index + 1) * perModule).join(''),
  );
  return {
    compiler: library.compiler,
    imports: library.imports,
    setup: `const modules = [${lines(modules, (body) => `(classes) => {\n${body}},`)}];
function defineAll() {
  const classes = [];
  for (const load of modules) load(classes);
  return classes;
}
${rowsSource(flat)}`,
    step: 'kept[0] = defineAll();',
    proof: `const classes = kept[0] ?? defineAll();
assert.equal(new Set(classes).size, ${count});
${buildProof(library, flat, library.construct('classes[0]', 'row'))}`,
  };
}
