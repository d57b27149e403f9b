/** The five checks that every library has, each in its own spelling. */
export type PlainCheck = 'label' | 'count' | 'text' | 'flag' | 'status';
/** With three formats, and the two tags of a union. */
export type Check = PlainCheck | 'email' | 'uuid' | 'day' | 'card' | 'transfer';

/** The key that tells the members of a union apart. */
export const TAG = 'kind_N';

export interface Attribute {
  readonly name: string;
  readonly type: Check | Shape;
  /** Makes it a union of the shape in `type` and this one. Rows have each in turn. */
  readonly or?: Shape;
  /** Holds an array of `type`, of this length in the rows. */
  readonly list?: number;
  /** May be missing, and is in a third of the rows. */
  readonly optional?: boolean;
  /** For antlers: the name of a method. */
  readonly trigger?: string;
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
  /** `holds` is an expression over `self`, and `breach` a statement that makes `row` fail it and nothing else. */
  readonly invariant?: { readonly holds: string; readonly breach: string };
  /** For antlers: source of the class's methods. */
  readonly methods?: string;
}

export const STATUSES = `['new', 'open', 'closed']`;

/** Source of a valid value for row `i`, and of a value that fails the check. */
const VALUES: Record<Check, { good: string; bad: string }> = {
  label: { good: `'label ' + i`, bad: `''` },
  count: { good: '(i * 7) % 97', bad: '-1' },
  text: { good: `'user' + i + '@example.org'`, bad: `'x'.repeat(41)` },
  flag: { good: 'i % 3 === 0', bad: `'yes'` },
  status: { good: `${STATUSES}[i % 3]`, bad: `'lost'` },
  email: { good: `'user' + i + '@example.org'`, bad: `'user.example.org'` },
  uuid: { good: `'3f2b8c1e-7a4d-4e9b-a6c5-' + String(i).padStart(12, '0')`, bad: `'3f2b8c1e'` },
  day: { good: `'2024-0' + (1 + (i % 9)) + '-' + (10 + (i % 19))`, bad: `'2024-13-01'` },
  card: { good: `'card'`, bad: `'cash'` },
  transfer: { good: `'transfer'`, bad: `'cash'` },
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

/** Its class needs a method `noteChange`. */
export const withTrigger: Shape = {
  ...flat,
  attributes: [name, { ...age, trigger: 'noteChange' }, email, active, status],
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
    { name: 'items_N', type: item, list: 3 },
  ],
};

/** The flat shape's five attributes, `times` over. */
export function widened(times: number): Shape {
  const group = (index: number) => flat.attributes.map((each) => ({ ...each, name: `${each.type}${index}_N` }));
  return { name: 'Wide_N', attributes: Array.from({ length: times }, (_, index) => group(index)).flat() };
}

export const isShape = (type: Check | Shape): type is Shape => typeof type === 'object';

/** A check in the words of a library that may not have them all. */
export function spelt<Spelling>(spellings: Partial<Record<Check, Spelling>>, check: Check): Spelling {
  const spelling = spellings[check];
  if (spelling === undefined) throw new Error(`This library has no spelling of the check "${check}".`);
  return spelling;
}

/** The attributes of the class itself and of its role. */
export const ownAttributes = (shape: Shape): Attribute[] => [...(shape.role?.attributes ?? []), ...shape.attributes];

export const allAttributes = (shape: Shape): Attribute[] => [
  ...(shape.parent ? allAttributes(shape.parent) : []),
  ...ownAttributes(shape),
];

/** `shape` and the classes that it needs, each before its users. */
export function classesOf(shape: Shape): Shape[] {
  const needed = [shape.parent, ...shape.attributes.flatMap(({ type, or }) => [type, or])];
  return [...needed.flatMap((each) => (each && isShape(each) ? classesOf(each) : [])), shape];
}

/** Source of a valid row that varies with `i`. */
export function rowSource(shape: Shape): string {
  const entry = ({ name, type, or, list, optional }: Attribute) => {
    let value = isShape(type) ? rowSource(type) : VALUES[type].good;
    if (or) value = `i % 2 ? ${value} : ${rowSource(or)}`;
    if (list) value = `makeRows((n) => ((i) => (${value}))(i + n), ${list})`;
    return `${name}: ${optional ? `i % 3 === 0 ? undefined : ${value}` : value}`;
  };
  const passed = allAttributes(shape).filter(({ fallback }) => fallback === undefined);
  return `{ ${passed.map(entry).join(', ')} }`;
}

/** Every checked value of row 1: how to reach it from the object, and a value that it must refuse. */
export function leavesOf(shape: Shape): { path: string; bad: string; fallback: string | undefined }[] {
  return allAttributes(shape).flatMap(({ name, type, list, fallback }) => {
    const path = `.${name}${list ? `[${list - 1}]` : ''}`;
    if (!isShape(type)) return [{ path, bad: VALUES[type].bad, fallback }];
    return leavesOf(type).map((leaf) => ({ ...leaf, path: path + leaf.path }));
  });
}
