import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

/** Links are skipped: each leads to a folder that is listed in its own place. */
function foldersIn(folder: string): string[] {
  if (!existsSync(folder)) return [];
  const folders = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  return folders.map((entry) => entry.name).sort();
}

/** The package.json of every package installed in a project, as npm or pnpm lays them out. */
export function installedManifests(project: string): string[] {
  const inPackage = (folder: string): string[] => [join(folder, 'package.json'), ...installedManifests(folder)];
  const modules = join(project, 'node_modules');
  return foldersIn(modules).flatMap((name) => {
    const folder = join(modules, name);
    if (name === '.pnpm') return foldersIn(folder).flatMap((entry) => installedManifests(join(folder, entry)));
    if (name.startsWith('@')) return foldersIn(folder).flatMap((entry) => inPackage(join(folder, entry)));
    return name.startsWith('.') ? [] : inPackage(folder);
  });
}
