// In a fixture, `// error: a … b` says that the next line is a compile error whose first lines contain `a` and `b`.
import { readdirSync, readFileSync } from 'node:fs';
import { fromRoot } from '../../tooling/root.js';

export const MISTAKES = 'test/package/fixtures/types/mistakes';

const LINES_READ = 3;

/** The phrases expected at each `file:line`. */
export function expectedErrors(): Map<string, string[]> {
  const expected = new Map<string, string[]>();
  for (const file of readdirSync(fromRoot(MISTAKES))) {
    for (const [index, line] of readFileSync(fromRoot(`${MISTAKES}/${file}`), 'utf8')
      .split('\n')
      .entries()) {
      const phrases = /\/\/ error: (.+)/.exec(line)?.[1];
      if (phrases) expected.set(`${file}:${index + 2}`, phrases.split(' … '));
    }
  }
  return expected;
}

/** The first lines of the first error at each `file:line` in the compiler's output. */
export function reportedErrors(output: string): Map<string, string> {
  const reported = new Map<string, string>();
  for (const [, file, line, message = ''] of output.matchAll(/([\w.-]+)\((\d+),\d+\): error (.*(?:\r?\n .*)*)/g)) {
    const place = `${file}:${line}`;
    if (!reported.has(place)) reported.set(place, message.split('\n').slice(0, LINES_READ).join('\n'));
  }
  return reported;
}
