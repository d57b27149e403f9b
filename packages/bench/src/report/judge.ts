import type { Limit, Target } from '../cases/case.js';
import type { Result } from '../run/measure.js';
import { formatAmount, formatRatio } from './format.js';
import { ratioOf, spreadOf } from './statistics.js';

export interface Row {
  readonly subject: string;
  readonly median: number;
  readonly amount: string;
  /** Empty for a baseline. */
  readonly ratio: string;
}

export interface Verdict {
  readonly target: Target;
  readonly wanted: string;
  readonly measured: string;
  /** How many times better than its limit the result is. Below 1, the target is missed. */
  readonly margin: number;
  readonly met: boolean;
}

export function rowsOf({ case: each, samples }: Result): Row[] {
  return each.subjects.flatMap((subject) => {
    const own = samples.get(subject.name);
    if (!own) return [];
    const baseline = 'program' in subject ? samples.get(subject.baseline ?? each.subjects[0]?.name ?? '') : undefined;
    const { median } = spreadOf(own);
    const ratio = baseline && baseline !== own ? formatRatio(ratioOf(own, baseline)) : '';
    return { subject: subject.name, median, amount: formatAmount(median, each.measure), ratio };
  });
}

type Outcome = Pick<Verdict, 'wanted' | 'measured' | 'margin'>;

function compare(limit: Limit, own: number[], { case: { measure }, samples }: Result): Outcome | undefined {
  if ('amount' in limit) {
    const { median } = spreadOf(own);
    const wanted = `at most ${formatAmount(limit.amount, measure)}`;
    return { wanted, measured: formatAmount(median, measure), margin: limit.amount / median };
  }
  if ('addsAtMost' in limit) {
    const base = samples.get(limit.to);
    if (!base) return undefined;
    const [{ median }, { median: baseMedian }] = [spreadOf(own), spreadOf(base)];
    const wanted = `at most ${formatAmount(limit.addsAtMost, measure)} more than ${limit.to}`;
    const measured = `${formatAmount(Math.max(median - baseMedian, 0), measure)} more`;
    return { wanted, measured, margin: (baseMedian + limit.addsAtMost) / median };
  }
  if ('growsFrom' in limit) {
    const [small, otherSmall, otherLarge] = [limit.growsFrom, ...limit.like].map((name) => samples.get(name));
    if (!small || !otherSmall || !otherLarge) return undefined;
    const growth = ratioOf(own, small);
    const allowed = ratioOf(otherLarge, otherSmall);
    const wanted = `at most the growth of ${limit.like[1]}, ${formatRatio(allowed)}`;
    return { wanted, measured: formatRatio(growth), margin: allowed.median / growth.median };
  }
  const other = samples.get('atMost' in limit ? limit.times : limit.fasterThan);
  if (!other) return undefined;
  if ('atMost' in limit) {
    const ratio = ratioOf(own, other);
    const wanted = `at most ${limit.atMost}× ${limit.times}`;
    return { wanted, measured: formatRatio(ratio), margin: limit.atMost / ratio.median };
  }
  const ratio = ratioOf(other, own);
  const wanted = `${limit.by === 1 ? '' : `at least ${limit.by}× `}faster than ${limit.fasterThan}`;
  return { wanted, measured: formatRatio(ratio), margin: ratio.median / limit.by };
}

/** Leaves out a target whose subjects were not measured. */
export function verdictsOf(result: Result): Verdict[] {
  return result.case.targets.flatMap((target) => {
    const own = result.samples.get(target.subject);
    const outcomes = own ? target.anyOf.flatMap((limit) => compare(limit, own, result) ?? []) : [];
    if (outcomes.length < target.anyOf.length) return [];
    const margin = Math.max(...outcomes.map((outcome) => outcome.margin));
    const wanted = outcomes.map((outcome) => outcome.wanted).join(', or ');
    const measured = outcomes.map((outcome) => outcome.measured).join('; ');
    return { target, wanted, measured, margin, met: margin >= 1 };
  });
}
