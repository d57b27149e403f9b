// A body is matched with stored models only where their place is certain. Anywhere else it would build a keyed model
// anew, past its `ro` attributes and its transitions, so that is refused.

import { storageOf } from '../collections/container.js';
import { collectionKindOf } from '../collections/kinds.js';
import { Repeats } from '../collections/repeats.js';
import { MOST_ISSUES } from '../errors.js';
import { type Key, keyAttributeOf, keyOf } from '../identity/keys.js';
import { planOf } from '../kernel/build/planner.js';
import { findLayout, type Layout, type ResolvedAttribute } from '../kernel/class/layout.js';
import { storedValue } from '../kernel/state/slot-values.js';
import { factsOf } from '../owns/class-facts.js';
import { forEachModel, storedAs } from '../owns/links.js';
import { DEEPEST_DATA } from '../owns/proxies.js';
import { refusal } from '../schema/wording.js';
import { Failure, type Path, type Problem } from '../support/failure.js';
import { type Class, type Instance, isPlain, ownValue } from '../support/objects.js';
import type { Level, Reading } from './levels.js';
import { keyIn } from './member-keys.js';

type Write = Level['writes'][number];

const REBUILT = /* @__PURE__ */ refusal(
  'This would replace the stored member that has this key with a new one. Change or move that member itself, or give a key to what holds it',
  { code: 'custom' },
);

const NOT_TO_CHOOSE = /* @__PURE__ */ refusal(
  'This would be a new member, whose key cannot be chosen. To add one, leave its key out. To change a stored one, patch that member itself',
  { code: 'custom' },
);

/** A model with a key attribute, which a write brings. */
interface Newcomer {
  readonly model: Instance;
  readonly data: unknown;
  readonly path: Path;
  readonly write: Write;
}

/** What the writes of a patch bring into its tree, and what they take out. */
class Turnover {
  readonly newcomers: Newcomer[] = [];
  /** The objects in the new values, apart from those inside a model that stays whole. */
  readonly #staying = new Set<unknown>();
  readonly #oldModels: Instance[] = [];

  constructor(readonly reading: Reading) {}

  /** For a changed copy, `outer` is the write that stores it. */
  addLevel({ self, writes, children }: Level, outer?: Write): void {
    for (const write of writes) {
      const [attribute, value, input] = write;
      if (!attribute.options.owns) continue;
      const old = new Set<unknown>();
      forEachModel(storedValue(self, attribute), (model) => {
        old.add(model);
        this.#oldModels.push(model);
      });
      const path = [...(this.reading.paths.get(storedAs(self)) as Path), attribute.inputKey as string];
      this.#addValue(value, input, path, outer ?? write, old);
    }
    for (const child of children) this.addLevel(child, outer);
  }

  /** The keys of the models that leave, at every depth. */
  droppedKeys(): Map<Layout, Set<Key | undefined>> {
    const keys = new Map<Layout, Set<Key | undefined>>();
    const dropped = new Set(this.#oldModels);
    for (const model of dropped) {
      if (this.#staying.has(model)) continue;
      const layout = findLayout(model) as Layout;
      if (keyOf(model) !== undefined) keys.set(layout, (keys.get(layout) ?? new Set()).add(keyOf(model)));
      for (const attribute of factsOf(layout).owning)
        forEachModel(storedValue(model, attribute), (child) => dropped.add(child));
    }
    return keys;
  }

  /** Adds the models in the value of an attribute, apart from the `old` ones, which it had. */
  #addValue(whole: unknown, input: unknown, start: Path, write: Write, old?: Set<unknown>): void {
    const repeats = new Repeats();
    const add = (value: unknown, given: unknown, path: Path): void => {
      const held = storedAs(value) as Instance;
      if (typeof held !== 'object' || this.#staying.has(held)) return;
      this.#staying.add(held);
      if (findLayout(held) && !old?.has(held)) this.#addModel(held, given, path, write);
      // The write refuses what is past these limits.
      if (!collectionKindOf(held) || path.length - start.length > DEEPEST_DATA || !repeats.allow(held)) return;
      for (const [step, member, data] of partsOf(storageOf(held), given)) add(member, data, [...path, step]);
    };
    add(whole, input, start);
  }

  #addModel(model: Instance, given: unknown, path: Path, write: Write): void {
    const layout = findLayout(model) as Layout;
    const copied = this.reading.copies.get(model);
    if (copied) {
      this.#staying.add(storedAs(copied.self));
      this.addLevel(copied, write);
      return;
    }
    const data = this.reading.sources.get(model) ?? given;
    // An instance in the body is the caller's own doing.
    if (findLayout(data)) return;
    if (keyAttributeOf(layout)) this.newcomers.push({ model, data, path, write });
    const isAsSent = isPlain(data) && !planOf(model.constructor as Class).reshapes;
    for (const attribute of factsOf(layout).owning) {
      const { inputKey, name } = attribute;
      const part = isPlain(data) && inputKey !== undefined ? ownValue(data, inputKey) : undefined;
      // What a default builds is not the body's doing.
      if (part !== undefined || !isAsSent)
        this.#addValue(storedValue(model, attribute), part, [...path, inputKey ?? name], write);
    }
  }
}

/** The members of a collection, each with what stands in its place in the data. */
function partsOf(collection: object, data: unknown): [step: string | number, member: unknown, data: unknown][] {
  const list = Array.isArray(data) ? data : data instanceof Set || data instanceof Map ? [...data] : [];
  const under = (key: unknown): unknown => (isPlain(data) ? ownValue(data, String(key)) : undefined);
  if (isPlain(collection)) return Object.entries(collection).map(([key, member]) => [key, member, under(key)]);
  if (collection instanceof Date) return [];
  return Array.from(collection as Iterable<unknown>, (member, index) => {
    if (!(collection instanceof Map) || !isPlain(data)) return [index, member, list[index]];
    const [key, value] = member as [unknown, unknown];
    return [String(key), value, under(key)];
  });
}

/** The issues of the keyed models that a patch would build. The writes that have one are taken out of `level`. */
export function refusalOfEntities(level: Level, reading: Reading): Failure | undefined {
  const turnover = new Turnover(reading);
  turnover.addLevel(level);
  if (turnover.newcomers.length === 0) return undefined;
  const dropped = turnover.droppedKeys();
  const problems: Problem[] = [];
  const refused = new Set<Write>();
  for (const { model, data, path, write } of turnover.newcomers) {
    const layout = findLayout(model) as Layout;
    const key = keyAttributeOf(layout) as ResolvedAttribute;
    const isChosen = key.inputKey === undefined && isPlain(data) && keyIn(data, key) !== undefined;
    if (!isChosen && !dropped.get(layout)?.has(keyOf(model))) continue;
    refused.add(write);
    if (problems.length <= MOST_ISSUES)
      problems.push({ path: [...path, key.outputKey ?? key.name], inner: isChosen ? NOT_TO_CHOOSE : REBUILT });
  }
  if (problems.length === 0) return undefined;
  leaveOut(refused, level);
  return new Failure(problems);
}

function leaveOut(refused: Set<Write>, level: Level): void {
  level.writes = level.writes.filter((write) => !refused.has(write));
  for (const child of level.children) leaveOut(refused, child);
}
