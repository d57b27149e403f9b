// The features that an option turns on. The others attach themselves when one of their functions is called.

import { identity } from '../identity/feature.js';
import { addFeature } from '../kernel/features.js';
import { migrations } from '../migrations/feature.js';
import { owning } from '../owns/feature.js';
import { locking, transitioning } from '../rules/feature.js';
import { shareTracker, tracking } from '../tracking/feature.js';
import { delegation } from '../traits/feature.js';

export function addFeatures(): void {
  for (const feature of [owning, delegation, identity, migrations, locking, transitioning, tracking])
    addFeature(feature);
  shareTracker();
}
