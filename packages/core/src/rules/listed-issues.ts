// An invariant that lists its own issues.

import { DefinitionError, type Issue, MOST_ISSUES } from '../errors.js';
import { requireLayout } from '../kernel/class/layout.js';
import type { Invariant } from '../kernel/class/metaclass.js';
import { refusePromise } from '../kernel/class/promises.js';
import { Failure, isPathKey } from '../support/failure.js';
import { type Instance, isObject, kindOf, quote } from '../support/objects.js';

export function listingIssues(name: string, list: (self: Instance) => unknown): Invariant {
  return {
    message: name,
    holds() {
      const self = this as Instance;
      const result = list(self);
      if (!isObject(result) || !(Symbol.iterator in result)) {
        refusePromise(result, subjectOf(self, name));
        throw new DefinitionError(
          `${subjectOf(self, name)} must return a list of issues or yield them, but gave ${kindOf(result)}. Return [] if all is well.`,
        );
      }
      const issues: Issue[] = [];
      for (const given of result as unknown as Iterable<Instance | undefined>)
        if (issues.push(issueOf(given ?? {}, self, name)) > MOST_ISSUES) break;
      return issues.length === 0 || new Failure(issues);
    },
  };
}

const subjectOf = (self: Instance, name: string): string =>
  `${requireLayout(self, name).name}: the invariant ${quote(name)}`;

function issueOf({ message, path: given = [], params }: Instance, self: Instance, name: string): Issue {
  const path = [given].flat();
  if (typeof message === 'string' && path.every(isPathKey) && (params === undefined || isObject(params)))
    return { path, code: 'invariant', message, rule: params && { code: 'invariant', ...params } };
  throw new DefinitionError(
    `${subjectOf(self, name)} gave something that is no issue. Give { message, path?, params? }, where a path is a name or a list of names and indexes.`,
  );
}
