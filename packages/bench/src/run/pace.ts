import type { ProgramCase } from '../cases/case.js';

export interface Pace {
  readonly rounds: number;
  readonly roundMs: number;
  /**
   * Warm-up ends after this long without a gain. V8 optimizes on other threads, and a large library keeps it busy for
   * hundreds of milliseconds.
   */
  readonly quietMs: number;
  /** A subject that has not settled by then is measured as it is. */
  readonly longestMs: number;
}

const FULL = {
  usual: { rounds: 21, roundMs: 10, quietMs: 500, longestMs: 3000 },
  slow: { rounds: 11, roundMs: 40, quietMs: 500, longestMs: 3000 },
  // Subjects in one process warm the library up for each other.
  together: { rounds: 15, roundMs: 8, quietMs: 50, longestMs: 300 },
  brief: { rounds: 9, roundMs: 4, quietMs: 20, longestMs: 100 },
};

const QUICK = {
  usual: { rounds: 13, roundMs: 3, quietMs: 120, longestMs: 400 },
  slow: { rounds: 5, roundMs: 10, quietMs: 120, longestMs: 400 },
  together: { rounds: 7, roundMs: 3, quietMs: 15, longestMs: 60 },
  brief: { rounds: 5, roundMs: 3, quietMs: 15, longestMs: 60 },
};

export const paceOf = ({ slow, together, brief }: ProgramCase, quick = false): Pace =>
  (quick ? QUICK : FULL)[brief ? 'brief' : together ? 'together' : slow ? 'slow' : 'usual'];
