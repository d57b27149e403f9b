import { didYouMean } from '@antlers/suggest';
import { isRecord } from './data.js';

export type OptionRule = readonly [expected: string, accepts: (value: unknown) => boolean];

export const FLAG: OptionRule = ['true or false', (value) => typeof value === 'boolean'];

export function checkOptions(owner: string, options: unknown, rules: Record<string, OptionRule>): void {
  if (!isRecord(options)) throw new TypeError(`${owner}: the options must be an object.`);
  for (const [key, value] of Object.entries(options)) {
    const rule = Object.hasOwn(rules, key) && rules[key];
    if (!rule) throw new TypeError(`${owner}: unknown option "${key}".${didYouMean(key, Object.keys(rules))}`);
    const [expected, accepts] = rule;
    if (value !== undefined && !accepts(value)) throw new TypeError(`${owner}: "${key}" must be ${expected}.`);
  }
}
