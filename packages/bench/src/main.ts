import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import type { Case } from './cases/case.js';
import { cases } from './cases/index.js';
import { type Options, readOptions, select, USAGE, UsageError } from './options.js';
import { CHART, PAGE, ROOT } from './paths.js';
import { chartOf } from './report/chart.js';
import { withResults } from './report/page.js';
import { printProfile } from './report/profile.js';
import { printResult, printSummary, showProgress } from './report/terminal.js';
import { measureCase, profilePath, type Result } from './run/measure.js';

async function measureAll(selected: readonly Case[], { rounds, nodeFlags }: Options): Promise<Result[]> {
  const results: Result[] = [];
  for (const each of selected) {
    console.log(`\n[${results.length + 1}/${selected.length}] ${each.id}: ${each.title}`);
    const result = await measureCase(each, { rounds, nodeFlags, progress: (text) => showProgress(`  ${text}`) });
    showProgress('');
    printResult(result);
    if (each.measure === 'time' && nodeFlags.includes('--cpu-prof')) {
      for (const subject of result.samples.keys()) printProfile(subject, profilePath(each.id, subject));
    }
    results.push(result);
  }
  return results;
}

async function main(args: readonly string[]): Promise<void> {
  const options = readOptions(args);
  if (options.help) return console.log(USAGE);
  const selected = select(cases, options);
  if (options.list) return console.log(selected.map(({ id, title }) => `${id.padEnd(26)}${title}`).join('\n'));
  if (!existsSync(join(ROOT, 'dist'))) throw new UsageError('The package is not built. Run `npm run build` first.');

  const results = await measureAll(selected, options);
  printSummary(results, performance.now() / 1000);
  if (results.some(({ failures }) => failures.size > 0)) {
    console.error('A subject failed, so nothing is written.');
    process.exitCode = 1;
  } else if (args.length === 0) {
    writeFileSync(PAGE, withResults(readFileSync(PAGE, 'utf8'), results));
    writeFileSync(CHART, chartOf(results));
    console.log(`Wrote ${relative(ROOT, PAGE)} and ${relative(ROOT, CHART)}.`);
  }
}

try {
  await main(process.argv.slice(2));
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  console.error(`${error.message}\n\n${USAGE}`);
  process.exitCode = 2;
}
