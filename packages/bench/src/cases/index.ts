import { accessCases } from './access.js';
import { bundleCases } from './bundles.js';
import type { Case } from './case.js';
import { constructionCases } from './construction.js';
import { containerCase } from './containers.js';
import { dataCases } from './data.js';
import { familyCases } from './family.js';
import { footprintCases } from './footprint.js';
import { growthCases } from './growth.js';
import { historyCases } from './history.js';
import { hookCases } from './hooks.js';
import { identityCases } from './identity.js';
import { instantiationCase } from './instantiations.js';
import { invoiceCases } from './invoices.js';
import { orderCases } from './orders.js';
import { patchCase } from './patches.js';
import { plannerCase } from './planner.js';
import { ruleCases } from './rules.js';
import { scalingCases } from './scaling.js';
import { styleCases } from './styles.js';
import { trackingCases } from './tracking.js';

export const cases: readonly Case[] = [
  ...constructionCases,
  ...styleCases,
  ...accessCases,
  ...hookCases,
  ...ruleCases,
  ...trackingCases,
  ...dataCases,
  ...invoiceCases,
  ...orderCases,
  plannerCase,
  ...identityCases,
  ...historyCases,
  ...footprintCases,
  ...bundleCases,
  instantiationCase,
  ...scalingCases,
  containerCase,
  ...growthCases,
  patchCase,
  ...familyCases,
];
