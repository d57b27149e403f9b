import { inspect, isDeepStrictEqual } from 'node:util';
import { Thing } from '../thing.js';
import type { Failure, Results } from './load.js';
import { Manifest } from './manifest.js';

function heading(text: string): void {
  console.log(`\n${text}`);
}

/** Text from the files must not reach the terminal as control codes. */
function line(text: string): void {
  console.log(`  ${text.replace(/\p{Cc}/gu, ' ')}`);
}

function lines(text: string, indent = ''): void {
  for (const part of text.split('\n')) line(indent + part);
}

/** Shows a statement, then what it gave or threw. */
function attempt(statement: string, action: () => unknown): void {
  line(statement);
  try {
    lines(inspect(action(), { breakLength: 100 }), '  ');
  } catch (error) {
    lines(String(error), '  ');
  }
}

export function showThing(): void {
  heading('Thing (examples/thing.ts)');
  const thing = new Thing({ firstName: 'Ann', lastName: 'Lee' });
  attempt("thing = new Thing({ firstName: 'Ann', lastName: 'Lee' })", () => thing);
  attempt("thing.firstName = 'Bob'", () => Object.assign(thing, { firstName: 'Bob' }));
  attempt("thing.firstName = 'bob'", () => Object.assign(thing, { firstName: 'bob' }));
  attempt("thing.name = 'x'", () => Object.assign(thing, { name: 'x' }));
  attempt('thing.name', () => thing.name);
  attempt("Thing.parse({ firstName: 7, lastNme: 'Lee' })", () => Thing.parse({ firstName: 7, lastNme: 'Lee' }));
}

function commonest(values: readonly string[], limit: number): string {
  const counts = new Map<string, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  const ranked = [...counts].sort(([, a], [, b]) => b - a);
  const shown = ranked.slice(0, limit).map(([value, count]) => `${value} (${count})`);
  return [...shown, ...(ranked.length > limit ? [`${ranked.length - limit} more`] : [])].join(', ') || 'none';
}

export function showSummary({ loaded, rejected, unreadable }: Results): void {
  heading('Package files (examples/demo/manifest.ts)');
  line(`${loaded.length} loaded, ${rejected.length} rejected, ${unreadable.length} unreadable`);
  if (loaded.length === 0) return;
  const licences = loaded.map(({ license }) => license ?? 'not stated');
  const authors = loaded.flatMap(({ author }) => author?.name ?? []);
  const dependencies = loaded.flatMap((manifest) => Object.keys(manifest.dependencies));
  line(`Licences: ${commonest(licences, 4)}`);
  line(`Authors: ${commonest(authors, 3)}`);
  line(`Most depended on: ${commonest(dependencies, 3)}`);
}

export function showFailures(title: string, failures: readonly Failure[]): void {
  if (failures.length > 0) heading(title);
  for (const { file, reasons } of failures) {
    line(file);
    for (const reason of reasons) line(`  ${reason}`);
  }
}

export function showRefusedWrite(manifest: Manifest): void {
  heading(`A refused write, on ${manifest.id}`);
  attempt("manifest.version = 'latest'", () => Object.assign(manifest, { version: 'latest' }));
  attempt('manifest.version', () => manifest.version);
}

export function showRoundTrip(manifest: Manifest): void {
  heading(`${manifest.id} as JSON, and back`);
  const json = JSON.stringify(manifest, null, 2);
  lines(json);
  line(`Read back equal: ${isDeepStrictEqual(Manifest.parse(JSON.parse(json)), manifest)}`);
}
