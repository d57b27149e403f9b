import { didYouMean } from '@antlers/suggest';
import { createLayer } from '../declare/layer.js';
import { suppliersOf } from '../kernel/build/lifecycle.js';
import { nameOf } from '../kernel/class/metaclass.js';
import { isFreeName, NAMES, type Rules, readOptions, refuseDefinition } from '../kernel/class/options.js';
import { refuseUnmarked } from '../kernel/class/pending.js';
import { LIFECYCLE_METHODS } from '../kernel/class/verify.js';
import { type Class, isPlain, quote } from '../support/objects.js';
import type { Adapt } from '../types/roles.js';
import { composedOffers, type Offer, offersOf } from './offers.js';
import { roleMetaclass } from './role.js';

interface Adaptation {
  readonly excludes?: readonly string[];
  readonly alias?: Readonly<Record<string, string>>;
}

const ADAPT_RULES: Rules = {
  excludes: NAMES,
  alias: [(value) => isPlain(value) && Object.values(value).every(isFreeName), "{ existing: 'new' }"],
};

/**
 * The same role with some methods left out or given second names, which settles a conflict with another role.
 *
 * @example
 * withRoles(Model, Dancer, adapt(Fragile, { excludes: ['break'], alias: { break: 'shatter' } }));
 */
export const adapt = function adapt(given: unknown, options: unknown): Class {
  const role = roleMetaclass(given, 'adapt()');
  refuseUnmarked(role);
  const subject = `adapt(${nameOf(role)})`;
  const { excludes = [], alias = {} } = readOptions<Adaptation>(subject, options, ADAPT_RULES);
  const original = offersOf(role);
  for (const name of LIFECYCLE_METHODS as string[]) {
    const source = suppliersOf(role, name).at(-1);
    const descriptor = source && Object.getOwnPropertyDescriptor(source.body.prototype, name);
    if (descriptor) original.set(name, [{ source, descriptor }]);
  }
  const methods = [...original]
    .filter(([, all]) => all.every(({ descriptor }) => descriptor))
    .map(([key]) => String(key));
  const problems = [...excludes, ...Object.keys(alias)]
    .filter((name) => !methods.includes(name))
    .map((name) => `the role has no method ${quote(name)}.${didYouMean(name, methods)}`);

  const offers = new Map(original);
  for (const name of [...excludes, ...LIFECYCLE_METHODS]) offers.delete(name as string);
  for (const [name, second] of Object.entries(alias)) {
    if (offers.has(second)) problems.push(`the alias ${quote(second)} is taken. Exclude it, or choose another.`);
    offers.set(second, original.get(name) as Offer[]);
  }
  refuseDefinition(subject, problems);
  const adapter = createLayer(role);
  adapter.isAdapter = true;
  adapter.excludes = excludes;
  composedOffers.set(adapter, offers);
  return adapter.target;
} as unknown as Adapt;
