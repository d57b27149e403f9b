import { deepCopy, shallowCopy } from './copy.js';
import { type Data, isRecord, withoutView } from './data.js';
import { checkOptions, FLAG, type OptionRule } from './options.js';
import { createView } from './view.js';
import type { DataOf, KnownOptionsOnly, ViewOf, WrapOptions } from './wrap-types.js';

const RULES: Record<keyof WrapOptions, OptionRule> = {
  missing: ['"throw" or "undefined"', (value) => value === 'throw' || value === 'undefined'],
  style: ['"property" or "method"', (value) => value === 'property' || value === 'method'],
  copy: FLAG,
  clone: ['true, false or a function', (value) => typeof value === 'boolean' || typeof value === 'function'],
  deep: FLAG,
  class: [
    'a class or a name',
    (value) => (typeof value === 'function' ? !!value.prototype : typeof value === 'string' && !!value),
  ],
};

function requireData(value: unknown, problem: string): Data {
  const data = withoutView(value);
  if (!isRecord(data)) throw new TypeError(`wrap: ${problem} an object of keys and values.`);
  return data;
}

function createWrap(options: WrapOptions<Data> = {}): (data: unknown) => Data {
  checkOptions('wrap', options, RULES);
  const { missing, style, copy, clone, deep, class: given } = options;
  if (copy && clone) throw new TypeError('wrap: give "copy" or "clone", not both.');
  const Class = typeof given === 'string' ? Object.defineProperty(class {}, 'name', { value: given }) : given;
  const duplicate = copy ? shallowCopy : clone === true ? deepCopy : clone;

  return (source) => {
    const original = requireData(source, 'the data must be');
    const data = duplicate ? requireData(duplicate(original), '"clone" must return') : original;
    const family = {
      name: Class?.name || 'The wrapped data',
      allowsMissing: missing === 'undefined',
      usesMethods: style === 'method',
      views: deep ? new WeakMap() : undefined,
    };
    return createView(data, family, Class?.prototype);
  };
}

/**
 * A live view of `data` on which a typo throws: reading or assigning a key that `data` does not have is a
 * `TypeError`. Changes show in both directions at once.
 *
 * @example
 * const config = wrap(JSON.parse('{ "port": 80 }') as Record<string, number>);
 * config.prot; // TypeError: The wrapped data has no key "prot". Did you mean "port"?
 */
export function wrap<Data extends object, const Options extends WrapOptions<Data> = Record<never, never>>(
  data: Data,
  options?: Options & WrapOptions<Data> & KnownOptionsOnly<Options>,
): ViewOf<Data, Options>;
export function wrap(data: unknown, options?: WrapOptions<Data>): unknown {
  return createWrap(options)(data);
}

/**
 * A `wrap` with its options set. They are checked here, once, and a `class` given as a name is made once.
 *
 * @example
 * const asRow = wrapper({ style: 'method', class: 'Row' });
 * const ids = [{ id: 1 }, { id: 2 }].map(asRow).map((row) => row.id());
 */
export function wrapper<const Options extends WrapOptions<Record<string, unknown>>>(
  options: Options & KnownOptionsOnly<Options>,
): <Data extends object>(data: Data) => ViewOf<Data, Options>;
export function wrapper(options: WrapOptions<Data>): unknown {
  return createWrap(options);
}

/**
 * The data behind a view: the very object that was wrapped, or its copy under `copy` and `clone`.
 *
 * @throws TypeError if the argument is not a view.
 */
export function unwrap<View extends object>(view: View): DataOf<View>;
export function unwrap(view: unknown): unknown {
  const data = withoutView(view);
  if (Object.is(data, view)) throw new TypeError('unwrap: the argument must be a view made by wrap().');
  return data;
}
