import { antlersAccessor, antlersDefine, antlersField } from '../programs/antlers.js';
import { handWritten } from '../programs/hand-written.js';
import type { Library } from '../programs/library.js';
import { constructing } from '../programs/operations.js';
import { classValidator, compiledZod, effect, effectJit, zodClass } from '../programs/peers.js';
import { flat, inherited, nested, type Shape, withDefaults, withRole } from '../programs/shapes.js';
import { atMost, type Case, CLASS_COUNTS, faster, inClasses, subjectsOf } from './case.js';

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
  subjects: subjectsOf([...libraries, antlersField], (library) => {
    const program = constructing(library, flat);
    return { ...program, proof: `assert.throws(() => new Function(''), EvalError);\n${program.proof}` };
  }),
  targets: [faster('noCodeGeneration', antlersAccessor, 1, effect)],
};

export const constructionCases = [...byShape, withoutCodeGeneration];
