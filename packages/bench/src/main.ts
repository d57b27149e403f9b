import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Case } from './cases/case.js';
import { cases } from './cases/index.js';
import { type Options, readOptions, select, USAGE, UsageError } from './options.js';
import { ROOT } from './paths.js';
import { printComparisons } from './report/comparison.js';
import { keep } from './report/kept.js';
import { printProfile } from './report/profile.js';
import { publish } from './report/publish.js';
import { printResult, printSummary, showProgress } from './report/terminal.js';
import { adoptBuild, type Comparison, compareCase } from './run/against.js';
import { measureCase, profilePath, type Result } from './run/measure.js';

async function measureAll(selected: readonly Case[], { rounds, nodeFlags, write }: Options): Promise<Result[]> {
  const results: Result[] = [];
  for (const each of selected) {
    console.log(`\n[${results.length + 1}/${selected.length}] ${each.id}: ${each.title}`);
    const result = await measureCase(each, { rounds, nodeFlags, progress: (text) => showProgress(`  ${text}`) });
    showProgress('');
    printResult(result);
    if (each.measure === 'time' && nodeFlags.includes('--cpu-prof')) {
      for (const subject of result.samples.keys()) printProfile(subject, profilePath(each.id, subject));
    }
    if (write) keep(result);
    results.push(result);
  }
  return results;
}

async function compareAll(selected: readonly Case[], folder: string, { rounds, nodeFlags }: Options): Promise<void> {
  const home = adoptBuild(folder);
  const comparisons: Comparison[] = [];
  for (const [index, each] of selected.entries()) {
    const progress = (text: string) => showProgress(`[${index + 1}/${selected.length}] ${each.id}: ${text}`);
    comparisons.push(...(await compareCase(each, home, { rounds, nodeFlags, progress })));
  }
  showProgress('');
  if (comparisons.length === 0) throw new UsageError('None of these subjects runs or bundles antlers.');
  printComparisons(comparisons, performance.now() / 1000);
  if (comparisons.some(({ outcome }) => outcome === 'failed')) process.exitCode = 1;
}

async function main(args: readonly string[]): Promise<void> {
  const options = readOptions(args);
  if (options.help) return console.log(USAGE);
  const selected = select(cases, options);
  if (options.list) return console.log(selected.map(({ id, title }) => `${id.padEnd(30)}${title}`).join('\n'));
  if (!existsSync(join(ROOT, 'dist'))) throw new UsageError('The package is not built. Run `npm run build` first.');
  if (options.against !== undefined) return compareAll(selected, options.against, options);

  const results = await measureAll(selected, options);
  printSummary(results, performance.now() / 1000);
  if (results.some(({ failures }) => failures.size > 0)) {
    console.error('A subject failed, so the pages are left alone.');
    process.exitCode = 1;
  } else if (options.write) {
    publish(cases);
  }
}

try {
  await main(process.argv.slice(2));
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  console.error(`${error.message}\n\n${USAGE}`);
  process.exitCode = 2;
}
