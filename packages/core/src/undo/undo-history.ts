// It uses nothing but what the package exports, so a history with other rules can be written in the same way.

import { applyChanges } from '../apply/apply-changes.js';
import { define } from '../declare/define.js';
import { AccessError } from '../errors.js';
import { invertChanges } from '../history/invert.js';
import { recordChanges } from '../history/record.js';
import { transaction } from '../kernel/state/transaction.js';
import { observe } from '../observe/observe.js';
import type { RecordedChange, UndoHistory } from '../types/changes.js';

type Step = RecordedChange[];
type SignalClass = new () => { count: number };

/** A model that is written only so that its observers are called, in turn with all the others. */
let Signal: SignalClass | undefined;

/**
 * Undo and redo for an object and all that it owns. Each outermost write or transaction is one step, secrets included.
 * It keeps the latest `limit` steps.
 *
 * @example
 * const history = undoHistory(board);
 * board.title = 'Plans';
 * history.undo();
 * history.ignore(() => reload(board, saved));
 */
export function undoHistory(
  object: Parameters<typeof recordChanges>[0],
  options: { readonly limit?: number | undefined } = {},
): UndoHistory {
  const limit = limitIn(options);
  const [done, undone]: [Step[], Step[]] = [[], []];
  let isIgnoring = false;
  Signal ??= define({ count: { default: 0 } }, { name: 'UndoHistory' }) as SignalClass;
  const [changed, probe] = [new Signal(), new Signal()];

  const stopRecording = recordChanges(
    object,
    (step) => {
      if (done.push(step) > limit) done.shift();
      undone.length = 0;
      changed.count++;
    },
    { secrets: true, when: () => !isIgnoring },
  );

  function ignore<T>(callback: () => T): T {
    const wasIgnoring = isIgnoring;
    isIgnoring = true;
    try {
      const result = callback();
      if (result instanceof Promise) {
        throw new AccessError('ignore() cannot wait for a promise. Await first, and call it around the change.');
      }
      return result;
    } finally {
      isIgnoring = wasIgnoring;
    }
  }

  let heard = 0;
  observe(probe, () => heard++);

  /** While observers have to wait, steps may be on their way, and a failure could take an undoing back unseen. */
  function refuseUnlessIdle(name: string): void {
    const before = heard;
    probe.count++;
    if (heard > before) return;
    throw new AccessError(
      `${name}() cannot be called inside a write, a transaction or a listener. Call it afterwards, as with queueMicrotask().`,
    );
  }

  function travel(name: 'undo' | 'redo', from: Step[], to: Step[]): boolean {
    refuseUnlessIdle(name);
    const step = from.pop();
    if (!step) return false;
    let hasMoved = false;
    try {
      // Observers are called after this, when the lists are up to date. What they write is a new step.
      transaction(object, () => {
        ignore(() => applyChanges(object, name === 'undo' ? invertChanges(step) : step));
        to.push(step);
        hasMoved = true;
      });
    } catch (error) {
      if (hasMoved) to.pop();
      throw error;
    } finally {
      changed.count++;
    }
    return true;
  }

  function clear(): void {
    if (done.length + undone.length === 0) return;
    done.length = undone.length = 0;
    changed.count++;
  }

  return {
    undo: () => travel('undo', done, undone),
    redo: () => travel('redo', undone, done),
    get canUndo() {
      return done.length > 0;
    },
    get canRedo() {
      return undone.length > 0;
    },
    ignore,
    clear,
    subscribe(listener) {
      if (typeof listener !== 'function') throw new AccessError('subscribe() needs a function.');
      return observe(changed, () => listener());
    },
    stop() {
      stopRecording();
      clear();
    },
  };
}

function limitIn(options: { readonly limit?: number | undefined }): number {
  const { limit = 100, ...others } = options ?? {};
  const isLimit = limit === Infinity || (Number.isInteger(limit) && limit >= 0);
  if (isLimit && typeof options === 'object' && Object.keys(others).length === 0) return limit;
  throw new AccessError('undoHistory() has one option, as in { limit: 100 }: a whole number of steps, or Infinity.');
}
