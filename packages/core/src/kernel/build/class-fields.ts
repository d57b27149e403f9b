// The only reader of source text. What it finds decides nothing: it prompts a closer look at a real instance, so that a
// mistake is caught at the first `new`. What it misses is caught at the next use of the class.
import type { Class } from '../../support/objects.js';

const COMMENT = String.raw`\/\/.*|\/\*[^]*?\*\/`;
const TEXT = String.raw`"(?:\\[^]|[^"\\])*"|'(?:\\[^]|[^'\\])*'|\x60(?:\\[^]|[^\x60\\])*\x60`;
const PATTERN = String.raw`(?<=[=(,:!&|?;>[{]\s*|return\s*)\/(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\\n])+\/`;
const TOKEN = new RegExp(String.raw`${COMMENT}|${TEXT}|${PATTERN}|[\p{ID_Continue}$#]+|=>|\S`, 'gu');
/** After these, a name is no field: it is an operand, or the member is of another kind. */
const LEADS_ON =
  /^(static|get|set|async|new|typeof|in|instanceof|void|await|delete|class|function|extends)$|[^\w{;}\])"'`]$/;
/** How esbuild, swc and Babel spell a field for a target that has none. */
const LOWERED_FIELD = /(?:__publicField|_define_?property)\w*\(this,\s*["']([^"']+)["']/gi;

const sourceOf = (body: Class): string => Function.prototype.toString.call(body);

/** The names of the instance fields that a class seems to declare. */
export function fieldNamesOf(body: Class): string[] {
  const source = sourceOf(body);
  const tokens = (source.match(TOKEN) ?? []).filter((token) => !/^\/[/*]/.test(token));
  const names = Array.from(source.matchAll(LOWERED_FIELD), ([, name = '']) => name);
  let depth = 0;
  for (const [index, token] of tokens.entries()) {
    const isField = depth === 1 && !LEADS_ON.test(tokens[index - 1] ?? '') && tokens[index + 1] !== '(';
    if (isField) names.push(token.replace(/^["'](.*)["']$/, '$1'));
    // The brackets of `extends define({ … })` count double, so that only the body is at depth 1.
    depth += { '{': 1, '}': -1, '(': 2, ')': -2, '[': 2, ']': -2 }[token.charAt(0)] ?? 0;
  }
  return depth === 0 ? names : [];
}

/** Whether a class seems to give its instances a property of that name. */
export function mayAssign(body: Class, name: string): boolean {
  const word = name.replace(/\W/g, '\\$&');
  return new RegExp(`(?<![\\w$])${word}\\s*=(?![=>])|\\(this,\\s*["']${word}["']`).test(sourceOf(body));
}
