import { isPlain, kindOf, quote } from '../support/objects.js';

/** What is wrong with the options of a function that has only one. To ignore a misspelt one could give secrets away. */
export function faultInOptions(options: unknown, name: string): string | undefined {
  // `map` passes an index.
  if (options === undefined || typeof options === 'number') return undefined;
  if (!isPlain(options)) return `expected options such as { ${name}: … }, but got ${kindOf(options)}`;
  const stranger = Object.keys(options).find((key) => key !== name);
  return stranger === undefined ? undefined : `unknown option ${quote(stranger)}. The only one is ${quote(name)}`;
}
