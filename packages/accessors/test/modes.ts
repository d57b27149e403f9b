import * as imported from 'antlers/accessors';
import { loadCopy } from './support.js';

/** The entry as imported, where this suite forbids code generation, and a copy that may compile its shortcuts. */
export const modes = [
  { mode: 'as imported', entry: imported },
  { mode: 'with compiled shortcuts', entry: loadCopy<typeof imported>('accessors', true).entry },
];
