// Writes values in snapshot form in the middle of a write, when they need not be valid.

import { partIn } from '../collections/guides.js';
import type { CollectionKind } from '../collections/kinds.js';
import { type Convert, descend, descent, refuse } from '../json/walk.js';
import type { ResolvedAttribute } from '../kernel/class/layout.js';
import { type Guide, type Part, partOf } from '../schema/guide.js';
import { contains, definitionOf, isCodec, type Schema, unwrap } from '../schema/schema-tree.js';
import { isOpenEnded, isReversible } from '../schema/stored-form.js';
import { checkOfPart, rehearsal, writeAndCompare } from '../storage/rehearsal.js';
import { bounded, columnOf, encoderOf } from '../storage/snapshot.js';
import { type Secrets, secretsIn } from './secrets.js';

/**
 * Every `write` below has to run inside this. `onDoubt` hears of a value that would not come back as it is now. A
 * trusted load changes a value bit by bit, so a part may fit no schema for a moment. It is `null` until a later change.
 */
export function drafting<T>(work: () => T, onDoubt = (): void => {}, isTrusted = false): T {
  const { origins, onDoubt: outerOnDoubt } = rehearsal;
  const { standIn } = descent;
  const gap = (): null => {
    onDoubt();
    return null;
  };
  rehearsal.origins = new Map();
  rehearsal.onDoubt = onDoubt;
  descent.standIn = isTrusted ? gap : undefined;
  try {
    return work();
  } finally {
    rehearsal.origins = origins;
    rehearsal.onDoubt = outerOnDoubt;
    descent.standIn = standIn;
  }
}

/** How a snapshot writes what stands at one position: an attribute's value, or a part of that. */
export class Form {
  /** Whether a codec may write the value, in a shape that is its own affair. */
  readonly isEncoded: boolean;
  /** Gives `undefined` where the snapshot has no key. */
  readonly write: Convert;
  readonly #members = new Map<Part, Form>();
  readonly #guides = new Map<CollectionKind, Guide | undefined>();

  constructor(
    private readonly attribute: ResolvedAttribute,
    private readonly part: Part,
    write: Convert,
  ) {
    this.write = (value) => descend(undefined, attribute.name, value, write);
    this.isEncoded = mayBeEncoded(part.schema as Schema);
  }

  get schema(): Schema {
    return this.part.schema as Schema;
  }

  /** Gives `undefined` unless the members of such a collection are written one by one. */
  guideFor(kind: CollectionKind): Guide | undefined {
    if (!this.#guides.has(kind)) {
      const guide = this.part.guideFor(kind);
      const keys = kind === 'object' && (guide.keyPart?.schema as Schema | undefined);
      const isWhole =
        this.isEncoded || kind === 'date' || guide.mode !== 'members' || (keys && contains(keys, isCodec));
      this.#guides.set(kind, isWhole ? undefined : guide);
    }
    return this.#guides.get(kind);
  }

  /** The form of what a collection has under `key`. A set's members and a map's keys are `KEYLESS`. */
  inside(kind: CollectionKind, key: unknown): Form {
    const part = partIn(this.guideFor(kind) as Guide, key);
    if (!this.#members.has(part)) this.#members.set(part, formOfPart(this.attribute, part));
    return this.#members.get(part) as Form;
  }
}

function mayBeEncoded(schema: Schema): boolean {
  return unwrap(schema).some((each) => isReversible(each) || definitionOf(each).options?.some(mayBeEncoded));
}

function formOfPart(attribute: ResolvedAttribute, part: Part): Form {
  const schema = part.schema as Schema;
  const encode = isOpenEnded(schema) ? bounded(encoderOf(schema)) : encoderOf(schema);
  const check = checkOfPart(schema);
  return new Form(attribute, part, (value) => {
    const data = writeAndCompare(attribute, value, encode, check);
    return data === undefined ? refuse('JSON has no undefined') : data;
  });
}

const forms = /* @__PURE__ */ new WeakMap<ResolvedAttribute, Form>();

export function formOf(attribute: ResolvedAttribute): Form {
  let form = forms.get(attribute);
  if (!form) {
    const { stored, write, keepsPrimitives, blank } = columnOf(attribute, false);
    form = new Form(attribute, partOf(stored), (value) => {
      if (value === undefined) return blank?.(value);
      return keepsPrimitives && (typeof value === 'boolean' || isStep(value)) ? value : write(value);
    });
    forms.set(attribute, form);
  }
  return form;
}

export const isStep = (value: unknown): value is string | number => typeof value === 'string' || Number.isFinite(value);

/** A value in snapshot form. */
export interface Written {
  readonly data: unknown;
  readonly secrets: Secrets;
}

/** Gives `undefined` if the snapshot has no key for it. */
export function written({ write }: Pick<Form, 'write'>, value: unknown): Written | undefined {
  const data = write(value);
  return data === undefined ? undefined : { data, secrets: secretsIn(value, data, rehearsal.origins) };
}
