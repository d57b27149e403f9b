// Cases that run each of their programs at two sizes.
import { ANTLERS_IMPORTS } from '../programs/antlers.js';
import { DEFAULT_COMPILER, type Program } from '../programs/program.js';
import type { Limit, ProgramCase, ProgramSubject } from './case.js';
import type { Goal } from './goals.js';

const GROWTH = 10;
const TIME_LIMIT = 12;

export interface Series {
  readonly name: string;
  /**
   * `batches` is how many inputs and results to hold. The small size holds ten and the large one, so both work on
   * equally much memory and the ratio shows the algorithm, not the caches and the garbage collector.
   */
  program(size: number, batches: number): Program;
  /** Shown for comparison, with no target. */
  readonly reference?: boolean;
}

interface Scaling extends Pick<ProgramCase, 'id' | 'title' | 'slow' | 'together' | 'brief'> {
  readonly goal: Goal;
  /** The small size. */
  readonly from: number;
  /** The series whose growth is the limit for the others, in place of the fixed one. */
  readonly like?: string;
}

export function scaling(series: readonly Series[], { goal, from, like, ...described }: Scaling): ProgramCase {
  const sized = (name: string, size: number) => `${name}: ${size.toLocaleString('en')}`;
  const namesOf = (name: string) => [sized(name, from), sized(name, from * GROWTH)] as const;
  const subjects = series.flatMap(({ name, program }): ProgramSubject[] => {
    const [small, large] = namesOf(name);
    return [
      { name: small, baseline: small, program: program(from, GROWTH) },
      { name: large, baseline: small, program: program(from * GROWTH, 1) },
    ];
  });
  const targets = series
    .filter(({ reference }) => !reference)
    .map(({ name }) => {
      const [small, large] = namesOf(name);
      const limit: Limit = like ? { growsFrom: small, like: namesOf(like) } : { atMost: TIME_LIMIT, times: small };
      return { goal, subject: large, anyOf: [limit] };
    });
  return { ...described, measure: 'time', subjects, targets };
}

/** Goes on from where the last round stopped, since a round may be shorter than the batches. */
export const nextBatch = (batches: number): string => `const batch = turn++ % ${batches};`;
export const TURN = 'let turn = 0;';

export const antlersProgram = (parts: Omit<Program, 'compiler' | 'imports'>): Program => ({
  ...parts,
  compiler: DEFAULT_COMPILER,
  imports: `${ANTLERS_IMPORTS}\n${TURN}`,
});

/**
 * `declarations` has two functions. `input(size, bad)` makes data, with a wrong value at its far end if `bad`, and
 * `sizeOf` counts what was built.
 */
export function parseSeries(declarations: string, Class: string): Series[] {
  return [false, true].map((bad) => ({
    name: bad ? 'last value wrong' : 'valid',
    program: (size, batches) =>
      antlersProgram({
        setup: `${declarations}\nconst inputs = Array.from({ length: ${batches} }, () => input(${size}, ${bad}));`,
        step: `${nextBatch(batches)} kept[batch] = ${Class}.safeParse(inputs[batch]);`,
        proof: `assert.equal(sizeOf(${Class}.parse(input(3, false))), 3);
rejects(() => ${Class}.parse(input(3, true)));
if (measured) ${bad ? `assert.deepEqual(kept[0].error.issues.map(({ code }) => code), ['invalid'])` : `assert.equal(sizeOf(kept[0].data), ${size})`};`,
      }),
  }));
}
