import { readdirSync, readFileSync } from 'node:fs';
import type { Browser, BrowserContext, Page } from 'playwright-core';
import { type PreviewServer, preview } from 'vite';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { Project, quote, run } from '../../../tooling/project.js';
import { fromRoot } from '../../../tooling/root.js';
import { launchChromium } from './chromium.js';
import { RECORD_RENDERS } from './renders.js';

const BUILDS = {
  plain: 'examples/planner/vite.config.ts',
  compiled: 'packages/platforms/fixtures/planner/compiler.config.ts',
};

const output = new Project();
let browser: Browser;
let context: BrowserContext;
let server: PreviewServer;
const problems: string[] = [];

beforeAll(async () => {
  const builds = Object.entries(BUILDS).map(([name, config]) => {
    const options = `--config ${quote(fromRoot(config))} --base ./ --outDir ${quote(output.path(`dist/${name}`))}`;
    return run(`npm run build -- ${options}`, fromRoot('examples/planner'));
  });
  [browser] = await Promise.all([launchChromium(), ...builds]);
  server = await preview({ root: output.folder, configFile: false, preview: { host: '127.0.0.1', port: 0 } });
  context = await browser.newContext({ viewport: { width: 1100, height: 640 } });
  context.on('console', (message) => problems.push(message.text()));
  context.on('weberror', (error) => problems.push(String(error.error())));
  await context.addInitScript(RECORD_RENDERS);
  // A blank tab keeps the window open, since a new one for each test costs more than the test.
  await context.newPage();
});

afterEach(async () => {
  for (const page of context.pages().slice(1)) {
    await page.evaluate('onstorage = null; localStorage.clear()');
    await page.close();
  }
  expect(problems.splice(0)).toEqual([]);
});

afterAll(async () => {
  await browser?.close();
  await server?.close();
  output.remove();
});

const eventually = <T>(read: () => Promise<T>) => expect.poll(read, { timeout: 20_000, interval: 20 });
const texts = async (page: Page, selector: string) =>
  (await page.locator(selector).allInnerTexts()).map((text) => text.replace(/\s+/g, ' '));
const button = (page: Page, text: string) => page.locator('button', { hasText: text });
const press = (page: Page, text: string) => page.locator('dialog button', { hasText: text }).click();
const row = (page: Page, title: string) =>
  page.locator('.row', { hasText: title }).locator('strong, span').allTextContents();
const budgets = (page: Page) => texts(page, '.budget span');
const saved = (page: Page) => page.evaluate<string>('localStorage.planner');
const focused = (page: Page) => page.evaluate<string>('document.activeElement.textContent');

/** The issue that each refused field points to, by the field's name. */
const issues = (page: Page) =>
  page.evaluate(`Object.fromEntries([...document.querySelectorAll('[aria-invalid=true]')].map((field) =>
    [field.name, document.getElementById(field.getAttribute('aria-describedby')).textContent]))`);

async function edit(page: Page, title: string, name: string, value: string): Promise<void> {
  await button(page, title).click();
  await page.locator(`[name=${name}]`).fill(value);
  await press(page, 'Save');
  await page.locator('dialog').waitFor({ state: 'detached' });
}

/** A board as the first version of the planner saved it. */
function firstVersion(tasks: number): string {
  const task = (n: number) => ({ id: `t${n}`, title: `Task ${n}.`, done: n === 0, estimate: 1, assigneeId: 'ann' });
  const projects = [
    { id: 'big', name: 'Big', budget: 9000, tasks: Array.from({ length: tasks }, (_, n) => task(n)) },
    { id: 'idle', name: 'Idle', budget: 10, tasks: [] },
  ];
  return JSON.stringify({ people: [{ id: 'ann', name: 'Ann' }], projects });
}

test('the React Compiler has compiled one of the builds', () => {
  const [plain, compiled] = Object.keys(BUILDS).map((build) => {
    const assets = output.path(`dist/${build}/assets`);
    const script = readdirSync(assets).find((name) => name.endsWith('.js'));
    return readFileSync(`${assets}/${script}`, 'utf8').split('react.memo_cache_sentinel').length;
  });
  expect(compiled).toBeGreaterThan(plain as number);
});

describe.each(Object.keys(BUILDS))('the planner, %s', (build) => {
  /** Opens a tab. `stored` is what it finds saved, if nothing is yet. */
  async function open(stored?: string): Promise<Page> {
    const page = await context.newPage();
    if (stored) await page.addInitScript(`localStorage.planner ??= ${JSON.stringify(stored)}`);
    await page.goto(`${server.resolvedUrls?.local[0]}${build}/`);
    await page.locator('main').waitFor();
    return page;
  }

  test('shows each issue at its field while the user types, and saves none of them', async () => {
    const page = await open();
    await page.screenshot({ path: fromRoot('.cache/planner.png') });
    const before = await saved(page);
    await button(page, 'Take photos').click();
    await page.getByLabel('Title').fill(' ');
    await page.getByLabel('Estimate').fill('1.5');
    await eventually(() => issues(page)).toEqual({ title: 'Give it a name', estimate: 'Give a whole number of hours' });
    await page.getByLabel('Estimate').fill('25');
    const estimate = 'Website would be 3 h over its budget';
    await eventually(() => issues(page)).toEqual({ title: 'Give it a name', estimate });
    await page.screenshot({ path: fromRoot('.cache/planner-form.png') });
    await page.getByLabel('Title').fill('Take pictures');
    await press(page, 'Save');
    await eventually(() => issues(page)).toEqual({ estimate });
    expect(await saved(page)).toBe(before);

    await page.getByLabel('Estimate').fill('22');
    await page.getByLabel('Assignee').selectOption('Nobody');
    await press(page, 'Save');
    await eventually(() => row(page, 'Take pictures')).toEqual(['Take pictures', 'To do', '', '22 h']);
    expect(await texts(page, '.total')).toEqual(['100 h planned']);

    await button(page, 'Website').click();
    await page.getByLabel('Budget in hours').fill('39');
    await eventually(() => issues(page)).toEqual({ budget: 'Website would be 1 h over its budget' });
  });

  test('offers only the allowed transitions, and locks the estimate of a done task', async () => {
    const page = await open();
    for (const [offered, chosen] of [
      [['To do', 'Doing'], 'Doing'],
      [['Doing', 'To do', 'Done'], 'Done'],
      [['Done', 'Doing'], 'Done'],
    ] as const) {
      await button(page, 'Take photos').click();
      expect(await page.locator('[name=status] option').allTextContents()).toEqual(offered);
      await page.getByLabel('Status').selectOption(chosen);
      await press(page, 'Save');
      await eventually(() => row(page, 'Take photos')).toContain(chosen);
    }
    await button(page, 'Take photos').click();
    await page.getByLabel('Estimate').fill('5');
    await eventually(() => issues(page)).toEqual({ estimate: expect.stringContaining('Locked') });
  });

  test('adds, edits, moves, deletes, undoes and redoes from the keyboard', async () => {
    const page = await open();
    const keys = async (...names: string[]) => {
      for (const name of names) await page.keyboard.press(name);
    };
    const tabTo = async (text: string) => {
      for (let left = 20; left > 0 && !(await focused(page)).startsWith(text); left--) await keys('Tab');
    };
    const expectBudgets = (...hours: number[]) =>
      eventually(async () => (await budgets(page)).map((text) => Number.parseInt(text, 10))).toEqual(hours);

    await tabTo('Website');
    await keys('Tab', 'Enter');
    expect(await texts(page, '[role=alert]')).toEqual(['Give it a name']);
    await keys('G', 'o', 'Enter');
    await tabTo('Go');
    await keys('Enter', 'Tab', '9', 'Enter');
    await expectBudgets(31, 52, 8);

    await keys('Enter');
    await tabTo('Launch');
    await keys('Enter');
    expect(await texts(page, '[role=alert]')).toEqual(['Launch would be 1 h over its budget']);
    await expectBudgets(31, 52, 8);
    await keys('Escape');
    await eventually(() => focused(page)).toMatch(/^Go/);

    await keys('Shift+Tab', 'Enter');
    await tabTo('Launch');
    await keys('Enter', 'Escape');
    await expectBudgets(29, 52, 10);
    await eventually(() => focused(page)).toMatch(/^Check the contrast/);
    await keys('Enter');
    await tabTo('Delete');
    await keys('Enter');
    await expectBudgets(29, 52, 8);

    await keys('Control+z');
    await expectBudgets(29, 52, 10);
    await keys('Control+z');
    await expectBudgets(31, 52, 8);
    await keys('Control+z', 'Control+z', 'Control+z');
    await expectBudgets(22, 52, 8);
    expect(await texts(page, '[aria-disabled=true]')).toEqual(['Undo']);
    await keys('Control+Shift+z', 'Control+Shift+z', 'Control+Shift+z');
    await expectBudgets(29, 52, 10);
  });

  test('keeps a second tab in step, its open form too, and each tab undoes its own steps', async () => {
    const [first, second] = [await open(), await open()];
    await button(second, 'Take photos').click();
    await second.getByLabel('Title').fill('Take pictures');
    await edit(first, 'Take photos', 'estimate', '7');
    await eventually(() => second.getByLabel('Estimate').inputValue()).toBe('7');
    await press(second, 'Launch');
    await press(second, 'Save');
    await eventually(() => row(first, 'Take pictures')).toEqual(['Take pictures', 'To do', 'Ann', '7 h']);
    expect(await budgets(first)).toEqual(['18 of 40 h', '52 of 60 h', '15 of 16 h']);

    await button(second, 'Undo').click();
    await button(second, 'Undo').click();
    await eventually(() => budgets(first)).toEqual(['25 of 40 h', '52 of 60 h', '8 of 16 h']);
    await edit(second, 'Take photos', 'estimate', '8');
    await eventually(() => row(first, 'Take photos')).toContain('8 h');
    await button(first, 'Undo').click();
    expect(await texts(first, '[role=alert]')).toHaveLength(1);
    expect(await row(first, 'Take photos')).toContain('8 h');

    await button(first, 'Take photos').click();
    await button(second, 'Take photos').click();
    await press(second, 'Delete');
    await eventually(() => texts(first, 'dialog h2')).toEqual(['This task has been deleted']);
  });

  test('migrates an old board, saves it, and reloads a tab that has missed a change', async () => {
    const page = await open(firstVersion(2));
    expect(await texts(page, '.status')).toEqual(['Done', 'To do']);
    await edit(page, 'Task 1.', 'estimate', '3');
    await page.reload();
    await eventually(() => texts(page, '.row')).toEqual(['Task 0. Done Ann 1 h', 'Task 1. To do Ann 3 h']);
    expect(JSON.parse(await saved(page)).projects[0].tasks[0]).toMatchObject({ $version: 2, status: 'done' });

    await page.evaluate(`localStorage.planner = localStorage.planner.replace('"estimate":3', '"estimate":4')`);
    await edit(await open(), 'Task 1.', 'estimate', '5');
    await eventually(() => row(page, 'Task 1.')).toContain('5 h');
  });

  test('reports and keeps saved data that it cannot read, even if it was saved later', async () => {
    const page = await open(firstVersion(2));
    const newer = (await saved(page)).replace('"$version":2', '"$version":3');
    const overspent = firstVersion(2).replace('9000', '1');
    for (const [index, text] of [newer, overspent, '{"people":'].entries()) {
      await page.evaluate(`localStorage.planner = ${JSON.stringify(text)}`);
      if (index > 0) await page.reload();
      await page.getByLabel('New task').first().fill('Unsaved');
      await page.keyboard.press('Enter');
      await eventually(() => texts(page, '.trouble')).toEqual([expect.stringMatching(/not saved.*Error/)]);
      expect(await row(page, 'Unsaved')).toContain('To do');
      expect(await saved(page)).toBe(text);
    }
  });

  test('renders one row of 2,000 and the totals, and nothing else', async () => {
    const page = await open(firstVersion(2000));
    const rendered = async () => (await page.evaluate<string[]>('renders.splice(0)')).sort();
    expect((await rendered()).filter((name) => name.startsWith('row'))).toHaveLength(2000);

    await page.locator('#t7').click();
    await page.locator('[name=estimate]').fill('5');
    expect(new Set(await rendered())).toEqual(new Set(['dialog']));
    await page.keyboard.press('Enter');
    await eventually(() => texts(page, '.total')).toEqual(['2004 h planned']);
    // The editor closes, and the first step enables Undo.
    const outsideTheForm = (await rendered()).filter((name) => name !== 'dialog');
    expect(outsideTheForm).toEqual(['budget Big', 'nothing', 'row Task 7.', 'total', 'undo']);

    const change = { op: 'replace', path: '/projects/0/tasks/1500/estimate', value: 2 };
    await page.evaluate(`new BroadcastChannel('planner').postMessage([${JSON.stringify(change)}])`);
    await eventually(() => texts(page, '.total')).toEqual(['2005 h planned']);
    expect(await rendered()).toEqual(['budget Big', 'row Task 1500.', 'total']);
  });
});
