// Finds the smallest parts of a changed document that can be read and written alone. Where a part cannot, as when a
// model has become one of another class, what is around it is read whole.

import { type Container, containerOf } from '../collections/container.js';
import { checkContainer } from '../collections/guides.js';
import { entryAt, hasEntry, KEYLESS } from '../collections/kinds.js';
import type { Form } from '../history/writing.js';
import { keyOf } from '../identity/keys.js';
import type { InputField } from '../kernel/build/input-spec.js';
import { planOf } from '../kernel/build/planner.js';
import { findLayout, type Layout, type ResolvedAttribute } from '../kernel/class/layout.js';
import { storedValue } from '../kernel/state/slot-values.js';
import { nodeOf } from '../owns/links.js';
import type { OwnedContainer } from '../owns/owned-container.js';
import { checkingFor, takesDefault } from '../reload/building.js';
import { Draft, isChangeable, plainOutcome, type Row } from '../reload/drafts.js';
import { edit, replaceBetween } from '../reload/edits.js';
import { keyIn } from '../reload/equality.js';
import { below, type Place } from '../reload/issues.js';
import type { Job } from '../reload/job.js';
import { match, matchLists } from '../reload/matching.js';
import { draftReader, readPart } from '../reload/reading.js';
import { checkRulesLater, dropLazyValues, resolve, updateAttribute } from '../reload/reconcile.js';
import { rowsIn } from '../reload/twins.js';
import type { Guide } from '../schema/guide.js';
import { inNewParse } from '../schema/parse-context.js';
import { isInSnapshot } from '../storage/stored.js';
import { isFailure } from '../support/failure.js';
import type { Instance } from '../support/objects.js';
import { type Fields, List, Node } from './document.js';

/** One step towards the changed document. Every goal is matched before any is updated. */
export interface Goal {
  readonly place: Place;
  /** What is to be at that place: a checked value with drafts in it, or the model that is there. */
  readonly wanted?: unknown;
  match?(): void;
  update?(): void;
}

/** In place of a value that cannot be read alone. */
const UNREAD = Symbol('unread');

export class GoalFinder {
  readonly goals: Goal[] = [];
  /** The owners of changed models that stand in two places. */
  readonly #readWhole = new Set<unknown>();
  /** For each owner, the keys of its models that are changed in place. */
  readonly #changedKeys = new Map<unknown, Set<unknown>>();

  constructor(private readonly job: Job) {}

  /** Adds the goals that change a stored value in place, and tells whether any could. */
  findIn(node: Node, place: Place): boolean {
    const inside = node.isNew ? undefined : node.open();
    const container = containerOf(node.value);
    const { length } = this.goals;
    let isFound = false;
    if (inside?.kind === 'model') isFound = this.#inModel(node.value as Instance, inside as Fields, place);
    else if (inside?.kind && container) {
      const form = node.form as Form;
      isFound =
        inside instanceof List
          ? this.#inList(container, inside, form, place)
          : this.#inObject(container, inside, form, place);
      const check = (): void => checkContainer(container, form.guideFor(container.kind) as Guide);
      const update = (): void => void this.job.checks.push(() => checkingFor(holderOf(container), check));
      this.goals.push({ place, update });
    }
    if (!isFound) this.goals.length = length;
    return isFound;
  }

  #inModel(model: Instance, fields: Fields, place: Place): boolean {
    const { job } = this;
    const node = nodeOf(model);
    const isShared = model !== job.root && node?.link?.next;
    if (isShared) this.#readWhole.add(node?.parent()?.model);
    if (isShared || (model !== job.root && !isChangeable(model))) return false;
    const layout = findLayout(model) as Layout;
    const start = this.goals.length;
    let edits = 0;
    this.goals.push({
      place,
      update: () => {
        edits = job.edits;
      },
    });
    for (const [name, member] of changedIn(fields)) {
      const attribute = layout.byName.get(name);
      if (!attribute || !isInSnapshot(attribute)) return false;
      const inner = below(place, name, attribute);
      if (member && attribute.options.owns && this.findIn(member, inner)) {
        this.goals.push({ place, update: () => checkRulesLater(job, model, attribute) });
        continue;
      }
      const outcome = readAttribute(attribute, member?.toData());
      const wanted = plainOutcome(outcome);
      const isAnother = attribute.options.key && keyOf(model) !== undefined && keyOf(model) !== wanted;
      if (isFailure(outcome) || isAnother || takesDefault(model, attribute, outcome)) return false;
      this.goals.push({
        place: inner,
        wanted,
        match: () =>
          match(job, storedValue(model, attribute), wanted, attribute.options.owns ? model : undefined, true),
        update: () => updateAttribute(job, model, attribute, outcome),
      });
    }
    this.goals.push({ place, wanted: model, update: () => dropLazyValues(job, model, edits) });
    const [owner, key] = [node?.parent()?.model, keyOf(model)];
    if (key !== undefined) this.#changedKeys.set(owner, (this.#changedKeys.get(owner) ?? new Set()).add(key));
    return !this.#readWhole.has(model) && !this.#bringsNamesake(model, start);
  }

  /** Whether a changed model may be getting a second place. Only its whole row can show that. */
  #bringsNamesake(owner: Instance, start: number): boolean {
    const keys = this.#changedKeys.get(owner);
    const isNamesake = (row: Row): boolean => row instanceof Draft && !!keys?.has(keyIn(row));
    return (
      !!keys && this.goals.slice(start).some(({ wanted }) => !containerOf(wanted) && rowsIn(wanted).some(isNamesake))
    );
  }

  /** What is to be at the place of a container's member: itself if it is changed in place, or else what is read. */
  #wantedFor(node: Node, form: Form, place: Place): unknown {
    if (!node.isNew && node.form === form && (!node.isChanged || this.findIn(node, place))) return node.value;
    const outcome = readPart(form.schema, node.toData());
    return isFailure(outcome) ? UNREAD : outcome;
  }

  #wantedPair(node: Node, form: Form, place: Place): unknown {
    const pair = node.open();
    if (!(pair instanceof List) || pair.length !== 2) return UNREAD;
    const key = this.#wantedFor(pair.get(0), form.inside('map', KEYLESS), below(place, 0));
    const [oldKey, oldValue] = node.isNew ? [UNREAD] : (node.value as unknown[]);
    // A container cannot go to another key, so there the value is read anew.
    const member = key === oldKey ? pair.get(1) : Node.of(pair.get(1).toData());
    const value = this.#wantedFor(member, form.inside('map', key), below(place, 1));
    if (key === UNREAD || value === UNREAD) return UNREAD;
    return key === oldKey && value === oldValue ? node.value : [key, value];
  }

  #inList(container: Container, list: List, form: Form, place: Place): boolean {
    const { kind } = container;
    const { tuple } = form.guideFor(kind) as Guide;
    if (tuple && list.length !== list.members.length) return false;
    const wanted = new Map<number, unknown>();
    for (const index of tuple ? list.members.keys() : list.visited()) {
      const [node, inner] = [list.get(index), below(place, index)];
      const member =
        kind === 'map'
          ? this.#wantedPair(node, form, inner)
          : this.#wantedFor(node, form.inside(kind, kind === 'set' ? KEYLESS : index), inner);
      if (member === UNREAD) return false;
      this.goals.push({ place: inner, wanted: member });
      wanted.set(index, member);
      // The member is not changed in place, but replaced.
      if (member !== node.value) list.set(index, node);
    }
    if (list.start === list.end && list.stretch.length === 0) return true;
    const between = (start: number, length: number): unknown[] =>
      Array.from({ length }, (_, offset) =>
        wanted.has(start + offset) ? wanted.get(start + offset) : list.peek(start + offset),
      );
    if (kind === 'array') return this.#inStretch(container, list, between(list.start, list.stretch.length), place);
    const members = between(0, list.length);
    const contents = kind === 'set' ? new Set(members) : new Map(members as [unknown, unknown][]);
    this.goals.push({
      place,
      match: () => match(this.job, container.value, contents, holderOf(container), false),
      update: () => resolve(this.job, contents),
    });
    return contents.size === members.length;
  }

  #inStretch(container: Container, { start, end }: List, wanted: unknown[], place: Place): boolean {
    const { job } = this;
    const members = container.storage as unknown[];
    const after = members.length - end;
    this.goals.push({
      place,
      match: () => matchLists(job, members.slice(start, end), wanted, holderOf(container)),
      update: () =>
        replaceBetween(
          job,
          container,
          start,
          after,
          wanted.map((member) => resolve(job, member)),
        ),
    });
    return true;
  }

  #inObject(container: Container, fields: Fields, form: Form, place: Place): boolean {
    const { job } = this;
    const { storage } = container;
    const { keyPart, requiredKeys } = form.guideFor('object') as Guide;
    for (const [key, member] of changedIn(fields)) {
      // Only in a record do keys come and go without a default or a rule of the whole.
      const isFree = keyPart && !requiredKeys && keyPart.storedCheck.run(key) === key;
      if (!isFree && !(member && hasEntry(storage, key))) return false;
      const inner = below(place, key);
      const wanted = member && this.#wantedFor(member, form.inside('object', key), inner);
      if (wanted === UNREAD) return false;
      const update = (): void => {
        const value = resolve(job, wanted);
        if (member && !(hasEntry(storage, key) && entryAt(storage, key) === value))
          edit(job, container, { kind: 'put', key, value });
        else if (!member && hasEntry(storage, key)) edit(job, container, { kind: 'remove', key });
      };
      this.goals.push({
        place: inner,
        wanted,
        match: () => match(job, entryAt(storage, key), wanted, holderOf(container), false),
        update,
      });
    }
    return true;
  }
}

const holderOf = (container: Container): Instance => (container as OwnedContainer).ownership.node.model;

const changedIn = ({ nodes, changedKeys }: Fields): [string, Node | undefined][] =>
  [...nodes].filter(([key, node]) => changedKeys.has(key) || node?.isChanged);

/** Gives the outcome that the attribute has in a row with this data. */
function readAttribute({ layout, name }: ResolvedAttribute, data: unknown): unknown {
  const reader = draftReader({});
  const plan = planOf(layout.metaclass.target);
  const [inputField] = reader.inputSpecOf(plan).byKey.get(name) as [InputField];
  return inNewParse(0, (input) => reader.validatorOf(plan)(inputField, input), data);
}
