import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './run.mjs';

const manifestOf = (folder) => join(root, folder, 'package.json');

/** The private packages, each with its scripts. */
export const workspaces = ['packages', 'examples']
  .flatMap((parent) => readdirSync(join(root, parent)).map((name) => `${parent}/${name}`))
  .filter((folder) => existsSync(manifestOf(folder)))
  .map((folder) => ({ folder, scripts: JSON.parse(readFileSync(manifestOf(folder), 'utf8')).scripts ?? {} }));
