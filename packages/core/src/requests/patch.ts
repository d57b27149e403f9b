import { entryAt } from '../collections/kinds.js';
import { formatPath, type Issue, issueAt, ValidationError } from '../errors.js';
import { findLayout, type ResolvedAttribute, requireInstanceLayout, requireLayout } from '../kernel/class/layout.js';
import type { Judge } from '../kernel/state/commit.js';
import { discardOnFailure } from '../kernel/state/discards.js';
import { foresee } from '../kernel/state/foresee.js';
import { refuserOf } from '../kernel/state/invariants.js';
import { atomically } from '../kernel/state/scope.js';
import { NOTHING, peek } from '../kernel/state/slot-values.js';
import { validate } from '../kernel/state/validate.js';
import { clear, write } from '../kernel/state/write.js';
import { nodeOf } from '../owns/links.js';
import type { TreeNode } from '../owns/node.js';
import { checkOwners } from '../owns/refinements.js';
import { current, inNewParse, type ParseContext } from '../schema/parse-context.js';
import { type Failure, isFailure, type Path, toError } from '../support/failure.js';
import { type Instance, isObject } from '../support/objects.js';
import type { Patch } from '../types/requests.js';
import { type Level, levelOf } from './levels.js';

/** How far a patch has got, which tells where an error belongs. */
interface Trail {
  /** The path of each model that it has reached. */
  readonly paths: Map<Instance, Path>;
  /** The model that it is at. */
  at: Instance;
}

/**
 * Applies a JSON Merge Patch (RFC 7396), all or nothing, and returns the object. Keys and values are read as `parse`
 * reads them, and whatever is wrong with the body is one `ValidationError`.
 *
 * @example
 * patch(customer, { address: { city: 'Oslo' }, nickname: null });
 */
export const patch = function patch(self: Instance, body: unknown): Instance {
  const layout = requireInstanceLayout(self, 'patch()');
  let trail: Trail | undefined;
  const work = (): void => {
    const level = readBody(self, body);
    if (isFailure(level)) throw toError(layout.name, level);
    trail = { paths: new Map(), at: self };
    apply(level, [], trail, foreseeAll(level, new Map()));
    checkReplacedContainers(level);
  };
  try {
    atomically(self, layout, undefined, work, 'batch');
  } catch (error) {
    throw trail && error instanceof ValidationError ? located(error, self, trail) : error;
  }
  return self;
} as Patch;

/** Reads the body in one pass. The owners that are built for it keep their models only if the patch succeeds. */
function readBody(self: Instance, body: unknown): Level | Failure {
  let level: Level | Failure | undefined;
  const read = (): unknown => {
    (current.parseContext as ParseContext).depth = 0;
    level = levelOf(self, body, []);
    return isFailure(level) ? level : newValuesIn(level);
  };
  const outcome = inNewParse(1, read, body);
  discardOnFailure(self, outcome);
  return isFailure(outcome) ? outcome : (level as Level);
}

function newValuesIn({ writes, children }: Level): unknown[] {
  return [writes.map(([, value]) => value), children.map(newValuesIn)];
}

/** What judges each write of a patch on the state before it. */
type Foreseen = Map<Level['writes'][number], Judge[]>;

function foreseeAll({ self, writes, children }: Level, foreseen: Foreseen): Foreseen {
  for (const each of writes) foreseen.set(each, foresee(self, each[0]));
  for (const child of children) foreseeAll(child, foreseen);
  return foreseen;
}

/** As in `update`, every value is stored before any trigger fires. */
function apply({ self, writes, children }: Level, path: Path, trail: Trail, foreseen: Foreseen): void {
  const postponed = { triggers: [] as (() => void)[], afters: [] as (() => void)[] };
  trail.paths.set(self, path);
  for (const child of children) apply(child, [...path, ...child.path], trail, foreseen);
  trail.at = self;
  for (const each of writes) {
    const [attribute, value] = each;
    const judges = foreseen.get(each);
    if (value === undefined) clear(self, attribute, judges);
    else writeChecked(self, attribute, value, { ...postponed, judges });
  }
  for (const step of [...postponed.triggers, ...postponed.afters]) step();
}

/**
 * A container that has been replaced was not refined if a model in it had yet to change. That model's change has it
 * refined at the end of the patch, but an `around` modifier may have dropped the change.
 */
function checkReplacedContainers({ writes, children }: Level, checked = new Set<object>()): void {
  for (const child of children) {
    checkReplacedContainers(child, checked);
    if (writes.length > 0) checkOwners(nodeOf(child.self) as TreeNode, checked);
  }
}

function writeChecked(self: Instance, attribute: ResolvedAttribute, value: unknown, postponed: object): void {
  const input = value === NOTHING ? undefined : value;
  // An `around` modifier may pass on another value.
  write(self, attribute, input, {
    ...postponed,
    validate: (given) => (Object.is(given, input) ? value : validate(attribute, given)),
  });
}

/** The issues of a write or a rule, under the outside names, and seen from the patched object. */
function located(error: ValidationError, self: Instance, { paths, at }: Trail): ValidationError {
  const refuser = refuserOf(error);
  const places: string[] = [];
  const issues = error.issues.map((issue) => {
    const model = refuser ? ((issue.source as Instance | undefined) ?? refuser) : at;
    const path = outsidePath(model, issue, paths);
    // The message names a model that the body does not reach, such as an owner.
    const [named, steps] = path && paths.has(model) ? [self, path] : [model, issue.path];
    places.push(formatPath(requireLayout(named, 'patch()').name, steps));
    return issueAt(path ?? [], issue);
  });
  return new ValidationError(places, issues, error.truncated);
}

/** Follows an issue's path from `model`, and gives the keys that lead there in the body, if any do. */
function outsidePath(model: Instance, issue: Issue, paths: Trail['paths']): Path | undefined {
  let path = paths.get(model);
  let value: unknown = model;
  for (const step of issue.path) {
    const attribute = findLayout(value)?.byName.get(step as string);
    path &&= [...path, attribute ? (attribute.inputKey ?? attribute.outputKey ?? step) : step];
    // Only the path of a rule is sure to be in the attributes' own names all the way.
    if (!issue.source) value = undefined;
    else if (attribute) value = peek(value as Instance, attribute);
    else value = isObject(value) ? entryAt(value, step) : undefined;
    path ??= paths.get(value as Instance);
  }
  return path;
}
