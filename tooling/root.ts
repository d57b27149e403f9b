import { fileURLToPath } from 'node:url';

/** The absolute path of a file in this repository. */
export function fromRoot(path = '.'): string {
  return fileURLToPath(new URL(`../${path}`, import.meta.url));
}
