import * as z from 'zod';
import { DefinitionError } from '../errors.js';
import { modelMetaclass } from '../kernel/class/metaclass.js';
import type { ModelForm } from '../schema/dto-types.js';
import { isZod } from '../schema/isa.js';
import { contains, definitionOf, modelOf, type Schema } from '../schema/schema-tree.js';
import { isPlain, kindOf, quote } from '../support/objects.js';
import { faultInOptions } from '../support/options.js';
import type { ModelClass } from '../types/model.js';
import { type Draft, linked, withReferences } from './component-names.js';
import { correct } from './corrections.js';
import { type Document, type Keywords, startDocument } from './document.js';
import { documentsByRegistry } from './inside-zod.js';
import { expectOneOf } from './json-schema-of.js';
import { referenceTo } from './models.js';

/** The options of `componentsOf`. */
export type ComponentsOptions = {
  /** The version of the document. The default is `'openapi-3.1'`. */
  readonly target?: 'openapi-3.1' | 'openapi-3.0' | undefined;
};

type Side = Document['io'];

/** A component that was asked for by name. */
interface Root {
  readonly name: string;
  readonly side: Side;
  standIn(document: Document): Schema;
}

/**
 * The `components` of an OpenAPI document. A DTO or another zod schema is there under its key. So is what a class's
 * `parse` takes, and what its `toJSON` writes has `Output` added. The models inside them are there too.
 *
 * @example
 * const document = { openapi: '3.1.0', info, paths, components: componentsOf({ Invoice, NewInvoice }) };
 */
export function componentsOf(
  schemas: Readonly<Record<string, ModelClass<unknown> | z.core.$ZodType>>,
  options?: ComponentsOptions,
): { schemas: Record<string, Keywords> } {
  const fault = isPlain(schemas)
    ? faultInOptions(options, 'target')
    : `expected classes and DTOs by name, as in { Order }, but got ${kindOf(schemas)}`;
  if (fault) throw new DefinitionError(`componentsOf(): ${fault}.`);
  const { target = 'openapi-3.1' } = options ?? {};
  expectOneOf('componentsOf', 'target', target, ['openapi-3.1', 'openapi-3.0']);
  const roots = Object.keys(schemas).flatMap((name) => rootsOf(name, schemas));
  const dialect = target === 'openapi-3.0' ? target : 'draft-2020-12';
  const drafts = (['input', 'output'] as const).flatMap((side) =>
    draftsOf(
      roots.filter((root) => root.side === side),
      side,
      dialect,
    ),
  );
  const asked = roots.flatMap(({ name }) => drafts.filter((draft) => draft.isRoot && draft.name === name));
  return {
    schemas: linked(
      asked,
      drafts.filter(({ isRoot }) => !isRoot),
    ),
  };
}

function rootsOf(name: string, schemas: Readonly<Record<string, unknown>>): Root[] {
  if (!/^[\w.-]+$/.test(name)) {
    throw new DefinitionError(
      `componentsOf(): ${quote(name)} is no name for a component. Use letters, digits, ".", "-" and "_".`,
    );
  }
  const given = schemas[name];
  if (isZod(given) && !modelOf(given)) return [{ name, side: sideOf(given), standIn: () => given }];
  const { target } = modelMetaclass(isZod(given) ? modelOf(given) : given, `componentsOf(), for ${quote(name)},`);
  const standIn = (document: Document): Schema => referenceTo(document, target);
  const output: Root = { name: `${name}Output`, side: 'output', standIn };
  return [{ name, side: 'input', standIn }, ...(Object.hasOwn(schemas, output.name) ? [] : [output])];
}

/** A schema describes a request, unless the first DTO in it is for output. */
function sideOf(schema: Schema): Side {
  let side: Side | undefined;
  contains(schema, (part) => {
    side = (definitionOf(part) as { model?: ModelForm }).model?.side;
    return side;
  });
  return side ?? 'input';
}

/** Has zod write the roots of one side, and the definitions that they need. */
function draftsOf(roots: readonly Root[], io: Side, target: 'openapi-3.0' | 'draft-2020-12'): Draft[] {
  const registry = z.registry<Keywords>();
  // Names are given at the end, when it is known which definitions differ. Until then, each id is a number.
  const ids = new Map<Schema, string>();
  const names = new Map<string, string>();
  const metadata = z.registry<Keywords>();
  metadata.get = (schema) => {
    const keywords: Keywords = { ...z.globalRegistry.get(schema), ...registry.get(schema) };
    if (keywords.id === undefined) return keywords;
    const id = ids.get(schema) ?? String(ids.size + 1);
    ids.set(schema, id);
    names.set(id, String(keywords.id));
    return { ...keywords, id };
  };
  const start = (side: Side): Document => ({
    ...startDocument(side, target),
    registry,
    subjects: new Map(),
    isComponents: true,
  });
  const documents = { input: start('input'), output: start('output') };
  documentsByRegistry.set(metadata, documents);

  const all = z.object(Object.fromEntries(roots.map(({ standIn }, index) => [index, standIn(documents[io])])));
  const written = z.toJSONSchema(all, {
    target,
    io,
    metadata,
    unrepresentable: 'any',
    override: (node) => correct(documents[io], node),
  });
  const definitions = (written.$defs ?? written.definitions ?? {}) as Record<string, Keywords>;
  const keyOf = (id: string): string => `${io} ${id}`;
  const rekeyed = (body: unknown): Keywords =>
    withReferences(body, (reference) => {
      const [, id = ''] = /^#\/(?:\$defs|definitions)\/(.+)/.exec(reference) ?? [];
      return Object.hasOwn(definitions, id) ? keyOf(id) : reference;
    });
  return [
    ...roots.map(({ name }, index) => ({
      key: `root ${name}`,
      name,
      isRoot: true,
      body: rekeyed(written.properties?.[index]),
    })),
    ...Object.entries(definitions).map(([id, { id: _id, ...body }]) => ({
      key: keyOf(id),
      name: names.get(id) ?? 'Recursive',
      isRoot: false,
      body: rekeyed(body),
    })),
  ];
}
