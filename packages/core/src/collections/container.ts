import type { ResolvedAttribute } from '../kernel/class/layout.js';
import { type Part, partOf } from '../schema/guide.js';
import { resolveIsa } from '../schema/isa.js';
import type { Instance } from '../support/objects.js';
import { cacheOf } from '../support/shared.js';
import type { Edit, Editable, Ranks } from './edit.js';
import { CONTAINER, type CollectionKind, entryAt, forEachMember, hasEntry, KEYLESS } from './kinds.js';

/** One collection in an attribute's value, as the engine edits it. Traits and `owns` each have their subclasses. */
export abstract class Container implements Editable {
  /** Its members are primitives, models, other objects, and the `value`s of further containers. */
  storage!: object;
  /** What users get: the storage, or a proxy of it. */
  value!: object;
  ranks: Ranks | undefined = undefined;
  /** It is new after each edit of this container or of one inside it, and as before if that is undone. */
  version = 0;
  protected part: Part | undefined = undefined;

  constructor(
    readonly kind: CollectionKind,
    readonly attribute: ResolvedAttribute,
    readonly parent: Container | undefined,
    /** The key under which it was last found in its parent. It may have moved since. */
    public key: unknown,
  ) {}

  /** The schema of the outermost container. */
  get rootPart(): Part {
    this.part ??= partOfAttribute(this.attribute);
    return this.part;
  }

  /** Whether it is the attribute's value, or a part of that. */
  abstract isLive(self: Instance): boolean;

  /** Makes an edit whose new keys and members have been checked. */
  abstract commit(self: Instance, edit: Edit, isTrusted?: boolean): void;

  /** Keeps reactive frameworks from wrapping it. */
  get [Symbol.toStringTag](): string {
    return 'Container';
  }
}

const parts = cacheOf<Part>('attributeParts');

export function partOfAttribute(attribute: ResolvedAttribute): Part {
  let part = parts.get(attribute);
  if (!part) {
    part = partOf(attribute.isa && resolveIsa(attribute.isa, attribute.label));
    parts.set(attribute, part);
  }
  return part;
}

export function containerOf(value: unknown): Container | undefined {
  return typeof value === 'object' && value !== null
    ? ((value as Instance)[CONTAINER] as Container | undefined)
    : undefined;
}

/** The storage behind a container's value, which is quicker to read. Any other value is returned as it is. */
export function storageOf<T>(value: T): T {
  return (containerOf(value)?.storage as T | undefined) ?? value;
}

export function holdsAt({ kind, storage }: Container, key: unknown, member: object): boolean {
  if (kind === 'map' && key !== KEYLESS) return entryAt(storage, key) === member;
  if (kind === 'map' || kind === 'set') return key === KEYLESS && hasEntry(storage, member);
  return typeof key === (kind === 'array' ? 'number' : 'string') && (storage as Instance)[key as string] === member;
}

/**
 * The containers from the attribute's value down to this one, each with its `key` brought up to date. It gives
 * `undefined` if one of them is no longer in the one before.
 */
export function trailTo(last: Container): Container[] | undefined {
  const trail = [last];
  for (let container = last; container.parent; container = container.parent) {
    const { parent, value } = container;
    if (!holdsAt(parent, container.key, value)) {
      // Others will have moved too, and one pass finds them all.
      forEachMember(parent.storage, (member, key) => {
        const sibling = containerOf(member);
        if (sibling?.parent === parent) sibling.key = key;
      });
      if (!holdsAt(parent, container.key, value)) return undefined;
    }
    trail.push(container.parent);
  }
  return trail.reverse();
}

/** The keys that lead to a container from the attribute's value, as they were when last looked at. */
export function keysDownTo(last: Container): unknown[] {
  const keys: unknown[] = [];
  for (let container = last; container.parent; container = container.parent) keys.push(container.key);
  return keys.reverse();
}
