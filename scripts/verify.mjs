// The full checks, with --platforms those on other runtimes too. After the build, they run in lanes side by side, so
// that no core waits for a download or for the last test of a run.
import { mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { npmQuietly, root } from './run.mjs';
import { workspaces } from './workspaces.mjs';

const PLATFORMS = 'packages/platforms';
const outcomes = [];

/** Prints a step's output in one piece when it ends. */
async function step(title, args) {
  const start = performance.now();
  const { passed, output } = await npmQuietly(args);
  const seconds = Math.round((performance.now() - start) / 1000);
  const outcome = `${passed ? 'ok  ' : 'FAIL'} ${title} (${seconds} s)`;
  console.log(`${output}${outcome}\n`);
  outcomes.push(outcome);
  if (!passed) process.exitCode = 1;
  return passed;
}

const script = (name, folder = '.') => [
  folder === '.' ? name : `${name} in ${folder}`,
  ['--silent', '--prefix', folder, 'run', name],
];

const tested = workspaces.filter(({ folder, scripts }) => scripts.test && folder !== PLATFORMS);
const folders = [...(process.argv.includes('--platforms') ? [PLATFORMS] : []), ...tested.map(({ folder }) => folder)];
const lanes = [
  [script('test')],
  [script('lint'), script('typecheck')],
  // One after another, since more than one may install Chromium.
  folders.map((folder) => script('test', folder)),
];

mkdirSync(join(root, '.cache'), { recursive: true });
const packed = mkdtempSync(join(root, '.cache/pack-'));
try {
  // Packing builds. No lane may do either again, since a build empties dist/ under the others.
  if (
    await step('build and pack', ['pack', '--ignore-scripts=false', '--loglevel=error', '--pack-destination', packed])
  ) {
    process.env.ANTLERS_TARBALL = join(packed, ...readdirSync(packed));
    await Promise.all(
      lanes.map(async (lane) => {
        for (const [title, args] of lane) await step(title, args);
      }),
    );
  }
} finally {
  rmSync(packed, { recursive: true });
}
console.log(`${outcomes.join('\n')}\nIn all, ${Math.round(performance.now() / 1000)} s.`);
