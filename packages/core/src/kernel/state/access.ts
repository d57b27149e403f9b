// The hooks of all objects at once, for whoever has to know what is read and when anything changes.
import type { Instance } from '../../support/objects.js';
import { share } from '../../support/shared.js';
import type { ResolvedAttribute } from '../class/layout.js';
import type { Change } from './commit.js';

/** One way to read an object. It can be repeated later, to see whether the answer is still the same. */
export type Look<T = unknown> = (self: Instance, attribute: ResolvedAttribute) => T;

/** What a read asks for: the value, built if need be; what is there, stored or built; or only what is stored. */
export type Wanted = 'value' | 'present' | 'stored';

export interface Reader {
  /** Makes a read, as one step: what `look` reads in turn does not come here. */
  read<T>(look: Look<T>, self: Instance, attribute?: ResolvedAttribute, wanted?: Wanted): T;
  /** Hears of a read that has been made. */
  note(look: Look, self: Instance, attribute: ResolvedAttribute, wanted: Wanted, value: unknown): void;
}

export const access = share('access', {
  /** While there is one, every read goes through it. */
  reader: undefined as Reader | undefined,
  /** Comes before each change, and may refuse it. Until there is one, generated code keeps no time. */
  edit: undefined as ((change: Change) => void) | undefined,
  /** It moves on whenever anything changes or is undone. */
  time: 0,
  /** Is told before each change, with the object if it is one of an attribute, and before a lazy value is kept. */
  listener: undefined as ((self?: Instance) => void) | undefined,
});

export function tick(self?: Instance): void {
  access.time++;
  access.listener?.(self);
}
