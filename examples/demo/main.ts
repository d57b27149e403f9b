import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { installedManifests } from './installed.js';
import { loadManifests } from './load.js';
import { showFailures, showRefusedWrite, showRoundTrip, showSummary, showThing } from './show.js';

const USAGE = `Usage: npm run demo [-- FILE...]

Shows a small model, then loads package.json files into a larger one: each FILE, or else those of every
installed dependency.

Exit status: 0 on success, 1 if a FILE was rejected or unreadable or nothing loaded, 2 for an unknown option.`;

function demonstrate(given: readonly string[]): number {
  const root = fileURLToPath(new URL('../..', import.meta.url));
  const files = given.length > 0 ? given : installedManifests(root).map((file) => relative('.', file));

  showThing();
  const results = loadManifests(files);
  showSummary(results);
  showFailures('Rejected', results.rejected);
  showFailures('Unreadable', results.unreadable);

  const { loaded } = results;
  const sample = loaded.find(({ author, repository }) => author && repository) ?? loaded[0];
  if (!sample) return 1;
  showRefusedWrite(sample);
  showRoundTrip(sample);
  // A flaw in a dependency's own file is a finding, and no failure of this run.
  return loaded.length < given.length ? 1 : 0;
}

function main(): number {
  const { positionals, values } = parseArgs({ strict: false, options: { help: { type: 'boolean', short: 'h' } } });
  const unknown = Object.keys(values).find((option) => option !== 'help');
  if (unknown !== undefined) {
    console.error(`Unknown option "${unknown}".\n\n${USAGE}`);
    return 2;
  }
  if (!values.help) return demonstrate(positionals);
  console.log(USAGE);
  return 0;
}

process.exitCode = main();
