// Runs one script, such as `test`, in each private workspace package that has it.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { npm, root } from './run.mjs';

const script = process.argv[2];

// These need other runtimes and a browser, so `npm run platforms` runs them.
const isSeparate = (folder) => script === 'test' && folder === 'packages/platforms';

function hasScript(folder) {
  const manifest = join(root, folder, 'package.json');
  return existsSync(manifest) && Boolean(JSON.parse(readFileSync(manifest, 'utf8')).scripts?.[script]);
}

const folders = ['packages', 'examples'].flatMap((parent) =>
  readdirSync(join(root, parent)).map((name) => `${parent}/${name}`),
);

for (const folder of folders.filter((each) => hasScript(each) && !isSeparate(each))) {
  const passed = npm(['--silent', '--prefix', folder, 'run', script]) === 0;
  console.log(`${passed ? 'ok  ' : 'FAIL'} ${script} in ${folder}`);
  if (!passed) process.exitCode = 1;
}
