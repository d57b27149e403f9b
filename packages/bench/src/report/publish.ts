import { readFileSync, writeFileSync } from 'node:fs';
import { relative } from 'node:path';
import type { Case } from '../cases/case.js';
import { CHART, PAGE, RESULTS_PAGE, ROOT } from '../paths.js';
import { chartOf } from './chart.js';
import { keptResultOf } from './kept.js';
import { resultsPage, withSummary } from './page.js';

/** Rewrites the results in docs/ from the kept ones. It waits until every case has some, or published ones would be lost. */
export function publish(cases: readonly Case[]): void {
  const results = cases.flatMap((each) => keptResultOf(each) ?? []);
  const missing = cases.filter((each) => !results.some((result) => result.case === each)).map(({ id }) => id);
  if (missing.length > 0) {
    console.log(`The results are kept. The pages are written once these cases have some too:\n  ${missing.join(',')}`);
    return;
  }
  const dates = [...new Set(results.map(({ date }) => date))].sort();
  const files = [
    [PAGE, withSummary(readFileSync(PAGE, 'utf8'), results)],
    [RESULTS_PAGE, resultsPage(results, dates)],
    [CHART, chartOf(results)],
  ] as const;
  for (const [file, text] of files) writeFileSync(file, text);
  console.log(`Wrote ${files.map(([file]) => relative(ROOT, file)).join(', ')}.`);

  const older = results.filter(({ current }) => !current).map((result) => result.case.id);
  if (older.length > 0) console.log(`These cases were measured with an earlier build:\n  ${older.join(',')}`);
}
