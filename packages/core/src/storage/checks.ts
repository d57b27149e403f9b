// What stands around the check of a stored value.

import type { ResolvedAttribute } from '../kernel/class/layout.js';
import type { Check } from '../schema/check.js';
import type { Runner } from '../schema/convert.js';
import { isFailure } from '../support/failure.js';
import { copyOfData } from './copy.js';
import { withDriverAdvice } from './sql.js';
import { explainedError, takesAnyData } from './stored.js';

/** The check with which `restore` reads an attribute. */
export function restoringCheck(attribute: ResolvedAttribute, check: Check, hasSql: boolean): Check {
  const run: Runner = (value) => {
    try {
      const outcome = check.run(value);
      return isFailure(outcome) ? withDriverAdvice(check.run, value, outcome, hasSql) : outcome;
    } catch (error) {
      throw explainedError(attribute, error);
    }
  };
  if (!takesAnyData(attribute)) return { ...check, run };
  // The schema would pass on objects that are shared without end, or that `snapshot` could not write again.
  return {
    run: (value) => {
      const copy = copyOfData(value);
      return isFailure(copy) ? copy : run(copy);
    },
    shortcut: check.shortcut && ((value) => typeof value !== 'object' && check.shortcut?.(value) === true),
    quick: undefined,
  };
}
