// What a function has read. It is checked by looking again, so nothing that was read knows of its readers, and an
// undone write needs no care.

import { DefinitionError } from '../errors.js';
import type { ResolvedAttribute } from '../kernel/class/layout.js';
import { access, type Look, type Reader, type Wanted } from '../kernel/state/access.js';
import type { Change } from '../kernel/state/commit.js';
import { isSameObject } from '../kernel/state/side-table.js';
import { hasValue } from '../kernel/state/slot-values.js';
import { CONSTRUCTION } from '../schema/models.js';
import { type Instance, isObject, isStackOverflow } from '../support/objects.js';
import { renewVersion, versionOf } from './versions.js';

export interface Source {
  readonly look: Look;
  readonly self: Instance;
  readonly attribute: ResolvedAttribute | undefined;
  readonly wanted: Wanted | undefined;
  value: unknown;
  version: number | undefined;
}

/** From this many sources on, repeated reads are worth leaving out. */
const MANY = 10_000;

/** A check that is this far down a chain of values is thrown up to the first, and made from there. */
const DEEPEST = 100;

/** How many checks lead to the present one with nothing between them, such as a builder, that could catch a throw. */
let depth = 0;

export class Reads implements Reader {
  /** In the order of reading, so that none is looked at which the function would no longer reach. */
  #sources: Source[] | WeakRef<Source[]> = [];
  #seen: Map<unknown, Set<Instance>> | undefined;
  /** What weak attributes gave, and later what keeps the sources for as long as all of that lives. */
  #weak: object | undefined;
  #hasWritten = false;
  #isUnsure = false;
  #currentAt = -1;
  #staleAt = -1;

  /** `label` names a function that may not write what it has read. */
  constructor(readonly label?: string) {}

  /** They are gone if something that a weak attribute gave has been collected. */
  get sources(): readonly Source[] | undefined {
    return Array.isArray(this.#sources) ? this.#sources : this.#sources.deref();
  }

  follow<T>(work: () => T): T {
    const { reader } = access;
    const sources = this.#sources as Source[];
    const outerDepth = depth;
    depth = 0;
    access.edit ??= edit;
    this.#currentAt = access.time;
    access.reader = this;
    try {
      return work();
    } finally {
      access.reader = undefined;
      // Its own writes are part of how the result came about.
      if (this.#hasWritten) sources.forEach(renew);
      access.reader = reader;
      depth = outerDepth;
      this.#seen = undefined;
      if (this.#weak) {
        this.#weak = (this.#weak as object[]).reduce((kept, target) => new WeakMap([[target, kept]]), sources);
        this.#sources = new WeakRef(sources);
      }
    }
  }

  read<T>(look: Look<T>, self: Instance, attribute?: ResolvedAttribute, wanted?: Wanted): T {
    // A read that throws is never taken to give the same again.
    let value: unknown = this;
    access.reader = undefined;
    try {
      value = look(self, attribute as ResolvedAttribute);
      if (attribute?.weak && isObject(value)) {
        this.#weak ??= [];
        (this.#weak as object[]).push(value);
      }
      if (changesUnseen(self, attribute, wanted)) {
        this.#isUnsure = true;
        access.time++;
      }
      return value as T;
    } finally {
      access.reader = this;
      this.note(look, self, attribute, wanted, value);
    }
  }

  note(
    look: Look,
    self: Instance,
    attribute: ResolvedAttribute | undefined,
    wanted: Wanted | undefined,
    value: unknown,
  ): void {
    const sources = this.#sources as Source[];
    if (sources.length > MANY && wanted === 'value') {
      this.#seen ??= new Map();
      const seen = this.#seen.get(attribute) ?? new Set();
      if (seen.has(self)) return;
      this.#seen.set(attribute, seen.add(self));
    }
    sources.push({ look, self, attribute, wanted, value, version: versionOf(value) });
  }

  /** Whether each read would give the same now. Without `mayBuild`, a lazy value that has to be built counts as changed. */
  isCurrent(mayBuild: boolean): boolean {
    if (this.#currentAt === access.time) return this.#weak === undefined || this.sources !== undefined;
    if (this.#staleAt === access.time) return false;
    if (depth > DEEPEST) throw this;
    return depth === 0 ? this.#compareChain(mayBuild) : this.#compare(mayBuild);
  }

  #compareChain(mayBuild: boolean): boolean {
    for (const { time } = access; ; ) {
      try {
        // Once time has moved on, what was checked further down would only be thrown up again.
        return this.#compare(mayBuild, time === access.time ? 1 : -Infinity);
      } catch (deep) {
        if (!(deep instanceof Reads)) throw deep;
        if (!deep.#compareChain(mayBuild) && !mayBuild) return false;
      }
    }
  }

  #compare(mayBuild: boolean, innerDepth = depth + 1): boolean {
    const { reader, time } = access;
    const outerDepth = depth;
    const { sources } = this;
    if (!sources) return false;
    access.reader = undefined;
    try {
      for (const source of sources) {
        const { self, attribute, wanted } = source;
        depth = attribute?.build ? innerDepth : 0;
        if (this.#isUnsure && changesUnseen(self, attribute, wanted)) access.time++;
        if (!mayBuild && wanted === 'value' && attribute?.lazy && !hasValue(self, attribute)) return false;
        const value = lookAgain(source);
        if (Object.is(value, source.value) && versionOf(value) === source.version) continue;
        if (mayBuild) this.#staleAt = time;
        return false;
      }
      this.#currentAt = time;
      return true;
    } finally {
      access.reader = reader;
      depth = outerDepth;
    }
  }

  edit({ self, attribute }: Change): void {
    this.#hasWritten = true;
    const isRead = (source: Source): boolean =>
      source.attribute === attribute && source.wanted === 'value' && isSameObject(source.self, self);
    if (this.label && !self[CONSTRUCTION] && this.sources?.some(isRead))
      throw new DefinitionError(`${this.label} writes ${attribute.label}, which it has read. Write it elsewhere.`);
  }
}

function edit(change: Change): void {
  (access.reader as Reads | undefined)?.edit(change);
  renewVersion(change);
}

function renew(source: Source): void {
  source.value = lookAgain(source);
  source.version = versionOf(source.value);
}

function lookAgain({ look, self, attribute }: Source): unknown {
  try {
    return look(self, attribute as ResolvedAttribute);
  } catch (error) {
    if (error instanceof Reads || isStackOverflow(error)) throw error;
    // The builder will meet it too, and may deal with it.
    return {};
  }
}

/** Time stands still while an object gets its defaults or builds a lazy value. Who could tell has to look each time. */
const changesUnseen = (self: Instance, attribute: ResolvedAttribute | undefined, wanted: Wanted | undefined): unknown =>
  wanted !== 'value' && ((wanted === 'present' && attribute?.lazy) || self[CONSTRUCTION]);
