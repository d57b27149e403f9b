// The six operations of a JSON Patch, on a document.

import { stepTo } from '../history/places.js';
import type { Form } from '../history/writing.js';
import { keyAttributeOf } from '../identity/keys.js';
import { planOf } from '../kernel/build/planner.js';
import type { Layout } from '../kernel/class/layout.js';
import { contains, modelOf, type Schema } from '../schema/schema-tree.js';
import { differenceOf } from '../storage/difference.js';
import type { Path } from '../support/failure.js';
import type { ChangeStep } from '../types/changes.js';
import { Fields, List, Node } from './document.js';
import { Copier, type Operation, Refusal } from './operations.js';
import { expectVersion, otherVersionIn } from './versions.js';

/** A few copies of copies could fill the memory. */
const MOST_COPIED = 500_000;

/** A place in the document, which may hold nothing. */
interface Spot {
  /** The nodes from the top down to the one that has the place. */
  readonly trail: Node[];
  readonly holder: List | Fields;
  readonly key: string | number;
  readonly path: Path;
}

const conflict = (reason: string, path: Path): Refusal => new Refusal('conflict', `does not apply: ${reason}`, path);
const gone = (path: Path): Refusal => conflict('nothing is at this place', path);

export class Patcher {
  /** Holds the whole document under the empty key, so that it can be replaced like any value. */
  readonly #top: Fields;
  readonly #copier = new Copier(MOST_COPIED);

  constructor(
    root: Node,
    private readonly layout: Layout,
  ) {
    this.#top = new Fields(
      () => [''],
      () => root,
    );
  }

  get root(): Node {
    return this.#top.get('') as Node;
  }

  apply({ op, path, from, at, versions, value, old }: Operation): void {
    if (op === 'move') {
      const last = at?.at(-1);
      const source = this.#find(
        from,
        at && [...at.slice(0, -1), typeof last === 'object' ? last : (from.at(-1) as string)],
        versions,
      );
      const node = expect(source, old);
      if (source.path.length > 0) this.#move(node, source, path, at);
    } else if (op === 'add' || op === 'copy') {
      const data = op === 'add' ? value : this.#copier.copy(expect(this.#find(from), undefined).toData());
      const spot = this.#find(path, at, versions, true);
      if (old !== undefined && spot.holder instanceof Fields) expect(spot, old);
      insert(spot, Node.of(data));
    } else {
      const spot = this.#find(path, at, versions);
      const node = expect(spot, old);
      if (op === 'remove') remove(spot);
      else if (op === 'replace') changing(spot).set(spot.key as never, Node.of(value));
      else if (differenceOf(node.toData(), value)) throw conflict('its test fails', spot.path);
    }
  }

  #move(node: Node, source: Spot, path: Operation['path'], at: Operation['at']): void {
    remove(source);
    const target = this.#find(path, at, undefined, true);
    const staysInList = target.holder === source.holder && source.holder instanceof List;
    // Elsewhere, another schema reads it.
    insert(target, staysInList || node.isNew ? node : Node.of(node.toData()));
  }

  /** A place that `isFree` is where something is to be inserted. */
  #find(tokens: readonly string[], at?: readonly ChangeStep[], versions?: readonly number[], isFree = false): Spot {
    const trail: Node[] = [];
    const path: (string | number)[] = [];
    let spot: Spot = { trail, holder: this.#top, key: '', path };
    for (const [index, token] of tokens.entries()) {
      const node = expect(spot, undefined);
      const holder = node.open();
      if (versions) expectVersion(node, versions[index] ?? 1, path, this.layout);
      const step = at?.[index] ?? token;
      let key: string | number | undefined;
      if (holder instanceof Fields) key = typeof step === 'object' ? undefined : String(step);
      else if (holder && isFree && index === tokens.length - 1) key = positionIn(holder, token, at !== undefined);
      else if (holder)
        key = typeof step === 'object' ? indexOfKey(node, holder, step.key, token) : indexIn(String(step));
      if (!holder || key === undefined) throw gone([...path, indexIn(token) ?? token]);
      trail.push(node);
      path.push(key);
      spot = { trail, holder, key, path };
    }
    return spot;
  }
}

/** What is at a place, which has to be `old` if that is given. */
function expect({ holder, key, path }: Spot, old: unknown): Node {
  const isPastEnd = holder instanceof List && (key as number) >= holder.length;
  const node = isPastEnd ? undefined : holder.get(key as never);
  if (!node) throw gone(path);
  if (old !== undefined && differenceOf(node.toData(), old))
    throw otherVersionIn(node.toData(), old, path) ?? conflict('the value has changed since', path);
  return node;
}

function changing({ trail, holder }: Spot): List | Fields {
  for (const node of trail) node.isChanged = true;
  return holder;
}

function insert(spot: Spot, node: Node): void {
  const holder = changing(spot);
  if (holder instanceof List) holder.splice(spot.key as number, 0, node);
  else holder.set(spot.key as string, node);
}

function remove(spot: Spot): void {
  const holder = changing(spot);
  if (holder instanceof List) holder.splice(spot.key as number, 1);
  else holder.set(spot.key as string, undefined);
}

const indexIn = (token: string): number | undefined => (/^(0|[1-9]\d{0,14})$/.test(token) ? Number(token) : undefined);

/** A recorded change goes to the end of a list that has become shorter. */
function positionIn({ length }: List, token: string, isRecorded: boolean): number | undefined {
  const index = token === '-' ? length : indexIn(token);
  if (index === undefined || index <= length) return index;
  return isRecorded ? length : undefined;
}

/** It looks outwards from the index in `path`, since a member is seldom far from where it was. */
function indexOfKey({ form }: Node, list: List, key: string | number, token: string): number | undefined {
  const { length } = list;
  const start = Math.min(indexIn(token) ?? 0, length - 1);
  const hasKey = (index: number): boolean => {
    const member = list.peek(index);
    if (!list.kind || !form || member instanceof Node) return keysIn(list.get(index), list, form).includes(key);
    const step = stepTo(form, list.kind, index, list.kind === 'map' ? (member as unknown[])[0] : member);
    return typeof step === 'object' && step.key === key;
  };
  for (let distance = 0; distance < length; distance++) {
    if (start + distance < length && hasKey(start + distance)) return start + distance;
    if (distance > 0 && start - distance >= 0 && hasKey(start - distance)) return start - distance;
  }
  return undefined;
}

/** What may be a member's key. In data that the same list has brought, nothing says which field that is. */
function keysIn(member: Node, list: List, form: Form | undefined): unknown[] {
  const inside = member.open();
  if (inside instanceof List) return inside.length === 2 ? [inside.get(0).toData()] : [];
  if (!inside) return [];
  const names = list.kind && form ? keyNamesIn(form.schema) : inside.keys();
  return names.map((name) => inside.get(name)).map((node) => (node?.open() ? undefined : node?.toData()));
}

const keyNames = /* @__PURE__ */ new WeakMap<Schema, string[]>();

function keyNamesIn(schema: Schema): string[] {
  if (!keyNames.has(schema)) {
    const names: string[] = [];
    contains(schema, (part) => {
      const target = modelOf(part);
      const attribute = target && keyAttributeOf(planOf(target).layout);
      if (attribute) names.push(attribute.name);
    });
    keyNames.set(schema, names);
  }
  return keyNames.get(schema) as string[];
}
