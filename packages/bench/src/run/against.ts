import { cpSync, existsSync, rmSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import type { Case, ExactSubject, ProgramSubject } from '../cases/case.js';
import { UsageError } from '../options.js';
import { CACHE } from '../paths.js';
import { ratioOf, type Spread, spreadOf } from '../report/statistics.js';
import { measureCase, type Settings } from './measure.js';

/** A subject that takes more than this many times as much as in the other build is flagged, unless it has an allowance. */
const TOLERANCE = 1.1;

/** One subject in both builds. It has `failed` if this build cannot run it, and is `skipped` if only the other cannot. */
export type Comparison = { readonly case: Case; readonly subject: string } & (
  | {
      readonly outcome: 'within its limit' | 'worse';
      readonly own: number;
      readonly other: number;
      readonly ratio: Spread;
      readonly limit: number;
    }
  | { readonly outcome: 'failed' | 'skipped'; readonly reason: string }
);

/**
 * Copies another checkout's built package into the cache, and returns its place. A module there finds that package by
 * its own name, and this checkout's zod, so that antlers is all that differs.
 */
export function adoptBuild(folder: string): string {
  // npm runs scripts in the package's folder, and says here where the command was typed.
  const checkout = resolve(process.env.INIT_CWD ?? '', folder);
  const parts = ['package.json', 'dist'];
  if (!parts.every((part) => existsSync(join(checkout, part)))) {
    throw new UsageError(`${checkout} is not a built checkout: it needs ${parts.join(' and ')}.`);
  }
  const home = join(CACHE, 'against', basename(checkout));
  rmSync(join(home, 'dist'), { recursive: true, force: true });
  for (const part of parts) cpSync(join(checkout, part), join(home, part), { recursive: true, dereference: true });
  return home;
}

type Subject = ProgramSubject | ExactSubject;

const inOtherBuild = (name: string) => `${name} (other build)`;

async function comparePairs(each: Case, subjects: Subject[], home: string, settings: Settings): Promise<Comparison[]> {
  const pairs = subjects.flatMap((subject) => [subject, { ...subject, name: inOtherBuild(subject.name), home }]);
  const { samples, failures } = await measureCase({ ...each, subjects: pairs } as Case, settings);
  return subjects.map(({ name, allowance: limit = TOLERANCE }) => {
    const about = { case: each, subject: name };
    const own = samples.get(name);
    const other = samples.get(inOtherBuild(name));
    if (!own) return { ...about, outcome: 'failed', reason: failures.get(name) ?? '' };
    if (!other) return { ...about, outcome: 'skipped', reason: failures.get(inOtherBuild(name)) ?? '' };
    const ratio = ratioOf(own, other);
    const outcome = ratio.median > limit ? 'worse' : 'within its limit';
    return { ...about, outcome, own: spreadOf(own).median, other: spreadOf(other).median, ratio, limit };
  });
}

/** Measures each antlers subject of a case in this build and in the one at `home`, in the same rounds. */
export async function compareCase(each: Case, home: string, settings: Settings): Promise<Comparison[]> {
  const subjects = each.subjects.filter((subject: Subject) =>
    'program' in subject ? subject.program.imports.includes(`from 'antlers`) : each.measure === 'bundle',
  );
  const firstLook = await comparePairs(each, subjects, home, { ...settings, quick: true });
  if (each.measure !== 'time') return firstLook;
  // A short warm-up or an unlucky process can look like a loss, so new processes at the full pace have the last word.
  const suspects = subjects.filter((_, index) => firstLook[index]?.outcome === 'worse');
  const secondLook = await comparePairs(each, suspects, home, settings);
  return firstLook.map((first) => secondLook.find(({ subject }) => subject === first.subject) ?? first);
}
