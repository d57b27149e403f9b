// Follows docs/setup.md and docs/tutorial.md as a reader would.
import { copyFileSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, inject, test } from 'vitest';
import { Project, quote, readJson, TSC } from '../../tooling/project.js';
import { fromRoot } from '../../tooling/root.js';
import { RECIPES_PAGE, TUTORIAL_PAGE } from '../docs/support/blocks.js';
import { type Block, readPage } from '../docs/support/markdown.js';

/** The sections that make up each recipe, after "Install". */
const recipes = {
  tsc: ['The example', 'tsc'],
  tsx: ['The example', 'tsx'],
  'Vite 8 and Vitest': ['The example', 'Vite 8 and Vitest', 'Standard decorators under Vite'],
  swc: ['The example', 'swc'],
  'Babel and Jest': ['The example', 'Babel and Jest'],
  NestJS: ['NestJS'],
  'no build step': ['No build step'],
};

/** The pages name no exact versions. The test adds them, so that a new release of a tool cannot fail it. */
const versions: Record<string, string> = {
  '@babel/cli': '7.29.20',
  '@swc/cli': '0.8.2',
  'unplugin-swc': '2.0.0',
  ...readJson(fromRoot('examples/shop/package.json')).dependencies,
  ...readJson(fromRoot('packages/tools/package.json')).devDependencies,
  ...readJson(fromRoot('packages/frameworks/package.json')).devDependencies,
  ...readJson(fromRoot('package.json')).devDependencies,
};

function withVersions(command: string): string {
  return command.replace(/(?<=^npm install .*?)(?<= )[@\w]\S*/g, (wanted) => {
    const name = wanted.replace(/@\d+$/, '');
    if (!versions[name]) throw new Error(`No version is pinned for ${name}`);
    return `${name}@${versions[name]}`;
  });
}

/** Only tsc looks at types, so it checks the files of each recipe that does not run it. */
async function checkTypes(project: Project, steps: readonly Block[]): Promise<void> {
  if (steps.some(({ code }) => code.includes('npx tsc'))) return;
  const files = steps.filter(({ language }) => ['ts', 'js'].includes(language)).map(({ file }) => file);
  const flags = '--noEmit --strict --skipLibCheck --allowJs --checkJs --target es2022 --module preserve';
  await project.run(`${TSC[7]} --ignoreConfig --types ${quote('*')} ${flags} ${files.join(' ')}`);
}

/** Saves each `file=` block, runs each `sh` block and compares each `output`, in a folder that holds only the tarball. */
async function follow(steps: readonly Block[]): Promise<void> {
  using project = new Project();
  copyFileSync(inject('tarball'), project.path(basename(inject('tarball'))));
  let printed: string | undefined;
  for (const block of steps) {
    const place = `${block.page}:${block.line}`;
    if (block.file) {
      project.write(block.file, block.code);
    } else if (block.language === 'sh') {
      for (const command of block.code.trim().split('\n')) printed = await project.run(withVersions(command));
    } else {
      expect(block.markers, `${place} is no file, command or output`).toEqual(['output']);
      expect(printed, place).toBe(block.code);
    }
  }
  await checkTypes(project, steps);
}

test.concurrent('the tutorial', async () => {
  const steps = readPage(TUTORIAL_PAGE).blocks;
  expect(steps.at(-1)?.code, 'the tutorial ends by running its test').toContain('--test');
  await follow(steps);
});

const { blocks } = readPage(RECIPES_PAGE);

test.concurrent.each(Object.entries(recipes))('%s', async (_name, sections) => {
  const steps = ['Install', ...sections].flatMap((section) => blocks.filter(({ heading }) => heading === section));
  expect(steps.at(-1)?.markers, 'a recipe ends with its output').toEqual(['output']);
  await follow(steps);
});

const VITE_TEMPLATES = "Vite's React templates";

const APP = `import { Account } from './account.ts';
export default function App() {
  return <p>{Account.safeParse({ owner: 'Ann', balance: -1 }).success ? 'accepted' : 'refused'}</p>;
}`;

/** Makes the change that a `diff` block shows. */
function edit(project: Project, { file = '', code }: Block): void {
  const without = (sign: string) => code.replace(new RegExp(`^[${sign}].*\\n`, 'gm'), '').replace(/^./gm, '');
  const text = readFileSync(project.path(file), 'utf8');
  expect(text).toContain(without('+'));
  project.write(file, text.split(without('+')).join(without('-')));
}

/** Builds the page, runs its script in happy-dom, and gives the text that it shows. */
async function shownBy(project: Project): Promise<string> {
  await project.run('npm run build');
  const [, script] = /src="(.*?\.js)"/.exec(readFileSync(project.path('dist/index.html'), 'utf8')) ?? [];
  const happyDom = createRequire(fromRoot('packages/tools/package.json')).resolve('happy-dom');
  project.write(
    'open.js',
    `import { Window } from '${pathToFileURL(happyDom)}';
const window = new Window();
const { document, MutationObserver } = window;
Object.assign(globalThis, { window, document, MutationObserver });
document.body.innerHTML = '<div id="root"></div>';
new MutationObserver(() => process.stdout.write(document.body.textContent, () => process.exit()))
  .observe(document.body, { childList: true, subtree: true });
await import('./dist${script}');`,
  );
  return project.run('node open.js');
}

test.concurrent.each(['react-ts', 'react-compiler-ts'])("Vite's template %s", async (template) => {
  using project = new Project();
  await project.run(`npx --yes create-vite@9.4.1 . --template ${template} --no-interactive`);
  // The lowest version of each range, for the same reason as above.
  project.write('package.json', readFileSync(project.path('package.json'), 'utf8').replace(/"[~^]/g, '"'));
  await project.run(`npm install ${quote(inject('tarball'))} zod@${versions.zod}`);
  project.write('src/account.ts', blocks.find(({ file }) => file === 'src/account.ts')?.code ?? '');
  project.write('src/App.tsx', APP);

  const [flag, compiler] = blocks.filter(({ heading }) => heading === VITE_TEMPLATES) as [Block, Block];
  if (template === 'react-ts') {
    const config = { ...readJson(project.path('tsconfig.json')), compilerOptions: { experimentalDecorators: true } };
    project.write('tsconfig.json', config);
    await expect(shownBy(project)).rejects.toThrow(/"node open.js" exited.*SyntaxError/s);
    edit(project, flag);
  } else {
    edit(project, flag);
    await expect(shownBy(project)).rejects.toThrow(/"npm run build" exited.*decorators/s);
    edit(project, compiler);
  }
  expect(await shownBy(project)).toBe('refused');
});

test('every block of the set-up page is part of a recipe', () => {
  const sections = new Set(['Install', VITE_TEMPLATES, ...Object.values(recipes).flat()]);
  expect(new Set(blocks.map(({ heading }) => heading))).toEqual(sections);
});
