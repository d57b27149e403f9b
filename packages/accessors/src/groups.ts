import { didYouMean } from '@antlers/suggest';
import { classOf, fail, isClass } from './checks.js';
import { CLASS_FIELDS, type Fields, findField, storeField } from './fields.js';
import { heldAlongLineage } from './lineage.js';

/** How the fields of one specification are read and written. */
export interface Group {
  /** Whether the methods exist on the class as well as on its instances. */
  readonly onClass?: boolean;
  /** The storage that has the field, if any has. */
  find(self: object, field: string): Fields | undefined;
  /** Takes the place of looking into the storage. */
  read?(self: object, field: string): unknown;
  /** `finish` turns the outcome into what the method returns, which has to wait if the write does. */
  write(self: object, field: string, args: unknown[], finish: (outcome: unknown) => unknown): unknown;
}

export function readField(group: Group, self: object, field: string): unknown {
  return group.read ? group.read(self, field) : group.find(self, field)?.[field];
}

function toValue(args: unknown[]): unknown {
  return args.length > 1 ? args : args[0];
}

function findInherited(self: object, field: string): Fields | undefined {
  return (
    findField(self, field) ??
    heldAlongLineage<Fields>(classOf(self), CLASS_FIELDS).find((fields) => fields[field] !== undefined)
  );
}

const writeStored: Group['write'] = (self, field, args, finish) => finish(storeField(self, field, toValue(args)));

let componentSets = 0;
/** For each object or class and each of its fields, the number of the set whose value it holds. */
const storedSets = new WeakMap<object, Map<string, number>>();

const writeComponent: Group['write'] = (self, field, args, finish) => {
  const setNumber = ++componentSets;
  const store = (component: unknown): unknown => {
    const stored = storedSets.get(self) ?? new Map<string, number>();
    // A slow load must not undo a set that was made after it.
    if (setNumber > (stored.get(field) ?? 0)) {
      storeField(self, field, component);
      storedSets.set(self, stored.set(field, setNumber));
    }
    return finish(component);
  };
  const load = async (loader: () => Promise<{ default?: unknown } | undefined>): Promise<unknown> => {
    const loaded = await loader();
    const component = isClass(loaded) ? loaded : loaded?.default;
    if (!isClass(component))
      fail(self, `: the loader of "${field}" must give a class, or a module whose default is one.`);
    return store(component);
  };
  const value = toValue(args);
  if (value === undefined || isClass(value)) return store(value);
  if (typeof value !== 'function') fail(self, `: "${field}" takes a class, or a loader such as () => import(...).`);
  return load(value as () => Promise<undefined>);
};

export const SIMPLE: Group = { find: findField, write: writeStored };

/** Stands in for `simple` where the class has a getter of the field's name, and so keeps the value itself. */
export const THROUGH_PROPERTY: Group = {
  find: (self) => self as Fields,
  write(self, field, args, finish) {
    const value = toValue(args);
    (self as Fields)[field] = value;
    return finish(value);
  },
};

const BUILT_IN_GROUPS = new Map<string, Group>([
  ['simple', SIMPLE],
  ['inherited', { onClass: true, find: findInherited, write: writeStored }],
  ['componentClass', { onClass: true, find: findInherited, write: writeComponent }],
]);

function customGroup(name: string): Group {
  // Looked up at each call, because the handlers usually belong to a subclass that does not exist yet.
  const callHandler = (verb: string, self: object, field: string, args: unknown[]): unknown => {
    const handlerName = verb + name.charAt(0).toUpperCase() + name.slice(1);
    const handler = (self as Fields)[handlerName];
    if (typeof handler !== 'function') {
      const suggestion = didYouMean(name, BUILT_IN_GROUPS.keys());
      fail(self, `: "${field}" is in the group "${name}", which needs a method ${handlerName}().${suggestion}`);
    }
    return handler.call(self, field, ...args);
  };
  return {
    find: findField,
    read: (self, field) => callHandler('get', self, field, []),
    write: (self, field, args, finish) => finish(callHandler('set', self, field, args)),
  };
}

export function groupNamed(name: string): Group {
  return BUILT_IN_GROUPS.get(name) ?? customGroup(name);
}
