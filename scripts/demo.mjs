import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { node, npm, root } from './run.mjs';

const tsx = join(root, 'node_modules/tsx/dist/cli.mjs');

if (!existsSync(tsx)) {
  // The root's dependencies are enough. The installer's chatter goes to stderr, apart from the demo's output.
  const status = npm(['run', 'setup', '--', '--filter', 'antlers'], { stdio: ['inherit', 2, 2] });
  if (status !== 0) process.exit(status);
}

// npm moves to the package's root, but file arguments are relative to where the command was typed.
process.exitCode = node(
  [tsx, '--tsconfig', join(root, 'tsconfig.base.json'), join(root, 'examples/demo/main.ts'), ...process.argv.slice(2)],
  { cwd: process.env.INIT_CWD ?? process.cwd() },
);
