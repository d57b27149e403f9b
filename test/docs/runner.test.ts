// The manual is only as true as its runner is strict.
import { expect, test } from 'vitest';
import { checkBlock, isExample, joinContinued } from './support/blocks.js';
import { Examples } from './support/examples.js';
import { type Block, parsePage } from './support/markdown.js';

const propertyDecorator = 'const mark = (_target: object, _key: string) => {};\nclass A { @mark a = 1; }';

const accepted: [title: string, info: string, code: string][] = [
  ['a value', 'ts', '[1, 2].map((n) => n * 2); // => [2, 4]'],
  ['a variable', 'js', 'const n = 1 + 1; // => 2 // a remark'],
  ['a value on the following lines', 'ts', '({ a: 1, b: 2 });\n// => {\n//   a: 1, b: 2 }\n// A remark.'],
  ['an error and its words', 'ts', "JSON.parse('{'); // throws SyntaxError: JSON"],
  ['a rejection', 'ts', "await Promise.reject(new RangeError('far')); // throws RangeError: far"],
  ['a class that throws', 'ts', "class A {\n  static a = BigInt('a');\n} // throws SyntaxError"],
  ['a claim inside a string', 'ts', "'a // => b'.length; // => 9"],
  ['legacy decorators', 'ts legacy', propertyDecorator],
];

const refused: [title: string, info: string, code: string, reason: RegExp][] = [
  ['a wrong value', 'ts', '1 + 1; // => 3', /expected 2/],
  ['a wrong value that the example catches', 'ts', 'try {\n  1; // => 2\n} catch {}', /expected 1/],
  ['no error', 'ts', '1; // throws TypeError', /nothing was thrown/],
  ['another error', 'ts', "JSON.parse('{'); // throws Error", /SyntaxError/],
  ['other words', 'ts', "JSON.parse('{'); // throws SyntaxError: banana", /banana/],
  ['an error that nothing claims', 'ts', "throw new Error('stray');", /stray/],
  ['a claim that never runs', 'ts', 'function f() {\n  1; // => 1\n}', /never ran/],
  ['a mistyped claim', 'ts', '1; //=> 1', /cannot check/],
  ['a bare error name', 'ts', '1; // AccessError', /cannot check/],
  ['prose for a value', 'ts', '1; // => the number one', /cannot check/],
  ['a claim on no statement', 'ts', '[\n  1, // => 1\n];', /cannot check/],
  ['a type error', 'ts', "const n: number = 'one';", /not assignable/],
  ['a type error in JavaScript', 'js', "'one'.toFixed();", /toFixed/],
  ['legacy decorators with no marker', 'ts', propertyDecorator, /decorator/],
  ['an unknown language', 'typescript', '1;', /unknown language/],
  ['no language', '', '1;', /unknown language/],
  ['an unknown marker', 'ts skip', '1;', /unknown marker/],
  ['a continuation that was joined to nothing', 'ts continued', '1;', /unknown marker/],
  ['a file outside the recipes', 'ts file=a.ts', '1;', /belongs in/],
  ['broken JSON', 'json', '{', /JSON/],
  ['an unknown script', 'sh', 'npm run nothing', /unknown script/],
];

const text = [...accepted, ...refused].map(([title, info, code]) => `# ${title}\n~~~${info}\n${code}\n~~~`).join('\n');
const { blocks } = parsePage('sample.md', text);
const examples = new Examples(blocks.filter(isExample));
const check = (title: string) => checkBlock(blocks.find(({ heading }) => heading === title) as Block, examples);

test.each(accepted)('accepts %s', (title) => expect(check(title)).resolves.toBeUndefined());

test.each(refused)('refuses %s', (title, _info, _code, reason) => expect(check(title)).rejects.toThrow(reason));

test('finds a block inside a list, and refuses one that is never closed', () => {
  expect(parsePage('a.md', '1. Step\n   ```ts\n   1;\n   ```').blocks).toMatchObject([{ line: 2, code: '1;\n' }]);
  expect(() => parsePage('a.md', '```ts\n1;')).toThrow(/never closed/);
});

test('checks a continued block with the one before it, and reports the line of the page', async () => {
  const page = parsePage('a.md', '```ts\nconst n = 1;\n```\n\nProse.\n\n```ts continued\nn; // => 2\n```');
  const joined = joinContinued(page.blocks);
  expect(joined).toHaveLength(1);
  await expect(checkBlock(joined[0] as Block, new Examples(joined))).rejects.toThrow(/a\.md:8: expected 1/);
});
