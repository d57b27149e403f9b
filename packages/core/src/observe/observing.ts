// What a write does for observers. `observe` fills it in, so that a program without observers bundles none of it.

import { share } from '../support/shared.js';
import type * as notices from './notices.js';

export const observing = share<{ begin?: typeof notices.beginNotices; deliver?(): void }>('observing', {});

export const beginNotices: typeof notices.beginNotices = (node, attribute, branch, target, edit) =>
  observing.begin?.(node, attribute, branch, target, edit);

export function deliverNotices(): void {
  observing.deliver?.();
}
