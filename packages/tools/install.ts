// A Vitest global set-up, after tooling/pack.ts: unpacks the tarball to where every tool looks for antlers.
import { mkdirSync, rmSync } from 'node:fs';
import type { TestProject } from 'vitest/node';
import { quote, run } from '../../tooling/project.js';
import { fromRoot } from '../../tooling/root.js';

export default async function install(project: TestProject): Promise<void> {
  const folder = fromRoot('packages/tools/node_modules/antlers');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  await run(`tar -xzf ${quote(project.getProvidedContext().tarball)} --strip-components=1`, folder);
}
