import { quickJson } from '../json/hooks.js';
import { type Plan, quickBuilding } from '../kernel/build/plan.js';
import { quickMembers } from '../kernel/members/hooks.js';
import { compiling } from '../schema/check.js';
import { quickRunners } from '../schema/direct.js';
import { generateGetter, generateSetter } from './accessors.js';
import { isConstructionKnown } from './cases.js';
import { generateDefaults, generateStart } from './construction.js';
import { beginAnew, specializeBridges } from './constructors.js';
import { mayGenerate } from './emit.js';
import { removalOrder } from './fields.js';
import { generateFinish } from './finish.js';
import { generateDecoder, generateEncoder, withoutStackTrace } from './json.js';
import { generateModified } from './modifiers.js';
import { generateLater, generateList } from './runners.js';

/** Offers generated code to the other folders, through the hooks that they leave for it. */
export function accelerate(): void {
  compiling.isAllowed = mayGenerate;
  Object.assign(quickMembers, {
    getter: generateGetter,
    setter: generateSetter,
    modified: generateModified,
    removalOrder,
  });
  Object.assign(quickRunners, { later: generateLater, list: generateList });
  Object.assign(quickBuilding, { prepare, beginAnew });
  Object.assign(quickJson, { decoder: generateDecoder, encoder: generateEncoder, unthrown: withoutStackTrace });
}

function prepare(plan: Plan): void {
  specializeBridges(plan);
  if (!isConstructionKnown(plan)) return;
  plan.fillDefaults = generateDefaults(plan) ?? plan.fillDefaults;
  plan.finish = generateFinish(plan) ?? plan.finish;
  plan.start = generateStart(plan) ?? plan.start;
}
