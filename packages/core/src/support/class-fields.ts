// Nothing runs after the fields of a class without `@model`, so the only way to learn of them is to read its source.
import type { Class } from './objects.js';

const COMMENT = String.raw`\/\/.*|\/\*[^]*?\*\/`;
const TEXT = String.raw`"(?:\\[^]|[^"\\])*"|'(?:\\[^]|[^'\\])*'|\x60(?:\\[^]|[^\x60\\])*\x60`;
const PATTERN = String.raw`(?<=[=(,:!&|?;]\s*|return\s*)\/(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\\n])+\/`;
const TOKEN = new RegExp(String.raw`${COMMENT}|${TEXT}|${PATTERN}|[\p{ID_Continue}$#]+|=>|\S`, 'gu');

/** How esbuild, swc and Babel spell a field for a target that has none. */
const LOWERED_FIELD = /(?:__publicField|_define_?property)\w*\(this,\s*["']([^"']+)["']/gi;

/** The names of the instance fields that a class surely declares. One with a computed name is missed. */
export function fieldNamesOf(body: Class): string[] {
  const source = Function.prototype.toString.call(body);
  const tokens = (source.match(TOKEN) ?? []).filter((token) => !/^\/[/*]/.test(token));
  let names: string[] = [];
  let depth = 0;
  for (const [index, token] of tokens.entries()) {
    const [previous = '', next = ''] = [tokens[index - 1], tokens[index + 1]];
    const startsMember = /[\w{;}\])"'`]$/.test(previous) && !/^(static|get|set|async|new|typeof)$/.test(previous);
    if (depth === 1 && startsMember && /^[=;}]$/.test(next)) names.push(token.replace(/^["'](.*)["']$/, '$1'));
    if (/^[)}\]]$/.test(token) && --depth < 0) return [];
    // Only the last bracket at the top is the body. Those before it belong to `extends`.
    if (/^[({[]$/.test(token) && depth++ === 0) names = [];
  }
  if (tokens[0] !== 'class' || depth !== 0) return [];
  const hasInnerClass = tokens.lastIndexOf('class') > 0;
  return hasInnerClass ? names : [...names, ...[...source.matchAll(LOWERED_FIELD)].map(([, name = '']) => name)];
}
