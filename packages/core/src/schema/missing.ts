import { Failure } from '../support/failure.js';
import type { Isa } from '../types/isa.js';
import { isZod, resolveIsa } from './isa.js';
import { definitionOf, hasCallbacks, outsideOf, type Schema } from './schema-tree.js';
import { type RawIssue, Unworded } from './wording.js';

const ABSENT: RawIssue = { code: 'invalid_type', expected: 'nonoptional', input: undefined };

/** Refuses a missing value, in the words that its schema has for `undefined`. */
export function refusalOfMissing(isa: Isa | undefined, english: string): Failure {
  let issue: RawIssue | undefined;
  const raw = (): RawIssue => {
    issue ??= issueForUndefined(isa);
    return issue;
  };
  return new Failure([new Unworded([], 'required', raw, () => english)]);
}

/** No rule of the user's runs for it, since none expects a missing value. */
function issueForUndefined(isa: Isa | undefined): RawIssue {
  let schema: Schema;
  try {
    const resolved = isa && resolveIsa(isa);
    if (!isZod(resolved)) return ABSENT;
    schema = resolved;
    for (let inner = outsideOf(schema); inner && !definitionOf(schema).error; inner = outsideOf(schema)) schema = inner;
  } catch {
    // It names a class that is not defined yet.
    return ABSENT;
  }
  const { type, discriminator } = definitionOf(schema);
  const passesItOn = outsideOf(schema) || (/^(union|intersection|transform)$/.test(type) && !discriminator);
  const isSafe = type !== 'promise' && !(passesItOn && hasCallbacks(schema));
  const result = isSafe ? schema._zod.parse({ value: undefined, issues: [] }, { async: false }) : undefined;
  return (result as { issues: RawIssue[] } | undefined)?.issues[0] ?? { ...ABSENT, inst: schema };
}
