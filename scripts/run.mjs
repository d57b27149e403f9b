import { spawn, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** Runs Node in the repository, unless `options` says otherwise, and returns its exit status. */
export function node(args, options = {}) {
  const { status, error } = spawnSync(process.execPath, args, { cwd: root, stdio: 'inherit', ...options });
  if (error) throw error;
  return status ?? 1;
}

/** The package manager that started this script. By path, so that Windows needs no shell. */
function npmPath() {
  const path = process.env.npm_execpath;
  if (!path) throw new Error('Start this script with "npm run".');
  return path;
}

export const npm = (args, options = {}) => node([npmPath(), ...args], options);

/** Runs npm beside other work, and collects what it prints. */
export function npmQuietly(args) {
  return new Promise((resolve, reject) => {
    const child = spawn(process.execPath, [npmPath(), ...args], { cwd: root, stdio: ['ignore', 'pipe', 'pipe'] });
    const chunks = [];
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => chunks.push(chunk));
    child.on('error', reject);
    child.on('close', (status) => resolve({ passed: status === 0, output: Buffer.concat(chunks).toString() }));
  });
}
