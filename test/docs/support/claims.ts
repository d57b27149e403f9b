// Turns the comments `// => value` and `// throws SomeError: words` into calls of a `Witness`.
import ts from 'typescript';

/** The name under which rewritten code finds its witness. */
export const WITNESS = '__witness';

/** Also matches near misses, so that a mistyped claim fails and is not taken for prose. */
const LOOKS_LIKE_CLAIM = /^\/[/*]\s*(=+>|->|→|⇒|throws?\b|Throws? \w*Error|[A-Z]\w*Error(:|\s*$))/;

interface Comment {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export interface Rewritten {
  readonly code: string;
  /** The page's line of each claim. */
  readonly claims: readonly number[];
}

export function rewriteClaims(code: string, page: string, firstLine: number): Rewritten {
  const source = ts.createSourceFile('block.ts', code, ts.ScriptTarget.Latest, true);
  const { comments, statements } = survey(source);
  const claims: number[] = [];
  let output = '';
  let copied = 0;
  for (const [index, comment] of comments.entries()) {
    if (!LOOKS_LIKE_CLAIM.test(comment.text)) continue;
    const line = firstLine + source.getLineAndCharacterOfPosition(comment.start).line;
    const statement = statements.get(code.slice(0, comment.start).trimEnd().length);
    const replacement =
      statement &&
      statement.getStart() >= copied &&
      (throwsClaim(statement, comment, line) ?? valueClaim(statement, adjoining(comments.slice(index), code), line));
    if (!replacement) {
      throw new Error(
        `${page}:${line}: cannot check "${comment.text}". ` +
          'Write "expression; // => value" or "statement; // throws SomeError: part of the message".',
      );
    }
    output += code.slice(copied, statement.getStart()) + replacement;
    copied = statement.end;
    claims.push(line);
  }
  return { code: output + code.slice(copied), claims };
}

/** Every comment in order, and the outermost statement that ends at each position. */
function survey(source: ts.SourceFile): { comments: Comment[]; statements: Map<number, ts.Statement> } {
  const comments = new Map<number, Comment>();
  const statements = new Map<number, ts.Statement>();
  const note = (start: number, end: number): void => {
    comments.set(start, { start, end, text: source.text.slice(start, end) });
  };
  const visit = (node: ts.Node): void => {
    if (ts.isJSDoc(node)) return;
    ts.forEachLeadingCommentRange(source.text, node.pos, note);
    ts.forEachTrailingCommentRange(source.text, node.end, note);
    node.getChildren().forEach(visit);
    if (ts.isStatement(node)) statements.set(node.end, node);
  };
  visit(source);
  return { comments: [...comments.values()].sort((a, b) => a.start - b.start), statements };
}

/** The first comment and those that follow it with no code between: a long value goes on in them. */
function adjoining(comments: Comment[], code: string): Comment[] {
  const gap = comments.findIndex(({ start }, at) => at > 0 && code.slice(comments[at - 1]?.end, start).trim() !== '');
  return gap < 0 ? comments : comments.slice(0, gap);
}

function throwsClaim(statement: ts.Statement, comment: Comment, line: number): string | undefined {
  const [, name, words = ''] = /^\/\/ throws ([A-Z]\w*)(?:: (.+))?$/.exec(comment.text) ?? [];
  if (!name) return undefined;
  const check = `${WITNESS}.threw(${line}, thrown, ${JSON.stringify(name)}, ${JSON.stringify(words)})`;
  return `{ let thrown; try { ${statement.getText()} } catch (error) { thrown = { error }; } ${check}; }`;
}

function valueClaim(statement: ts.Statement, comments: Comment[], line: number): string | undefined {
  if (!comments[0]?.text.startsWith('// => ')) return undefined;
  const lines = comments.map(({ text }, at) => text.slice(at === 0 ? '// => '.length : '//'.length));
  const expected = lines.map((_, at) => asExpression(lines.slice(0, at + 1).join('\n'))).find(Boolean);
  if (!expected) return undefined;
  const check = (actual: ts.Node): string => `${WITNESS}.equal(${line}, (${actual.getText()}), ${expected});`;
  if (ts.isExpressionStatement(statement)) return check(statement.expression);
  const [variable, ...others] = ts.isVariableStatement(statement) ? statement.declarationList.declarations : [];
  if (!variable || others.length > 0 || !ts.isIdentifier(variable.name)) return undefined;
  return `${statement.getText()}; ${check(variable.name)}`;
}

function asExpression(text: string): string | undefined {
  const expression = `(${text}\n)`;
  return ts.transpileModule(expression, { reportDiagnostics: true }).diagnostics?.length ? undefined : expression;
}
