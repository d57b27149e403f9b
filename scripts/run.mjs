import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** Runs Node in the repository, unless `options` says otherwise, and returns its exit status. */
export function node(args, options = {}) {
  const { status, error } = spawnSync(process.execPath, args, { cwd: root, stdio: 'inherit', ...options });
  if (error) throw error;
  return status ?? 1;
}

/** Runs the package manager that started this script. By path, so that Windows needs no shell. */
export function npm(args, options = {}) {
  const path = process.env.npm_execpath;
  if (!path) throw new Error('Start this script with "npm run".');
  return node([path, ...args], options);
}
