// The versions that a class's stored data has gone through.

import { lineageOf, type Metaclass, rolesOf } from '../kernel/class/metaclass.js';
import type { Migration } from '../types/storage.js';

/** The key under which a snapshot says which version of its class wrote it. */
export const VERSION = '$version';

/** Each migration under the version that it makes, the oldest first. */
export type History = readonly (readonly [version: number, migrate: Migration])[];

export const isVersion = (value: unknown): value is number => Number.isSafeInteger(value) && (value as number) > 0;

/** The migrations of a class, its parents and their roles. */
export function historyOf(metaclass: Metaclass): History {
  return [...new Set([...lineageOf(metaclass), ...rolesOf(metaclass)])]
    .flatMap(({ options }) => Object.entries(options.migrations ?? {}))
    .map(([version, migrate]) => [Number(version), migrate] as const)
    .sort(([one], [other]) => one - other);
}
