import { antlersAccessor, antlersDefine, antlersField } from '../programs/antlers.js';
import { handWritten } from '../programs/hand-written.js';
import type { Library } from '../programs/library.js';
import { constructing } from '../programs/operations.js';
import { classValidator, compiledZod, effect, effectJit, zodClass } from '../programs/peers.js';
import { flat, inherited, nested, type Shape, withDefaults, withRole, withTrigger } from '../programs/shapes.js';
import { atMost, type Case, CLASS_COUNTS, faster, inClasses, type ProgramSubject, subjectsOf } from './case.js';

const SHAPES: [id: string, title: string, shape: Shape][] = [
  ['flat', 'five attributes', flat],
  ['defaults', 'three of five by default', withDefaults],
  ['inheritance', 'three levels of inheritance', inherited],
  ['role', 'two of five from a role', withRole],
  ['nested', 'an order with a customer and three items', nested],
];

const fiveAttributeTargets = [
  faster('construction', antlersAccessor, 2.5, zodClass),
  faster('construction', antlersAccessor, 5, effect),
  faster('construction', antlersAccessor, 60, classValidator),
  atMost('define', antlersDefine, 2, handWritten),
];

const libraries: Library[] = [
  handWritten,
  antlersDefine,
  antlersAccessor,
  compiledZod,
  zodClass,
  effect,
  classValidator,
];

const byShape = SHAPES.flatMap(([id, title, shape]) =>
  CLASS_COUNTS.map(
    (copies): Case => ({
      id: `construct-${id}-${copies}`,
      title: `Construction: ${title}, ${inClasses(copies)}`,
      measure: 'time',
      copies,
      charted: shape === flat,
      subjects: subjectsOf(shape === flat ? [...libraries, antlersField, effectJit] : libraries, (library) =>
        constructing(library, shape),
      ),
      targets: shape === nested ? [] : fiveAttributeTargets,
    }),
  ),
);

const withoutCodeGeneration: Case = {
  id: 'construct-nocodegen',
  title: 'Construction without code generation',
  measure: 'time',
  nodeFlags: ['--disallow-code-generation-from-strings'],
  subjects: subjectsOf([...libraries.filter((library) => library !== compiledZod), antlersField], (library) => {
    const program = constructing(library, flat);
    return { ...program, proof: `assert.throws(() => new Function(''), EvalError);\n${program.proof}` };
  }),
  targets: [faster('noCodeGeneration', antlersAccessor, 1, effect)],
};

/** The hooks do next to nothing, so that the time is that of calling them. `seen_N` shows that they ran. */
const HOOKS: [name: string, shape: Shape][] = [
  ['trigger', { ...withTrigger, methods: 'noteChange(value) { seen_N = value; }' }],
  ['BUILD', { ...flat, methods: 'BUILD() { seen_N = this.age_N; }' }],
  ['invariant', { ...flat, invariant: { holds: 'self.age_N <= 150', breach: 'row.age_N = 151' } }],
];

const hookGroups = [antlersDefine, antlersAccessor].map((library) => {
  const without: ProgramSubject = { name: library.name, baseline: library.name, program: constructing(library, flat) };
  const hooked = HOOKS.map(([hook, shape]): ProgramSubject => {
    const program = constructing(library, shape);
    const ran = shape.methods ? 'seen_N = -1;\nbuild(good);\nassert.equal(seen_N, good.age_N);' : '';
    return {
      ...without,
      name: `${library.name}: ${hook}`,
      program: { ...program, setup: `let seen_N = -1;\n${program.setup}`, proof: `${program.proof}\n${ran}` },
    };
  });
  return { without, hooked };
});

const withHooks: Case = {
  id: 'construct-hooks',
  title: 'Construction with a trigger, BUILD or an invariant',
  measure: 'time',
  subjects: hookGroups.flatMap(({ without, hooked }) => [without, ...hooked]),
  targets: hookGroups.flatMap(({ without, hooked }) =>
    hooked.map((each) => atMost('constructionHooks', each, 1.5, without)),
  ),
};

export const constructionCases = [...byShape, withHooks, withoutCodeGeneration];
