import type { InPlaceChange } from '../collections/change.js';
import { snapshot } from '../declare/accelerated-storage.js';
import { AccessError, AntlersError } from '../errors.js';
import { requireInstanceLayout } from '../kernel/class/layout.js';
import type { Change } from '../kernel/state/commit.js';
import { listen, type Observer, post } from '../observe/delivery.js';
import type { TreeNode } from '../owns/node.js';
import { type Instance, kindOf } from '../support/objects.js';
import { faultInFlags, faultInOptions } from '../support/options.js';
import type { JsonValue, RecordChanges, RecordedChange, RecordOptions } from '../types/changes.js';
import { beginOperations } from './edits.js';
import type { Operation } from './operations.js';
import { type Place, placesOf, type View } from './places.js';
import { drafting } from './writing.js';

/** What is posted for one change. */
interface Entry {
  readonly view: View;
  readonly changes: RecordedChange[];
  /** Whether a value would not have come back as it was. It may have been mended before the write ended. */
  isDoubtful: boolean;
  error: Error | undefined;
}

const writeWhole = snapshot as (object: object, options: RecordOptions) => unknown;

/**
 * Calls `listener` after each outermost write or transaction that has changed the object's `snapshot`, with a JSON Patch
 * that can be stored, sent, applied and inverted. Secrets are left out unless asked for. The function that is returned
 * stops it.
 *
 * @example
 * const stop = recordChanges(invoice, (changes) => audit.insert(changes));
 * invoice.lines[0].qty = 6;
 * // [{ op: 'replace', path: '/lines/0/qty', at: ['lines', { key: 'a1' }, 'qty'], value: 6, old: 5 }]
 */
export const recordChanges = function recordChanges(
  object: Instance,
  listener: (changes: RecordedChange[]) => void,
  options?: RecordOptions,
): () => void {
  const layout = requireInstanceLayout(object, 'recordChanges()');
  const { secrets = false, omit: given = [], when } = options ?? {};
  const fault =
    faultInFunction('the listener', listener) ??
    faultInOptions(options, 'secrets', 'omit', 'when') ??
    faultInFlags({ secrets }) ??
    (when === undefined ? undefined : faultInFunction('"when"', when));
  if (fault) throw new AccessError(`recordChanges(): ${fault}.`);
  writeWhole(object, { omit: given });
  const omit = [...given];
  const observer: Observer = {
    listener: (entries) => deliver(entries as Entry[], listener),
    waiting: 0,
    given: undefined,
  };
  return listen(object, layout, observer, (change, changed, root) => {
    if (when && !when()) return undefined;
    const finish = beginEntry({ root, omit, secrets }, change, changed);
    return () => {
      const entry = finish();
      if (entry) post(changed.model, observer, entry);
    };
  });
} as RecordChanges;

function faultInFunction(name: string, value: unknown): string | undefined {
  return typeof value === 'function' ? undefined : `${name} must be a function, but is ${kindOf(value)}`;
}

/** Neither it nor the function that it gives throws, since the write stands. That gives `undefined` if nothing differs. */
function beginEntry(view: View, change: Change, changed: TreeNode): () => Entry | undefined {
  const { attribute, container, isTrusted } = change as Change & Partial<InPlaceChange>;
  const entry: Entry = { view, changes: [], isDoubtful: false, error: undefined };
  const doubt = (): void => {
    entry.isDoubtful = true;
  };
  const attempt = <T>(work: () => T): T | undefined => {
    try {
      return drafting(work, doubt, isTrusted);
    } catch (cause) {
      const message = `A change of ${attribute.label} was not recorded: it has a value that snapshot() cannot write.`;
      entry.error = new AntlersError(message, { cause });
      return undefined;
    }
  };
  const begun = attempt(() =>
    distinct(placesOf(view, changed, attribute, container)).map((place) => ({
      place,
      finish: beginOperations(place, change),
    })),
  );
  return () => {
    attempt(() => {
      for (const { place, finish } of begun ?? [])
        for (const each of changesFor(view, place, finish())) entry.changes.push(each);
    });
    return entry.error || entry.changes.length > 0 ? entry : undefined;
  };
}

/** Two ways to a model may stop at the same place. */
function distinct(places: Place[]): Place[] {
  return places.length > 1 ? [...new Map(places.map((each) => [(each.secret ?? each).path, each])).values()] : places;
}

function changesFor(view: View, { secret, versions }: Place, all: Operation[]): RecordedChange[] {
  // The keys and indexes inside a secret are as secret as the rest of it.
  if (secret && all[0]) return [{ op: all[0].path === secret.path ? all[0].op : 'replace', ...secret, redacted: true }];
  return all.map((operation) => {
    const { op, from, path, at } = operation;
    const change: RecordedChange = from === undefined ? { op, path, at } : { op, from, path, at };
    if (versions) change.versions = [...versions];
    let isRedacted = false;
    for (const side of ['value', 'old'] as const) {
      const written = operation[side];
      if (!written) continue;
      const secrets = view.secrets ? [] : written.secrets;
      isRedacted ||= secrets === 'anywhere' || secrets.length > 0;
      if (secrets === 'anywhere') continue;
      for (const [holder, key] of secrets) delete holder[key];
      change[side] = written.data as JsonValue;
    }
    if (isRedacted) change.redacted = true;
    return change;
  });
}

/** A list with a gap would be taken for whole, so none is given then. */
function deliver(entries: readonly Entry[], listener: (changes: RecordedChange[]) => void): void {
  const { view, changes } = entries[0] as Entry;
  const error = entries.find((entry) => entry.error)?.error;
  // If the value is still there, this says where, and what to do.
  if (error || entries.some(({ isDoubtful }) => isDoubtful)) writeWhole(view.root.model, { omit: view.omit });
  if (error) throw error;
  listener(entries.length > 1 ? entries.flatMap((entry) => entry.changes) : changes);
}
