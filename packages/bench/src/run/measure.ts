import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { BundleCase, Case, ProgramCase, ProgramSubject } from '../cases/case.js';
import { PROFILES } from '../paths.js';
import { assemble } from '../programs/program.js';
import { bundleSize } from './bundle.js';
import { compileToFile } from './compile.js';
import { compileWorker, SubjectProcess } from './subject-process.js';

export interface Settings {
  /** Replaces the case's own number of rounds. */
  readonly rounds: number | undefined;
  readonly nodeFlags: readonly string[];
  progress(text: string): void;
}

export interface Result {
  readonly case: Case;
  /** By subject: nanoseconds or bytes, one figure for each round. A subject that failed has none. */
  readonly samples: Map<string, number[]>;
  /** By subject: what went wrong. */
  readonly failures: Map<string, string>;
}

type Work = (subject: ProgramSubject) => Promise<unknown>;

const PACES = {
  usual: { rounds: 21, roundMs: 10 },
  slow: { rounds: 11, roundMs: 40 },
  memory: { rounds: 1, roundMs: 0 },
};

const fileLabel = (caseId: string, subject: string) => `${caseId}-${subject.toLowerCase().replace(/\W+/g, '-')}`;

export const profilePath = (caseId: string, subject: string): string =>
  join(PROFILES, `${fileLabel(caseId, subject)}.cpuprofile`);

const messageOf = (error: unknown) => (error instanceof Error ? error.message : String(error));

async function measureBundles({ subjects }: BundleCase, { samples, failures }: Result): Promise<void> {
  for (const { name, entry } of subjects) {
    await bundleSize(entry).then(
      (bytes) => samples.set(name, [bytes]),
      (error) => failures.set(name, messageOf(error)),
    );
  }
}

async function measurePrograms(each: ProgramCase, { samples, failures }: Result, settings: Settings): Promise<void> {
  const { id, subjects, measure, copies = 1 } = each;
  const pace = PACES[measure === 'memory' ? 'memory' : each.slow ? 'slow' : 'usual'];
  const rounds = measure === 'memory' ? pace.rounds : (settings.rounds ?? pace.rounds);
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
    await forEach(subjects, availableParallelism(), async ({ name, program }) => {
      settings.progress(`starting ${name}`);
      const file = await compileToFile(fileLabel(id, name), assemble(program, copies), program.compiler);
      const flags = [...(each.nodeFlags ?? []), ...settings.nodeFlags];
      if (flags.includes('--cpu-prof')) flags.push(`--cpu-prof-name=${fileLabel(id, name)}.cpuprofile`);
      processes.set(name, new SubjectProcess(worker, flags));
      await processOf(name).ask({ do: 'load', url: pathToFileURL(file).href });
      samples.set(name, []);
    });

    if (measure === 'time') {
      await forEach(subjects, 1, async ({ name }) => {
        settings.progress(`warming ${name}`);
        await processOf(name).ask({ do: 'warm', roundMs: pace.roundMs });
      });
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
  await (each.measure === 'bundle' ? measureBundles(each, result) : measurePrograms(each, result, settings));
  return result;
}
