import { isPlain, kindOf, quote } from './objects.js';

/** What is wrong with the keys of a function's options. To ignore a misspelt one could give secrets away. */
export function faultInOptions(options: unknown, ...names: string[]): string | undefined {
  // `map` passes an index.
  if (options === undefined || typeof options === 'number') return undefined;
  if (!isPlain(options)) return `expected options such as { ${names[0]}: … }, but got ${kindOf(options)}`;
  const stranger = Object.keys(options).find((key) => !names.includes(key));
  const known = `${names.length > 1 ? 'The options are' : 'The only one is'} ${names.map((name) => quote(name)).join(', ')}`;
  return stranger === undefined ? undefined : `unknown option ${quote(stranger)}. ${known}`;
}

/** What is wrong with the options that are to be `true` or `false`, given by their names. */
export function faultInFlags(flags: Record<string, unknown>): string | undefined {
  const name = Object.keys(flags).find((key) => flags[key] !== undefined && typeof flags[key] !== 'boolean');
  return name && `${quote(name)} must be true or false`;
}
