// The option `migrations`. They are run in storage/, which a program without `restore` does not bundle.

import { attributesOf } from '../kernel/class/attribute.js';
import type { Feature } from '../kernel/features.js';
import { isPlain } from '../support/objects.js';
import { historyOf, isVersion, VERSION } from './history.js';

const isMigration = ([key, migrate]: [string, unknown]): boolean =>
  isVersion(+key) && +key > 1 && typeof migrate === 'function';

export const migrations: Feature = {
  classOptions: {
    migrations: [
      (value) => isPlain(value) && Object.entries(value).every(isMigration),
      'functions under whole numbers above 1, as in { 2: (row) => row }',
    ],
  },
  verify(metaclass) {
    const versions = historyOf(metaclass).map(([version]) => version);
    if (versions.length > 0 && attributesOf(metaclass).has(VERSION)) {
      return [`"migrations" need the key "${VERSION}". Rename that attribute.`];
    }
    return versions
      .filter((version, index) => version === versions[index + 1])
      .map((version) => `two migrations make version ${version}, counting parents and roles. Renumber the newer.`);
  },
};
