import type { Library } from '../programs/library.js';
import type { Program } from '../programs/program.js';
import type { Goal } from './goals.js';

export interface ProgramSubject {
  readonly name: string;
  readonly program: Program;
  /** The subject that this one's ratio is taken to. By default, the first of the case. */
  readonly baseline?: string;
}

export interface BundleSubject {
  readonly name: string;
  /** Source of the module to bundle. */
  readonly entry: string;
}

export type Limit =
  | { readonly fasterThan: string; readonly by: number }
  | { readonly atMost: number; readonly times: string }
  | { readonly bytes: number };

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
  readonly nodeFlags?: readonly string[];
  /** Whether it has a panel in the chart. */
  readonly charted?: boolean;
}

export interface BundleCase extends Described {
  readonly measure: 'bundle';
  readonly subjects: readonly BundleSubject[];
}

export type Case = ProgramCase | BundleCase;

interface Named {
  readonly name: string;
}

export const CLASS_COUNTS = [1, 20];

export const inClasses = (copies: number): string => (copies === 1 ? '1 class' : `${copies} classes`);

export function subjectsOf<Each extends Library>(
  libraries: Each[],
  write: (library: Each) => Program,
): ProgramSubject[] {
  return libraries.map((library) => ({ name: library.name, program: write(library) }));
}

export function faster(goal: Goal, subject: Named, by: number, other: Named): Target {
  return { goal, subject: subject.name, anyOf: [{ fasterThan: other.name, by }] };
}

export function atMost(goal: Goal, subject: Named, times: number, other: Named): Target {
  return { goal, subject: subject.name, anyOf: [{ atMost: times, times: other.name }] };
}
