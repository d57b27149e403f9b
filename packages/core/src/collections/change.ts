import type { ResolvedAttribute } from '../kernel/class/layout.js';
import { type Change, commit } from '../kernel/state/commit.js';
import { assignUndoably, onUndo } from '../kernel/state/journal.js';
import type { Instance } from '../support/objects.js';
import { share } from '../support/shared.js';
import type { Container } from './container.js';
import { applyEdit, type Edit, inverseOf, ranksOf } from './edit.js';

const clock = share('containerVersions', { latest: 0 });
const REORDER: Edit = { kind: 'reorder' };

/** One edit of a container, as a change of the attribute. */
export class InPlaceChange implements Change {
  readonly isInPlace = true;
  readonly attribute: ResolvedAttribute;
  /** The edit that undoes it. What that puts back is what this one removes. */
  readonly inverse: Edit;

  constructor(
    readonly self: Instance,
    readonly container: Container,
    readonly edit: Edit,
    readonly isTrusted: boolean,
  ) {
    this.attribute = container.attribute;
    this.inverse = inverseOf(container, edit);
  }

  apply(): void {
    const { self, container, edit } = this;
    for (let each: Container | undefined = container; each; each = each.parent)
      assignUndoably(self, each, 'version', ++clock.latest);
    if (edit.kind === 'remove') onUndo(self, applyEdit, container, REORDER, 'last');
    onUndo(self, applyEdit, container, this.inverse, 'change');
    applyEdit(container, edit);
  }
}

/** Commits an edit of a container's own storage. Where nothing can undo it, `keepsOrder` spares ranking the keys. */
export function commitInPlace(
  self: Instance,
  container: Container,
  edit: Edit,
  isTrusted = false,
  keepsOrder = true,
): void {
  if (edit.kind === 'remove' && keepsOrder) container.ranks ??= ranksOf(container.storage);
  commit(new InPlaceChange(self, container, edit, isTrusted));
}
