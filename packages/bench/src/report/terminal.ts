import type { Result } from '../run/measure.js';
import { rowsOf, type Verdict, verdictsOf } from './judge.js';

const { stderr } = process;

/** One line that is written over. Without a terminal, the numbered headings are the progress. */
export function showProgress(text: string): void {
  if (stderr.isTTY) stderr.write(`\r\x1b[K${text.slice(0, stderr.columns - 1)}`);
}

const describe = ({ met, target, measured, wanted }: Verdict) =>
  `${met ? 'met   ' : 'MISSED'} ${target.subject}: ${measured}; wanted ${wanted}`;

export function printResult(result: Result): void {
  const rows = rowsOf(result);
  const width = Math.max(...rows.map(({ subject }) => subject.length));
  for (const { subject, amount, ratio } of rows) {
    console.log(`  ${subject.padEnd(width)}  ${amount.padStart(9)}  ${ratio}`.trimEnd());
  }
  for (const verdict of verdictsOf(result)) console.log(`  ${describe(verdict)}`);
  for (const [subject, message] of result.failures) console.log(`  FAILED ${subject}: ${message}`);
}

export function printSummary(results: readonly Result[], seconds: number): void {
  const verdicts = results.flatMap((result) =>
    verdictsOf(result).map((verdict) => ({ ...verdict, id: result.case.id })),
  );
  const missed = verdicts.filter(({ met }) => !met);
  console.log(`\n${verdicts.length - missed.length} of ${verdicts.length} targets met, in ${Math.round(seconds)} s.`);
  if (results.length === 1) return;
  for (const verdict of missed) console.log(`  ${verdict.id}: ${describe(verdict)}`);
  for (const { case: each, failures } of results) {
    for (const subject of failures.keys()) console.log(`  ${each.id}: FAILED ${subject}`);
  }
}
