// Checks that a list is a JSON Patch (RFC 6902), and takes its pointers (RFC 6901) apart.

import { Repeats } from '../collections/repeats.js';
import type { Issue, IssueCode } from '../errors.js';
import { isStep } from '../history/writing.js';
import { isVersion } from '../migrations/history.js';
import { Failure, type Path } from '../support/failure.js';
import { defineData, type Instance, isPlain, kindOf } from '../support/objects.js';
import type { ChangeStep, PatchOperation } from '../types/changes.js';

const MOST_CHANGES = 1_000_000;
const MOST_VALUES = 5_000_000;
const DEEPEST = 2_000;

export interface Operation {
  readonly op: PatchOperation['op'];
  readonly path: readonly string[];
  readonly from: readonly string[];
  readonly at: readonly ChangeStep[] | undefined;
  /** Only a recorded change, which has `at`, is bound to versions. */
  readonly versions: readonly number[] | undefined;
  /** Copies, which are `undefined` if the change has none. */
  readonly value: unknown;
  readonly old: unknown;
}

/** Thrown for one change of a list. `reason` follows "The change at index 3". */
export class Refusal {
  constructor(
    readonly code: IssueCode,
    readonly reason: string,
    readonly path: Path = [],
  ) {}

  at(index: number): Failure {
    const { code, reason, path } = this;
    const issue: Issue = {
      path,
      code,
      message: `The change at index ${index} ${reason}`,
      rule: { code: 'change', index },
    };
    return new Failure([issue]);
  }
}

const malformed = (reason: string): Refusal => new Refusal('invalid', `is malformed: ${reason}`);

/** Copies JSON data, up to a number of values in all. Objects that are shared count each time. */
export class Copier {
  readonly #repeats = new Repeats();

  constructor(private left = MOST_VALUES) {}

  copy(value: unknown, depth = 0): unknown {
    const isRepetitive = (Array.isArray(value) || isPlain(value)) && !this.#repeats.allow(value);
    if (--this.left < 0 || isRepetitive)
      throw new Refusal('limit', 'makes the list bring too many values. Use reload()');
    if (depth > DEEPEST) throw new Refusal('limit', 'has a value that is nested too deeply, or cyclic');
    if (value === null || typeof value === 'boolean' || isStep(value)) return value;
    if (Array.isArray(value)) {
      const list: unknown[] = [];
      for (const member of value) list.push(this.copy(member, depth + 1));
      return list;
    }
    if (!isPlain(value)) throw malformed(`its values have to be JSON, as in a snapshot, but one is ${nameOf(value)}`);
    const record: Instance = {};
    for (const key of Object.keys(value)) {
      const member = this.copy(value[key], depth + 1);
      if (key === '__proto__') defineData(record, key, member);
      else record[key] = member;
    }
    return record;
  }
}

const nameOf = (value: unknown): string => (typeof value === 'number' ? 'not finite' : `of the type ${kindOf(value)}`);

/** Gives the refusal of the list as a whole, if there is one. */
export function refusalOfList(changes: unknown): Failure | undefined {
  const refusal = (code: IssueCode, message: string): Failure => new Failure([{ path: [], code, message }]);
  if (!Array.isArray(changes)) return refusal('invalid', `Expected a list of changes, but got ${kindOf(changes)}`);
  return changes.length > MOST_CHANGES ? refusal('limit', `There are more than ${MOST_CHANGES} changes`) : undefined;
}

export function readOperation(change: unknown, copier: Copier): Operation {
  if (!isPlain(change)) throw malformed(`expected an object, but got ${kindOf(change)}`);
  const { op, path: pointer, from: source, at, versions = [], value, old, redacted } = change;
  if (redacted) throw new Refusal('invalid', 'is redacted, so its values are not whole. Record with "secrets: true"');
  if (typeof op !== 'string' || !/^(add|remove|replace|move|copy|test)$/.test(op))
    throw malformed('"op" has to be add, remove, replace, move, copy or test');
  const hasSource = op === 'move' || op === 'copy';
  const hasValue = !hasSource && op !== 'remove';
  const [path, from] = [tokensOf(pointer, 'path'), hasSource ? tokensOf(source, 'from') : []];
  if (hasValue && value === undefined) throw malformed('it has no "value"');
  if (op === 'remove' && path.length === 0) throw malformed('the whole object cannot be removed');
  if (op === 'move' && from.length < path.length && startsWith(path, from))
    throw malformed('a value cannot be moved into itself');
  if (at !== undefined && !(Array.isArray(at) && at.length === path.length && [...at].every(isChangeStep)))
    throw malformed('"at" needs a name, an index or a { key } for each step of "path"');
  if (at && op === 'move' && !(from.length === path.length && startsWith(path, from.slice(0, -1))))
    throw malformed('a move with "at" has to stay within one list');
  if (at && !(Array.isArray(versions) && versions.length <= path.length && [...versions].every(isVersion)))
    throw malformed('"versions" has to be a list of whole numbers from 1, no longer than "at"');
  return {
    op: op as Operation['op'],
    path,
    from,
    at: at as ChangeStep[] | undefined,
    versions: at ? (versions as number[]) : undefined,
    value: hasValue ? copier.copy(value) : undefined,
    old: old === undefined ? old : copier.copy(old),
  };
}

const startsWith = (tokens: string[], start: string[]): boolean =>
  start.every((token, index) => token === tokens[index]);

const isChangeStep = (step: unknown): boolean =>
  isPlain(step) ? isStep(step.key) : isStep(step) && step !== '__proto__';

function tokensOf(pointer: unknown, name: string): string[] {
  if (typeof pointer !== 'string' || /^[^/]|~(?![01])/.test(pointer))
    throw malformed(`"${name}" has to be a JSON Pointer, such as "/lines/0/qty"`);
  const tokens = pointer.split('/', DEEPEST + 2).slice(1);
  if (tokens.length > DEEPEST) throw new Refusal('limit', `has a "${name}" with more than ${DEEPEST} steps`);
  if (tokens.includes('__proto__')) throw malformed(`"${name}" cannot lead through __proto__`);
  return pointer.includes('~') ? tokens.map((token) => token.replaceAll('~1', '/').replaceAll('~0', '~')) : tokens;
}
