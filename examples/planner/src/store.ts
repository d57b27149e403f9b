// The board of this tab: loaded, saved after each change, and kept in step with the other tabs.
import { applyChanges, recordChanges, reload, restore, snapshot, undoHistory, ValidationError } from 'antlers';
import { Board, View } from './models.js';
import { sampleBoard } from './sample.js';

const KEY = 'planner';
const STRICT = { strict: true };

export const view = new View();

/** After one failure this tab leaves the saved board and the other tabs alone. */
function unlessInTrouble<T>(work: () => T): T | undefined {
  try {
    return view.trouble ? undefined : work();
  } catch (error) {
    view.trouble = String(error);
  }
}

/** The saved text that this tab last read or wrote. */
let known: string | null = null;

function load(): Board | undefined {
  known = localStorage.getItem(KEY);
  return known === null ? undefined : restore(Board, JSON.parse(known), STRICT);
}

function save(): void {
  // A tab with newer code may have saved since. If that cannot be read, this throws, and it is kept.
  if (localStorage.getItem(KEY) !== known) load();
  known = JSON.stringify(snapshot(board));
  localStorage.setItem(KEY, known);
}

export const board = unlessInTrouble(load) ?? sampleBoard();
export const history = undoHistory(board);
unlessInTrouble(save);

const otherTabs = new BroadcastChannel(KEY);
let isReceiving = false;

recordChanges(board, (changes) => {
  if (isReceiving) return;
  unlessInTrouble(() => {
    save();
    otherTabs.postMessage(changes);
  });
});

/** Another tab's change is not for this one to save, send or undo. */
function receive(change: () => void): void {
  isReceiving = true;
  unlessInTrouble(() => history.ignore(change));
  isReceiving = false;
}

function reloadSaved(): void {
  reload(board, JSON.parse(localStorage.getItem(KEY) ?? 'null'), STRICT);
}

otherTabs.onmessage = ({ data }) =>
  receive(() => {
    try {
      applyChanges(board, data);
    } catch (error) {
      if (!(error instanceof ValidationError)) throw error;
      // This tab has missed something, so the saved board decides. It may get here later than the message did.
      reloadSaved();
      window.onstorage = () => receive(reloadSaved);
    }
  });
