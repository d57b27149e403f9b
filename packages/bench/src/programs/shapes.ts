/** The five checks. Each library spells them in its own way. */
export type Check = 'label' | 'count' | 'text' | 'flag' | 'status';

export interface Attribute {
  readonly name: string;
  readonly type: Check | Shape;
  /** Holds an array of `type`. */
  readonly list?: boolean;
  /** Source of the default. Rows leave such an attribute out. */
  readonly fallback?: string;
}

/** A class, described apart from any library. */
export interface Shape {
  readonly name: string;
  readonly attributes: readonly Attribute[];
  readonly parent?: Shape;
  /** Libraries without roles declare its attributes in the class itself. */
  readonly role?: Shape;
}

export const STATUSES = `['new', 'open', 'closed']`;
const LIST_LENGTH = 3;

/** Source of a valid value for row `i`, and of a value that fails the check. */
const VALUES: Record<Check, { good: string; bad: string }> = {
  label: { good: `'label ' + i`, bad: `''` },
  count: { good: '(i * 7) % 97', bad: '-1' },
  text: { good: `'user' + i + '@example.org'`, bad: `'x'.repeat(41)` },
  flag: { good: 'i % 3 === 0', bad: `'yes'` },
  status: { good: `${STATUSES}[i % 3]`, bad: `'lost'` },
};

const name: Attribute = { name: 'name_N', type: 'label' };
const age: Attribute = { name: 'age_N', type: 'count' };
const email: Attribute = { name: 'email_N', type: 'text' };
const active: Attribute = { name: 'active_N', type: 'flag' };
const status: Attribute = { name: 'status_N', type: 'status' };

export const flat: Shape = { name: 'Person_N', attributes: [name, age, email, active, status] };

export const withDefaults: Shape = {
  name: 'Person_N',
  attributes: [
    name,
    email,
    { ...age, fallback: '18' },
    { ...active, fallback: 'true' },
    { ...status, fallback: `'new'` },
  ],
};

export const inherited: Shape = {
  name: 'Member_N',
  attributes: [status],
  parent: { name: 'User_N', attributes: [email, active], parent: { name: 'Person_N', attributes: [name, age] } },
};

export const withRole: Shape = {
  name: 'Person_N',
  attributes: [name, age, email],
  role: { name: 'Tracked_N', attributes: [active, status] },
};

const item: Shape = {
  name: 'Item_N',
  attributes: [
    { name: 'product_N', type: 'label' },
    { name: 'quantity_N', type: 'count' },
  ],
};

export const nested: Shape = {
  name: 'Order_N',
  attributes: [
    { name: 'reference_N', type: 'label' },
    { name: 'customer_N', type: flat },
    { name: 'items_N', type: item, list: true },
  ],
};

/** The flat shape's five attributes, `times` over. */
export function widened(times: number): Shape {
  const group = (index: number) => flat.attributes.map((each) => ({ ...each, name: `${each.type}${index}_N` }));
  return { name: 'Wide_N', attributes: Array.from({ length: times }, (_, index) => group(index)).flat() };
}

export const isShape = (type: Check | Shape): type is Shape => typeof type === 'object';

/** The attributes of the class itself and of its role. */
export const ownAttributes = (shape: Shape): Attribute[] => [...(shape.role?.attributes ?? []), ...shape.attributes];

export const allAttributes = (shape: Shape): Attribute[] => [
  ...(shape.parent ? allAttributes(shape.parent) : []),
  ...ownAttributes(shape),
];

/** `shape` and the classes that it needs, each before its users. */
export function classesOf(shape: Shape): Shape[] {
  const needed = [...(shape.parent ? [shape.parent] : []), ...shape.attributes.map(({ type }) => type).filter(isShape)];
  return [...needed.flatMap(classesOf), shape];
}

/** Source of a valid row that varies with `i`. */
export function rowSource(shape: Shape): string {
  const entry = ({ name, type, list }: Attribute) => {
    const value = isShape(type) ? rowSource(type) : VALUES[type].good;
    return `${name}: ${list ? `makeRows((n) => ((i) => (${value}))(i + n), ${LIST_LENGTH})` : value}`;
  };
  const passed = allAttributes(shape).filter(({ fallback }) => fallback === undefined);
  return `{ ${passed.map(entry).join(', ')} }`;
}

/** Every checked value of a shape: how to reach it from the object, and a value that it must refuse. */
export function leavesOf(shape: Shape): { path: string; bad: string; fallback: string | undefined }[] {
  return allAttributes(shape).flatMap(({ name, type, list, fallback }) => {
    const path = `.${name}${list ? `[${LIST_LENGTH - 1}]` : ''}`;
    if (!isShape(type)) return [{ path, bad: VALUES[type].bad, fallback }];
    return leavesOf(type).map((leaf) => ({ ...leaf, path: path + leaf.path }));
  });
}
