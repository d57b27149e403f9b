// The error of `restore`. Whoever reads it cannot mend a row as a client mends a request, so the remedies are others.

import type { Issue, ValidationError } from '../errors.js';
import { type Failure, mapIssues, toError } from '../support/failure.js';
import { defineHidden } from '../support/objects.js';

function withRemedy(issue: Issue): Issue {
  const { code, message, rule } = issue;
  if (code === 'unknown' && message.startsWith('Unknown key.')) {
    const cause = message.replace(/ Leave it out$/, '');
    return { ...issue, message: `${cause} If older code stored it, rename or drop it in a migration` };
  }
  if (rule?.code === 'invalid_union' && rule.discriminator !== undefined) {
    const remedy = "A union chooses before its options' migrations run, so change a tag in a migration of the owner";
    return { ...issue, message: `${message}. ${remedy}` };
  }
  return issue;
}

/** What a migration has thrown is its `cause`. */
export function restoringError(className: string, failure: Failure): ValidationError {
  const error = toError(className, mapIssues(failure, withRemedy));
  const thrown = error.issues.find(({ rule }) => rule?.cause !== undefined);
  if (thrown) defineHidden(error, 'cause', thrown.rule?.cause);
  return error;
}
