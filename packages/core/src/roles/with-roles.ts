import { fillClassAttributes } from '../declare/class-attributes.js';
import { createLayer, parentMetaclass } from '../declare/layer.js';
import {
  type Declaration,
  lineageOf,
  type Metaclass,
  namedRoles,
  nameOf,
  rolesOf,
  unitOf,
} from '../kernel/class/metaclass.js';
import { refuseUnmarked } from '../kernel/class/pending.js';
import { installAttributes } from '../kernel/members/install.js';
import type { Class } from '../support/objects.js';
import type { WithRoles } from '../types/roles.js';
import { composedOffers, mergeOffers, type Offer, type Offers, offersOf } from './offers.js';
import { isolateConstructor, roleMetaclass } from './role.js';
import { takeStaticMethods } from './statics.js';

/** Every link of a role, each after those that it extends or is made of. */
function linksOf(role: Metaclass): Metaclass[] {
  return lineageOf(role).flatMap((link) => (link.kind === 'root' ? [] : [...link.roles, link]));
}

/**
 * Makes a parent class that has the members of `base` and of the roles. The class beats a role, and a role beats
 * `base`. With `Role` as the base, it makes a role of roles.
 *
 * `@model class Money extends withRoles(Model<Money>, Comparable, Printable) {}`
 */
export const withRoles = function withRoles(base: unknown, ...given: unknown[]): Class {
  const parent = parentMetaclass(base, 'withRoles()');
  const roles = given.map((role) => roleMetaclass(role, 'withRoles()'));
  roles.forEach(refuseUnmarked);
  const done = new Set(parent.isRole ? linksOf(parent) : rolesOf(parent));
  const links = [...new Set(roles.flatMap(linksOf))].filter((link) => !done.has(link));
  const written = links.filter(({ kind }) => kind !== 'layer');
  written.forEach(isolateConstructor);
  const layer = createLayer(
    parent,
    written.map(({ body }) => body),
  );
  layer.roles = links;
  layer.givenRoles = roles;

  const offers = mergeOffers(roles);
  for (const [key, all] of offers) {
    // What the parent has from the same role stays as the parent has it.
    const fresh = all.filter(({ source }) => !done.has(source) || !(key in parent.target.prototype));
    if (fresh.length > 0) offers.set(key, fresh);
    else offers.delete(key);
  }
  takeMethods(layer, offers);
  takeAttributes(layer, offers);
  takeStaticMethods(layer, roles);
  if (!layer.isRole && layer.attributes.some((declaration) => declaration.static)) fillClassAttributes(layer);
  if (layer.isRole) composedOffers.set(layer, new Map([...offersOf(parent), ...offers]));
  else {
    layer.modifiers.push(...links.flatMap((link) => link.modifiers));
    layer.invariants.push(...links.flatMap((link) => link.invariants));
  }
  for (const link of links) link.sealed = true;
  return layer.target;
} as unknown as WithRoles;

function takeMethods(layer: Metaclass, offers: Offers): void {
  const roleName = ({ source }: Offer): string =>
    nameOf(namedRoles(layer.roles).find((role) => unitOf(role).includes(source)) ?? source);
  for (const [key, all] of offers) {
    const descriptor = all[0]?.descriptor;
    if (all.length > 1) layer.conflicts = [...layer.conflicts, [key, all.map(roleName)]];
    else if (descriptor) Object.defineProperty(layer.target.prototype, key, descriptor);
  }
}

/** The class does not exist yet, so a default that would look at it has to wait. */
function deferring(declaration: Declaration): Declaration {
  const { options, style } = declaration;
  const seesClass =
    style === 'getter' || options.builder || (typeof options.default === 'function' && options.default.length > 0);
  if (!declaration.static || !seesClass) return declaration;
  const lazy = options.lazy ?? style === 'getter';
  return { ...declaration, options: { ...options, lazy: true }, deferred: { lazy } };
}

function takeAttributes(layer: Metaclass, offers: Offers): void {
  for (const role of layer.roles) {
    for (const declaration of role.attributes) {
      const [offer, rival] = offers.get(declaration.name) ?? [];
      const isTaken = declaration.static || (offer && !offer.descriptor && !rival);
      if (isTaken && !declaration.role) layer.attributes.push({ ...deferring(declaration), role });
    }
  }
  for (const isStatic of [false, true]) {
    const declarations = layer.attributes.filter((declaration) => Boolean(declaration.static) === isStatic);
    installAttributes(layer, declarations, isStatic);
  }
}
