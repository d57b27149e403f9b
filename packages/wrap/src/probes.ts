/** What Node, Deno and Bun call to show an object in `console.log`. */
export const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom');

/** The names of hooks that a key of the data is likely to have. */
export type HookName = 'then' | 'toJSON' | 'inspect' | 'hasAttribute' | 'asymmetricMatch' | '__proto__';

/**
 * Names that `await`, `JSON.stringify`, test matchers and frameworks look up on any object, and then call or act on.
 * An accessor method under one of them would be called with their arguments, and store those.
 */
export function isHook(key: PropertyKey): boolean {
  return (
    typeof key !== 'string' ||
    /^(then|toJSON|inspect|hasAttribute|asymmetricMatch|_isMockFunction|__proto__|__v_.*|@@.*)$/.test(key)
  );
}

/** The hooks, and names that the same tools read only to recognise an element or a URL. None of them is a typo. */
export function isProbe(key: PropertyKey): boolean {
  return isHook(key) || /^(\$\$typeof|nodeType|tagName|href)$/.test(key as string);
}
