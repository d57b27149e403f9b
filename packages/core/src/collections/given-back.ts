// What an owned value holds has been through its schema. If it is given back, as by `x.rows = x.rows.filter(…)`, no
// transform may run on it again. Only an object can be known again: a primitive cannot be told from a new one.

import type { ResolvedAttribute } from '../kernel/class/layout.js';
import { type Check, checksFor } from '../schema/check.js';
import { REFUSED } from '../schema/compiled.js';
import type { Runner } from '../schema/convert.js';
import { type Part, partOf } from '../schema/guide.js';
import { isZod } from '../schema/isa.js';
import { DECODER } from '../schema/parse-context.js';
import { contains, definitionOf, type Schema, unwrap } from '../schema/schema-tree.js';
import { isOneWay } from '../schema/shapes.js';
import { isFailure } from '../support/failure.js';
import { cacheOf } from '../support/shared.js';
import type { Isa } from '../types/isa.js';
import { type Container, containerOf, partOfAttribute } from './container.js';
import { copyData } from './data.js';
import { partOfContainer, partOfMember } from './guides.js';

/** For an object that is no collection: the schema that it has come out of. */
const parsedBy = cacheOf<Part | undefined>('parsedBy');

export function noteParsed(
  value: object,
  attribute: ResolvedAttribute,
  parent: Container | undefined,
  key: unknown,
): void {
  const root = parent?.rootPart ?? partOfAttribute(attribute);
  if (root.transforms) parsedBy.set(value, parent ? partOfMember(parent, key) : root);
}

function findStored(value: unknown, schema: Schema): unknown {
  const container = containerOf(value);
  const part = container ? partOfContainer(container) : parsedBy.get(value as object);
  const isSame = part && isZod(part.schema) && unwrap(part.schema).includes(schema);
  if (!isSame && !(container && sharesTransform((part ?? container.rootPart).schema, schema))) return undefined;
  // It has to suit this very schema, and a model inside may have changed since it left its owner.
  const outcome = partOf(schema).storedCheck.run(copyData(value));
  return isFailure(outcome) ? undefined : outcome;
}

/** Whether a collection's schema holds a transform that `source` holds too, as it does after `.refine()` or `.extend()`. */
function sharesTransform(source: Part['schema'], schema: Schema): boolean {
  const isCollection = /^(array|tuple|object|record|map|set)$/.test(definitionOf(schema).type);
  return (
    isCollection &&
    isZod(source) &&
    contains(schema, (one) => isOneWay(one) && contains(source, (other) => other === one))
  );
}

const keepingCheckOf = checksFor((target) => (target[DECODER] as () => Runner)(), findStored);

/** The check for a new value that may hold stored ones. */
export const checkKeepingStored = (part: Part): Check =>
  part.transforms ? keepingCheckOf(part.schema as Isa, false) : part.check;

/** The same for an attribute, whose schema may name a class that is not defined yet. */
export function attributeCheckKeepingStored(attribute: ResolvedAttribute, check: Check, isJson: boolean): Check {
  if (check.shortcut) return check;
  let found: Check | undefined;
  const find = (): Check => {
    const part = partOfAttribute(attribute);
    found = part.transforms ? keepingCheckOf(part.schema as Isa, isJson) : check;
    return found;
  };
  const { quick } = check;
  return {
    ...check,
    run: (value) => (found ?? find()).run(value),
    quick: quick && ((value) => ((found ?? find()) === check ? quick(value) : REFUSED)),
  };
}
