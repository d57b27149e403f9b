// ORMs walk a class's chain of constructors, and go by the names in it. So every link is there, with a name, once the
// class is defined: jit only swaps one for a faster one of the same name.

import { type Class, type Constructor, named } from '../../support/objects.js';
import { cacheOf } from '../../support/shared.js';
import { lineageOf, type Metaclass } from '../class/metaclass.js';

/** For each root, the link below it that jit may swap. */
export const spareBases = cacheOf<Class>('spareBases');

/** Puts the spare base between `Model` and the ancestor of this class that extends it. */
export function reserveBase(metaclass: Metaclass): void {
  const [root, top] = lineageOf(metaclass) as [Metaclass, Metaclass];
  const Root = root.target;
  // `Model` is the only root without a parent.
  if (root.isRole || Object.getPrototypeOf(Root) !== Function.prototype) return;
  if (top.sealed) return;
  if (!spareBases.has(Root)) spareBases.set(Root, named(Root.name, class extends (Root as Constructor) {} as Class));
  const Spare = spareBases.get(Root) as Class;
  const link = linkBelow(Root, top.body);
  if (link && link !== Spare) Reflect.setPrototypeOf(link, Spare);
}

/** The link of a class's chain whose parent is `Parent`. */
export function linkBelow(Parent: unknown, link: Class | null): Class | undefined {
  if (!link) return undefined;
  const next = Object.getPrototypeOf(link);
  return next === Parent ? link : linkBelow(Parent, next);
}

function isMikroOrmEntity(link: object | null): boolean {
  if (!link) return false;
  const isMark = ({ description }: symbol): boolean => description === 'MetadataStorage.PATH_SYMBOL';
  return Object.getOwnPropertySymbols(link).some(isMark) || isMikroOrmEntity(Object.getPrototypeOf(link));
}

/**
 * MikroORM stops at a parent with its child's name, and would miss the columns further up. Other classes keep their
 * names, since some compilers let a class see the original when it names itself.
 */
export function nameLinksApart({ target, body }: Metaclass): void {
  if (!isMikroOrmEntity(body)) return;
  named(`${target.name}$bridge`, Object.getPrototypeOf(target));
  named(`${target.name}$body`, body);
}
