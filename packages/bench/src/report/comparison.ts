import type { Comparison } from '../run/against.js';
import { formatAmount, formatRatio } from './format.js';

const errorLine = (reason: string) => reason.split('\n').find((line) => /error/i.test(line)) ?? reason;

function cellsOf(comparison: Comparison): string[] {
  const { id, measure } = comparison.case;
  if ('reason' in comparison) {
    const note = comparison.outcome === 'failed' ? 'FAILED' : 'skipped, the other build cannot run it';
    return [id, comparison.subject, '', '', '', '', `${note}: ${errorLine(comparison.reason).slice(0, 100)}`];
  }
  const { subject, other, own, ratio, limit, outcome } = comparison;
  const flag = outcome !== 'worse' ? '' : measure === 'time' ? 'SLOWER' : 'LARGER';
  const allowed = Number.isFinite(limit) ? `${limit}×` : 'none';
  return [id, subject, formatAmount(other, measure), formatAmount(own, measure), formatRatio(ratio), allowed, flag];
}

export function printComparisons(comparisons: readonly Comparison[], seconds: number): void {
  const headings = ['Case', 'Subject', 'Other', 'This', 'This ÷ other', 'Limit', ''];
  const rows = [headings, ...comparisons.map(cellsOf)];
  const widths = headings.map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)));
  for (const row of rows)
    console.log(
      row
        .map((cell, column) => cell.padEnd(widths[column] ?? 0))
        .join('  ')
        .trimEnd(),
    );

  const count = (wanted: Comparison['outcome']) => comparisons.filter(({ outcome }) => outcome === wanted).length;
  const worse = `${count('worse')} over their limit`;
  const rest = `${count('skipped')} skipped, ${count('failed')} failed`;
  console.log(`\nOf ${comparisons.length} subjects: ${worse}, ${rest}, in ${Math.round(seconds)} s.`);
}
