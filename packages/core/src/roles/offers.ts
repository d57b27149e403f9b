// What a role offers to a class, member by member.
import { capturedMethods, type Metaclass } from '../kernel/class/metaclass.js';
import { LIFECYCLE_METHODS } from '../kernel/class/verify.js';
import { cacheOf } from '../support/shared.js';

export interface Offer {
  /** The role that wrote the member. */
  readonly source: Metaclass;
  /** The method, getter or setter. An attribute has none. */
  readonly descriptor?: PropertyDescriptor;
}

/** More than one offer for a name is a conflict. */
export type Offers = Map<string | symbol, readonly Offer[]>;

/** The offers of the roles that `withRoles` and `adapt` make, which are not read from their prototypes. */
export const composedOffers = cacheOf<Offers>('composedOffers');

export function offersOf(role: Metaclass | undefined): Offers {
  if (!role || role.kind === 'root') return new Map();
  const composed = composedOffers.get(role);
  const offers: Offers = new Map(composed ?? offersOf(role.parent));
  const { prototype } = role.body;
  for (const key of composed ? [] : Reflect.ownKeys(prototype)) {
    if (key === 'constructor' || LIFECYCLE_METHODS.includes(key)) continue;
    offers.set(key, [
      { source: role, descriptor: Object.getOwnPropertyDescriptor(prototype, key) as PropertyDescriptor },
    ]);
  }
  for (const declaration of role.attributes) {
    if (!declaration.role && !declaration.static) offers.set(declaration.name, [{ source: role }]);
  }
  return offers;
}

const identityOf = ({ source, descriptor }: Offer): unknown =>
  descriptor?.value ?? descriptor?.get ?? descriptor?.set ?? source;

/** Joins the offers of several roles. One that comes twice counts once, and a modifier's name yields to any other. */
export function mergeOffers(roles: readonly Metaclass[]): Offers {
  const merged: Offers = new Map();
  for (const [key, offers] of roles.flatMap((role) => [...offersOf(role)])) {
    const all = [...(merged.get(key) ?? []), ...offers];
    const distinct = [...new Map(all.map((offer) => [identityOf(offer), offer])).values()];
    const members = distinct.filter(({ descriptor }) => !capturedMethods.has(descriptor?.value));
    merged.set(key, members.length > 0 ? members : distinct.slice(-1));
  }
  return merged;
}
