// In an owned array or set, a member of the body that has the key of a stored model is a patch of that model.

import { isSameData } from '../collections/data.js';
import { Repeats } from '../collections/repeats.js';
import { type Issue, MOST_ISSUES } from '../errors.js';
import { keyOf } from '../identity/keys.js';
import { isZod } from '../schema/isa.js';
import {
  contains,
  definitionOf,
  isRefinement,
  modelOf,
  overSchemas,
  type Schema,
  withChildren,
  withParts,
} from '../schema/schema-tree.js';
import { refusal } from '../schema/wording.js';
import { TOO_REPETITIVE } from '../storage/copy.js';
import { Failure, isFailure, issuesOf, type Path, type Problem, under } from '../support/failure.js';
import { copyContainer, defineData, type Instance, isPlain, ownValue } from '../support/objects.js';
import { keysOf } from './json-data.js';
import { finderByKey, hasKeyedMembers, keyAttributesIn, keyIn, memberOf, membersIn } from './member-keys.js';
import { type Spot, UNCHANGED } from './spot.js';

const NO_SUCH_MEMBER = /* @__PURE__ */ refusal('No member has this key. To add a member, leave its key out', {
  code: 'custom',
});

const DUPLICATE = /* @__PURE__ */ refusal('Another member has the same key', { code: 'custom' }, { code: 'duplicate' });

const NOT_A_LIST = /* @__PURE__ */ refusal('To change a member that is there, send a list', { code: 'custom' });

const isList = (value: unknown): value is unknown[] | Set<unknown> => Array.isArray(value) || value instanceof Set;

/** What has come of the members of a body, so far. */
interface Matching {
  readonly problems: Problem[];
  issues: number;
  hasMatches: boolean;
}

/**
 * Merges each such member, and has `read` judge the body with the models in their places. It looks into plain objects
 * too, for a schema that cannot be taken apart.
 */
export function withMembersMerged<Body>(spot: Spot, body: Body, read: (spot: Spot, data: Body) => unknown): unknown {
  const { attribute, rule, stored, pending } = spot;
  if (!attribute.options.owns) return read(spot, body);
  const { length } = pending;
  const matching: Matching = { problems: [], issues: 0, hasMatches: false };
  const data = withModels(spot, body, [], matching);
  const { problems, hasMatches } = matching;
  const isRefused = problems.length > 0;
  // If a model has yet to change, the refinements wait for the end of the patch.
  const waits = (pending.length > length || isRefused) && isZod(rule);
  const outcome =
    data === undefined && hasMatches
      ? UNCHANGED
      : read(waits ? { ...spot, rule: unrefined(rule) } : spot, data as Body);
  if (isRefused) return joined(new Failure(problems), outcome);
  if (!isList(body) && isList(outcome) && isList(stored) && rebuildsMember(outcome, stored)) return NOT_A_LIST;
  return hasMatches && isSameData(outcome, stored) ? UNCHANGED : outcome;
}

/** Whether a list that `coerce` or the like has made of something else has a new model with the key of a stored one. */
function rebuildsMember(list: Iterable<unknown>, stored: Iterable<unknown>): boolean {
  const members = new Map(Array.from(stored, (member) => [keyOf(member), member]));
  members.delete(undefined);
  return [...list].some((member) => (members.get(keyOf(member)) ?? member) !== member);
}

/** A schema without the refinements around its lists. */
const unrefined: (schema: Schema) => Schema = /* @__PURE__ */ overSchemas((schema) => {
  if (modelOf(schema) || !contains(schema, modelOf)) return schema;
  const checks = (definitionOf(schema).checks ?? []).filter((check) => !isRefinement(check));
  return withChildren(withParts(schema, { checks }), memberOf(schema) ? (member) => member : unrefined);
});

/** The issues of the merged members and those of the rest, in the order of the body. */
function joined(merged: Failure, rest: unknown): Failure {
  if (!isFailure(rest)) return merged;
  // A member that has no model has been read as a new one all the same.
  const isSaid = (issue: Issue): boolean =>
    merged.problems.some(({ path }) => path.every((step, at) => step === issue.path[at]));
  const indexOf = ({ path: [first] }: Issue): number => (typeof first === 'number' ? first : -1);
  const issues = [...issuesOf(merged), ...issuesOf(rest).filter((issue) => !isSaid(issue))];
  return new Failure(
    issues.sort((one, other) => indexOf(one) - indexOf(other)),
    Math.max(merged.count, rest.count) > MOST_ISSUES,
  );
}

/** Gives `undefined` for a list that has the members that it had. `path` starts where `matching` does. */
function withModels(spot: Spot, body: unknown, path: Path, matching: Matching): unknown {
  const { stored } = spot;
  if (isList(body)) return listWithModels(spot, body, path, matching);
  if (!isPlain(body) || !isPlain(stored)) return body;
  let copy: Instance | undefined;
  for (const key of keysOf(body)) {
    const part = { ...spot, rule: undefined, stored: ownValue(stored, key), path: [...spot.path, key] };
    const data = withModels(part, body[key], [...path, key], matching);
    if (data === body[key]) continue;
    copy ??= copyContainer(body);
    defineData(copy, key, data);
  }
  return copy ?? body;
}

function listWithModels(spot: Spot, body: unknown[] | Set<unknown>, path: Path, matching: Matching): unknown {
  // Not from the storage: an owner that is seen through Vue has to have its members written through Vue.
  const members: unknown[] = isList(spot.stored) ? [...spot.stored] : [];
  const schemas = isZod(spot.rule) ? membersIn(spot.rule) : [];
  const find = finderByKey(members);
  if (!find && !(isZod(spot.rule) && hasKeyedMembers(spot.rule))) return body;

  if (!new Repeats().allow(body)) {
    matching.problems.push({ path, inner: TOO_REPETITIVE });
    return body;
  }
  const list: unknown[] = [];
  const matched = new Set<Instance>();
  const merged = (data: Instance, index: number): unknown => {
    const model = find?.(data);
    if (!model) return refusalOfNew(data, schemas) ?? data;
    if (matched.has(model)) return DUPLICATE;
    matched.add(model);
    list[index] = model;
    const outcome = spot.mergeModel({ ...spot, stored: model, path: [...spot.path, index] }, data);
    return outcome === UNCHANGED ? model : outcome;
  };
  for (const data of body) {
    if (matching.issues > MOST_ISSUES) break;
    const index = list.push(data) - 1;
    const outcome = isPlain(data) ? merged(data, index) : data;
    if (isFailure(outcome)) {
      matching.problems.push({ path: [...path, index], inner: outcome });
      matching.issues += outcome.count;
    } else list[index] = outcome;
  }
  matching.hasMatches ||= matched.size > 0;
  if (matched.size > 0 && isSameData(list, members)) return undefined;
  return body instanceof Set ? new Set(list) : list;
}

/** `parse` ignores a key that a client cannot choose, and would make another entity of a member that has gone. */
function refusalOfNew(data: Instance, schemas: readonly Schema[]): Failure | undefined {
  const given = schemas
    .flatMap((schema) => keyAttributesIn(schema, data))
    .find((attribute) => attribute.inputKey === undefined && keyIn(data, attribute) !== undefined);
  return given && under(given.outputKey as string, NO_SUCH_MEMBER);
}
