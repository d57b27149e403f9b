import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Case, type ExactCase, type ProgramCase, type ProgramSubject, runsPrograms } from '../cases/case.js';
import { PROFILES, ROOT } from '../paths.js';
import { assemble } from '../programs/program.js';
import { compileToFile } from './compile.js';
import { paceOf } from './pace.js';
import type { Task } from './protocol.js';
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

const WEIGHED_OBJECTS = 100_000;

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
  const { id, subjects, measure, copies = 1, weighed = WEIGHED_OBJECTS } = each;
  // A profile covers a whole process.
  const together = each.together && !settings.nodeFlags.includes('--cpu-prof');
  const { roundMs, quietMs, longestMs, ...pace } = paceOf(each, settings.quick);
  // Many objects weigh the same each time. A brief case weighs so little that it needs a median.
  const rounds = measure === 'memory' && !each.brief ? 1 : (settings.rounds ?? pace.rounds);
  const whileUntimed = together ? 1 : availableParallelism();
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

  const ask = ({ name, home = ROOT }: ProgramSubject, task: Task) => {
    const key = together ? home : name;
    const flags = [...(each.nodeFlags ?? []), ...settings.nodeFlags];
    if (flags.includes('--cpu-prof')) flags.push(`--cpu-prof-name=${fileLabel(id, name)}.cpuprofile`);
    const child = processes.get(key) ?? new SubjectProcess(worker, flags);
    processes.set(key, child);
    return child.ask({ ...task, subject: name });
  };

  try {
    await forEach(subjects, whileUntimed, async (subject) => {
      const { name, program, home } = subject;
      settings.progress(`starting ${name}`);
      const file = await compileToFile(fileLabel(id, name), assemble(program, copies), program, home);
      await ask(subject, { do: 'load', url: pathToFileURL(file).href });
      if (measure === 'time') await ask(subject, { do: 'warm', roundMs, quietMs, longestMs });
      samples.set(name, []);
    });

    if (measure === 'time') {
      for (const child of processes.values()) child.pin();
      await forEach(subjects, 1, (subject) => ask(subject, { do: 'settle', roundMs, longestMs: quietMs / 2 }));
    }

    const task: Task = measure === 'time' ? { do: 'time' } : { do: 'memory', objects: weighed };
    for (let round = 1; round <= rounds; round++) {
      settings.progress(`round ${round} of ${rounds}`);
      // The order turns around, so that no subject always follows the same one.
      await forEach(
        round % 2 ? subjects : subjects.toReversed(),
        measure === 'time' ? 1 : whileUntimed,
        async (subject) => {
          samples.get(subject.name)?.push(await ask(subject, task));
        },
      );
    }

    await forEach(subjects, whileUntimed, (subject) => ask(subject, { do: 'prove' }));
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
