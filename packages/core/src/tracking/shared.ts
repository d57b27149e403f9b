// What another entry, which is bundled apart, may take from the core. It must stay small, and hold no state of its own.

import type { access } from '../kernel/state/access.js';
import type { afterCommit, journal } from '../kernel/state/journal.js';
import type { identityOf, knownIdentityOf } from '../kernel/state/side-table.js';
import { share } from '../support/shared.js';
import type { Reads } from './reads.js';
import type { versionOf } from './versions.js';

export { collectionKindOf, entriesOf, mapCollection } from '../collections/kinds.js';
export { share } from '../support/shared.js';
export type { Reads, Source } from './reads.js';

export interface Tracker {
  readonly Reads: typeof Reads;
  readonly versionOf: typeof versionOf;
  readonly access: typeof access;
  readonly journal: typeof journal;
  readonly afterCommit: typeof afterCommit;
  readonly identityOf: typeof identityOf;
  readonly knownIdentityOf: typeof knownIdentityOf;
}

/** The core fills it when it is loaded, which is before there is any model. */
export const tracker = share('tracker', {} as Tracker);
