// The last results of each case, so that a full run can be made in several parts.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Case } from '../cases/case.js';
import { KEPT_RESULTS, ROOT } from '../paths.js';
import type { Result } from '../run/measure.js';
import { describeEnvironment } from './environment.js';

interface Stored {
  readonly fingerprint: string;
  readonly build: string;
  readonly date: string;
  readonly samples: [subject: string, figures: number[]][];
}

export interface KeptResult extends Result {
  readonly date: string;
  /** Whether it was measured with the build that is in dist/ now. */
  readonly current: boolean;
}

const hashOf = (data: unknown) => createHash('sha256').update(JSON.stringify(data)).digest('hex');
const fileOf = ({ id }: Case) => join(KEPT_RESULTS, `${id}.json`);

/** Figures stand only for the same programs, on the same machine and versions. Targets and titles may change. */
const fingerprintOf = (each: Case) => hashOf([{ ...each, title: '', targets: [] }, describeEnvironment()]);

function buildHash(): string {
  const modules = readdirSync(join(ROOT, 'dist')).filter((name) => name.endsWith('.js'));
  return hashOf(modules.map((name) => readFileSync(join(ROOT, 'dist', name), 'utf8')));
}

/** A result with a failed subject is not kept, and the case's older one is dropped. */
export function keep({ case: each, samples, failures }: Result): void {
  const file = fileOf(each);
  rmSync(file, { force: true });
  if (failures.size > 0) return;
  const date = new Date().toISOString().slice(0, 10);
  const stored: Stored = { fingerprint: fingerprintOf(each), build: buildHash(), date, samples: [...samples] };
  mkdirSync(KEPT_RESULTS, { recursive: true });
  writeFileSync(`${file}.${process.pid}`, JSON.stringify(stored));
  renameSync(`${file}.${process.pid}`, file);
}

export function keptResultOf(each: Case): KeptResult | undefined {
  if (!existsSync(fileOf(each))) return undefined;
  const { fingerprint, build, date, samples }: Stored = JSON.parse(readFileSync(fileOf(each), 'utf8'));
  if (fingerprint !== fingerprintOf(each)) return undefined;
  return { case: each, samples: new Map(samples), failures: new Map(), date, current: build === buildHash() };
}
