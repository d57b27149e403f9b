// Reads values without knowing whose they are: the reference's and the real models have the same attributes.

/** What a model stores, apart from the `tag` that it was built with. */
export const STATE = ['id', 'n', 'a', 'b', 'next', 'edits'];

/** The number of each model, the reference's and the real one alike. A clone has its original's `tag`, but not this. */
export const numbers = new WeakMap<object, number>();

export const isModel = (value) => value?.tag !== undefined;
/** A coin is a model that no route can write. Only its value counts, not its identity. */
export const isCoin = (value) => value?.cents !== undefined;
export const isContainer = (value) => typeof value === 'object' && value !== null && !isModel(value) && !isCoin(value);

export function membersOf(container): unknown[] {
  if (container instanceof Date) return [];
  if (container instanceof Map) return [...container.values()];
  return Array.isArray(container) || container instanceof Set ? [...container] : Object.values(container);
}

export const memberAt = (container, key) => (container instanceof Map ? container.get(key) : container[key]);
export const valueAt = (start, path) => path.reduce(memberAt, start);

export function keysOf(container): (string | number)[] {
  if (container instanceof Date || container instanceof Set) return [];
  return Array.isArray(container) || container instanceof Map ? [...container.keys()] : Object.keys(container);
}

/** A new container of the same kind, with each member passed through `convert`. */
export function mapMembers(container, convert) {
  if (container instanceof Date) return new Date(container.getTime());
  if (container instanceof Set) return new Set(Array.from(container, (member) => convert(member)));
  if (Array.isArray(container)) return Array.from(container, (member) => convert(member));
  const entries = keysOf(container).map((key) => [key, convert(memberAt(container, key))]);
  return container instanceof Map ? new Map(entries) : Object.fromEntries(entries);
}

/** Copies plain data at every depth, and keeps the models in it. */
export const copyOf = (value) => (isContainer(value) ? mapMembers(value, copyOf) : value);

/** Calls `visit` for `value` and all that is in it, but does not go into a model. */
export function walk(value, visit): void {
  visit(value);
  if (isContainer(value)) for (const member of membersOf(value)) walk(member, visit);
}

export function modelsIn(value) {
  const models = [];
  walk(value, (part) => isModel(part) && models.push(part));
  return models;
}

/** The arrays, sets and maps in some values. */
export function listsIn(values) {
  const lists = [];
  for (const value of values) walk(value, (part) => isContainer(part) && Symbol.iterator in part && lists.push(part));
  return lists;
}

/** The models that `model` holds itself, each as often as it stands there. */
export const childrenOf = (model) => modelsIn([model.a, model.b, model.next]);
export const treeOf = (model) => [model, ...childrenOf(model).flatMap(treeOf)];

/** Boils down all that a value owns, and its order, to a number. Rules and lazy values are made from it. */
export function weight(value): number {
  if (typeof value === 'number') return value;
  if (typeof value !== 'object' || value === null) return 0;
  if (isModel(value)) return (weight(value.n) + 2 * weight(value.a) + 3 * weight(value.b) + weight(value.next)) % 1009;
  if (isCoin(value)) return value.cents;
  if (value instanceof Date) return value.getTime();
  return membersOf(value).reduce<number>((total, member) => (total * 5 + weight(member) + 1) % 1009, 0);
}

/** Refinements, invariants and triggers each refuse about one value in eleven. */
export const passesRefinement = (value) => weight(value) % 11 !== 3;
export const passesInvariant = (weighed: number) => weighed % 11 !== 5;
export const passesTrigger = (value) => weight(value) % 11 !== 7;

/** A text that differs whenever two values do, even in the order of their members. A model is just its number. */
export function show(value): string {
  if (typeof value !== 'object' || value === null) return typeof value === 'string' ? `'${value}'` : `${value}`;
  if (isModel(value)) return numbers.has(value) ? `#${numbers.get(value)}` : `data(#${value.tag} ${stateOf(value)})`;
  if (isCoin(value)) return `coin(${value.cents})`;
  if (value instanceof Date) return `Date(${value.getTime()})`;
  if (value instanceof Set) return `Set(${membersOf(value).map(show)})`;
  if (Array.isArray(value)) return `[${membersOf(value).map(show)}]`;
  const entries = keysOf(value).map((key) => `${key}:${show(memberAt(value, key))}`);
  return value instanceof Map ? `Map(${entries})` : `{${entries}}`;
}

export const stateOf = ({ id, n, a, b, next, edits }): string =>
  `id=${id} n=${n} a=${show(a)} b=${show(b)} next=${show(next)} edits=${edits}`;

/** Whether `show` would give the same text for both, found out much faster. */
function same(one, other): boolean {
  if (typeof one !== 'object' || typeof other !== 'object' || one === null || other === null) return one === other;
  if (isModel(other)) return numbers.get(one) === numbers.get(other);
  if (isCoin(other)) return one.cents === other.cents;
  if (Object.getPrototypeOf(one) !== Object.getPrototypeOf(other)) return false;
  if (other instanceof Date) return one.getTime() === other.getTime();
  if (Array.isArray(other)) return one.length === other.length && other.every((member, at) => same(one[at], member));
  return same(keysOf(one), keysOf(other)) && same(membersOf(one), membersOf(other));
}

export const sameState = (one, other) => STATE.every((name) => same(one[name], other[name]));
