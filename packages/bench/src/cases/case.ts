import type { Program } from '../programs/program.js';
import type { Goal } from './goals.js';

interface Subject {
  readonly name: string;
  /** The folder whose built package `antlers` stands for. By default, this checkout. */
  readonly home?: string;
  /** How many times the other build's figure it may take under `--against`, if not the usual tolerance. */
  readonly allowance?: number;
}

export interface ProgramSubject extends Subject {
  readonly program: Program;
  /** The subject that this one's ratio is taken to. By default, the first of the case. */
  readonly baseline?: string;
}

/** A subject whose figure is the same each time, and so is taken once. */
export interface ExactSubject extends Subject {
  figure(home: string): number | Promise<number>;
}

export type Limit =
  | { readonly fasterThan: string; readonly by: number }
  | { readonly atMost: number; readonly times: string }
  | { readonly amount: number }
  | { readonly addsAtMost: number; readonly to: string }
  /** From the subject `growsFrom` to this one, the time grows no more than between the two subjects of `like`. */
  | { readonly growsFrom: string; readonly like: readonly [small: string, large: string] };

export interface Target {
  readonly goal: Goal;
  readonly subject: string;
  /** The target is met when any one of these holds. */
  readonly anyOf: readonly Limit[];
}

interface Described {
  /** Words joined by hyphens. The command line selects by them. */
  readonly id: string;
  readonly title: string;
  readonly targets: readonly Target[];
}

export interface ProgramCase extends Described {
  readonly measure: 'time' | 'memory';
  readonly subjects: readonly ProgramSubject[];
  /** How many classes, each with source of its own, share the work. One by default. */
  readonly copies?: number;
  /** One operation takes milliseconds, so rounds are longer and fewer. */
  readonly slow?: boolean;
  /** The subjects share one process. That is quicker, and fair only where each is compared with itself at another size. */
  readonly together?: boolean;
  /** Its subjects are so many that they get short rounds, and a line of the results for each target alone. */
  readonly brief?: boolean;
  /** How many objects a measure of memory builds, if they are too large for the usual number. */
  readonly weighed?: number;
  readonly nodeFlags?: readonly string[];
  /** Whether it has a panel in the chart. */
  readonly charted?: boolean;
}

export interface ExactCase extends Described {
  readonly measure: 'bundle' | 'count';
  readonly subjects: readonly ExactSubject[];
}

export type Case = ProgramCase | ExactCase;

export const runsPrograms = (each: Case): each is ProgramCase => each.measure === 'time' || each.measure === 'memory';

interface Named {
  readonly name: string;
}

export const CLASS_COUNTS = [1, 20];

export const inClasses = (copies: number): string => (copies === 1 ? '1 class' : `${copies} classes`);

export function subjectsOf<Each extends Named>(libraries: Each[], write: (library: Each) => Program): ProgramSubject[] {
  return libraries.map((library) => ({ name: library.name, program: write(library) }));
}

/** Nested input is checked by plain code, which is allowed to be this much slower than the last release's shortcuts. */
export const NESTED_ALLOWANCE = 1.5;

export function allowing(allowance: number, subjects: readonly ProgramSubject[]): ProgramSubject[] {
  return subjects.map((subject) => ({ ...subject, allowance }));
}

export function faster(goal: Goal, subject: Named, by: number, other: Named): Target {
  return { goal, subject: subject.name, anyOf: [{ fasterThan: other.name, by }] };
}

/** A limit in the case's own unit, such as bytes. */
export function capped(goal: Goal, subject: Named, amount: number): Target {
  return { goal, subject: subject.name, anyOf: [{ amount }] };
}

export function atMost(goal: Goal, subject: Named, times: number, other: Named): Target {
  return { goal, subject: subject.name, anyOf: [{ atMost: times, times: other.name }] };
}

/** A limit on the difference from another subject, in the case's own unit. */
export function adds(goal: Goal, subject: Named, amount: number, other: Named): Target {
  return { goal, subject: subject.name, anyOf: [{ addsAtMost: amount, to: other.name }] };
}
