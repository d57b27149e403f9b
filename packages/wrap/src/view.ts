import { didYouMean } from '@antlers/suggest';
import { addKey, DATA, type Data, isPlainObject, withoutView } from './data.js';
import { isHook, isProbe } from './probes.js';
import { createStandIn } from './stand-in.js';

/** What the views made by one call of `wrap` have in common. */
export interface Family {
  /** The name in messages. */
  readonly name: string;
  readonly allowsMissing: boolean;
  readonly usesMethods: boolean;
  /** Present under `deep`: one view for each object, so that identity and cycles are kept. */
  readonly views: WeakMap<object, Data> | undefined;
}

/** `parentKey` is the key through which a nested view was first reached. */
export function createView(data: Data, family: Family, classPrototype?: object, parentKey?: PropertyKey): Data {
  const { name, allowsMissing, usesMethods, views } = family;
  const methods = usesMethods ? new Map<string, unknown>() : undefined;

  const refuse = (problem: string, suggestion = ''): never => {
    const place = parentKey === undefined ? '' : ` at "${String(parentKey)}"`;
    throw new TypeError(`${name}${place} ${problem}.${suggestion}`);
  };
  const requireKey = (key: PropertyKey): void => {
    if (allowsMissing || typeof key !== 'string' || Object.hasOwn(data, key)) return;
    refuse(`has no key "${key}"`, didYouMean(key, Object.keys(data)));
  };
  // Thrown, because sloppy code would not notice a trap that returns false.
  const requireChange = (changed: boolean, key: PropertyKey): boolean =>
    changed || refuse(`cannot change "${String(key)}": the data is frozen, sealed or read-only`);

  const read = (key: PropertyKey): unknown => {
    const value = Object.hasOwn(data, key) ? data[key] : undefined;
    if (!views || withoutView(value) !== value || !isPlainObject(value)) return value;
    return views.get(value) ?? createView(value, family, undefined, key);
  };
  const write = (key: PropertyKey, value: unknown): boolean => {
    requireKey(key);
    const stored = views ? withoutView(value) : value;
    return requireChange(Object.hasOwn(data, key) ? Reflect.set(data, key, stored) : addKey(data, key, stored), key);
  };
  const createMethod = (key: string): unknown =>
    ({
      [key](...args: unknown[]): unknown {
        if (args.length > 0) write(key, args[0]);
        else requireKey(key);
        return read(key);
      },
    })[key];
  const toJSON = (): Data => data;

  /** The value of a key as a property of the view. */
  const show = (key: PropertyKey): unknown => {
    if (!methods || typeof key !== 'string') return read(key);
    if (isHook(key)) return key === 'toJSON' ? toJSON : undefined;
    // Methods for absent keys are not kept, or looking up arbitrary names would fill the map.
    if (!Object.hasOwn(data, key)) return createMethod(key);
    if (!methods.has(key)) methods.set(key, createMethod(key));
    return methods.get(key);
  };

  const [target, standInTraps] =
    usesMethods || views || classPrototype
      ? createStandIn(data, classPrototype ?? Object.getPrototypeOf(data), show, refuse)
      : [data];

  const view = new Proxy(target, {
    ...standInTraps,
    get(_, key, receiver) {
      if (key === DATA) return data;
      if (Object.hasOwn(data, key)) return show(key);
      if (key in target && key !== '__proto__') return Reflect.get(target, key, receiver);
      if (!isProbe(key)) requireKey(key);
      return allowsMissing || isHook(key) ? show(key) : undefined;
    },
    set(_, key, value, receiver) {
      if (!Object.hasOwn(data, key) && hasSetter(target, key)) return Reflect.set(target, key, value, receiver);
      if (usesMethods && typeof key === 'string') refuse(`uses methods: call ${key}(value) instead of assigning`);
      return write(key, value);
    },
    defineProperty(_, key, descriptor) {
      if (!Object.isExtensible(target)) return Reflect.defineProperty(target, key, descriptor);
      requireKey(key);
      // A proxy cannot report a key as permanent unless its target has it.
      const reportable = target === data || (descriptor.configurable ?? Object.hasOwn(data, key));
      return reportable && Reflect.defineProperty(data, key, descriptor);
    },
    deleteProperty: (_, key) => requireChange(Reflect.deleteProperty(data, key), key),
    setPrototypeOf: () => false,
  });
  views?.set(data, view);
  return view;
}

/** Whether a class supplies a setter for the key. The walk stops short of `Object.prototype` and its `__proto__`. */
function hasSetter(target: object, key: PropertyKey): boolean {
  for (let holder = target; Object.getPrototypeOf(holder); holder = Object.getPrototypeOf(holder)) {
    const descriptor = Object.getOwnPropertyDescriptor(holder, key);
    if (descriptor) return !!descriptor.set;
  }
  return false;
}
