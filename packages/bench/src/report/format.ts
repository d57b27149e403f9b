import type { Case } from '../cases/case.js';
import type { Spread } from './statistics.js';

const figure = (value: number) => value.toLocaleString('en', { maximumSignificantDigits: 3 });

export function formatAmount(value: number, measure: Case['measure']): string {
  if (measure === 'memory') return `${Math.round(value).toLocaleString('en')} B`;
  if (measure === 'count') return value.toLocaleString('en');
  if (measure === 'bundle') return `${figure(value / 1000)} kB`;
  if (value >= 1e6) return `${figure(value / 1e6)} ms`;
  return value >= 1e3 ? `${figure(value / 1e3)} µs` : `${figure(value)} ns`;
}

export function formatRatio({ low, median, high }: Spread): string {
  return `${figure(median)}×${low === high ? '' : ` (${figure(low)}–${figure(high)})`}`;
}
