import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Case, type ExactCase, type ProgramCase, type ProgramSubject, runsPrograms } from '../cases/case.js';
import { PROFILES, ROOT } from '../paths.js';
import { assemble } from '../programs/program.js';
import { compileToFile } from './compile.js';
import { compileWorker, SubjectProcess } from './subject-process.js';

export interface Settings {
  /** Replaces the case's own number of rounds. */
  readonly rounds: number | undefined;
  readonly nodeFlags: readonly string[];
  /** Less warm-up and shorter rounds, for a first look. */
  readonly quick?: boolean;
  progress(text: string): void;
}

export interface Result {
  readonly case: Case;
  /** By subject: nanoseconds, bytes or a count, one figure for each round. A subject that failed has none. */
  readonly samples: Map<string, number[]>;
  /** By subject: what went wrong. */
  readonly failures: Map<string, string>;
}

type Work = (subject: ProgramSubject) => Promise<unknown>;

/**
 * V8 optimizes on other threads, and a large library keeps it busy for hundreds of milliseconds, so the warm-up waits
 * for `quietMs` without a gain.
 */
function paceOf({ slow }: ProgramCase, { quick }: Settings) {
  if (quick) return { quietMs: 150, ...(slow ? { rounds: 7, roundMs: 10 } : { rounds: 13, roundMs: 4 }) };
  return { quietMs: 500, ...(slow ? { rounds: 11, roundMs: 40 } : { rounds: 21, roundMs: 10 }) };
}

const fileLabel = (caseId: string, subject: string) => `${caseId}-${subject.toLowerCase().replace(/\W+/g, '-')}`;

export const profilePath = (caseId: string, subject: string): string =>
  join(PROFILES, `${fileLabel(caseId, subject)}.cpuprofile`);

const messageOf = (error: unknown) => (error instanceof Error ? error.message : String(error));

async function measureExactly({ subjects }: ExactCase, { samples, failures }: Result): Promise<void> {
  for (const { name, figure, home = ROOT } of subjects) {
    try {
      samples.set(name, [await figure(home)]);
    } catch (error) {
      failures.set(name, messageOf(error));
    }
  }
}

async function measurePrograms(each: ProgramCase, { samples, failures }: Result, settings: Settings): Promise<void> {
  const { id, subjects, measure, copies = 1 } = each;
  const pace = paceOf(each, settings);
  const rounds = measure === 'memory' ? 1 : (settings.rounds ?? pace.rounds);
  const worker = await compileWorker();
  const processes = new Map<string, SubjectProcess>();

  /** Does `work` for the subjects that have not failed yet, `atOnce` at a time. */
  const forEach = async (order: readonly ProgramSubject[], atOnce: number, work: Work) => {
    const queue = order.filter(({ name }) => !failures.has(name)).values();
    const drain = async () => {
      for (const subject of queue) await work(subject).catch((error) => failures.set(subject.name, messageOf(error)));
    };
    await Promise.all(Array.from({ length: atOnce }, drain));
  };
  const processOf = (name: string) => processes.get(name) as SubjectProcess;

  try {
    await forEach(subjects, availableParallelism(), async ({ name, program, home }) => {
      settings.progress(`starting ${name}`);
      const file = await compileToFile(fileLabel(id, name), assemble(program, copies), program.compiler, home);
      const flags = [...(each.nodeFlags ?? []), ...settings.nodeFlags];
      if (flags.includes('--cpu-prof')) flags.push(`--cpu-prof-name=${fileLabel(id, name)}.cpuprofile`);
      processes.set(name, new SubjectProcess(worker, flags));
      await processOf(name).ask({ do: 'load', url: pathToFileURL(file).href });
      samples.set(name, []);
    });

    if (measure === 'time') {
      const warm =
        (quietMs: number): Work =>
        ({ name }) => {
          settings.progress(`warming ${name}`);
          return processOf(name).ask({ do: 'warm', roundMs: pace.roundMs, quietMs });
        };
      // Most of the warm-up needs no quiet machine. Its end does, since that sets the size of a round.
      await forEach(subjects, availableParallelism(), warm(pace.quietMs));
      for (const child of processes.values()) child.pin();
      await forEach(subjects, 1, warm(pace.quietMs / 12));
    }

    for (let round = 1; round <= rounds; round++) {
      settings.progress(`round ${round} of ${rounds}`);
      // The order turns around, so that no subject always follows the same one.
      await forEach(round % 2 ? subjects : subjects.toReversed(), 1, async ({ name }) => {
        samples.get(name)?.push(await processOf(name).ask({ do: measure }));
      });
    }

    await forEach(subjects, availableParallelism(), ({ name }) => processOf(name).ask({ do: 'prove' }));
  } finally {
    await Promise.all([...processes.values()].map((child) => child.stop()));
  }
  for (const name of failures.keys()) samples.delete(name);
}

export async function measureCase(each: Case, settings: Settings): Promise<Result> {
  const result: Result = { case: each, samples: new Map(), failures: new Map() };
  await (runsPrograms(each) ? measurePrograms(each, result, settings) : measureExactly(each, result));
  return result;
}
