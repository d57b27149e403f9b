import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
export const PACKAGE = fileURLToPath(new URL('..', import.meta.url));

/** Under the root's manifest, so that a module here finds the built package by its own name. */
export const CACHE = join(ROOT, '.cache', 'bench');
export const PROFILES = join(CACHE, 'profiles');

export const KEPT_RESULTS = join(CACHE, 'results');

export const PAGE = join(ROOT, 'docs', 'benchmarks.md');
export const RESULTS_PAGE = join(ROOT, 'docs', 'benchmark-results.md');
export const CHART = join(ROOT, 'docs', 'benchmarks.svg');
