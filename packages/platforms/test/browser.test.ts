import { readdirSync, readFileSync } from 'node:fs';
import type { Browser, Page } from 'playwright-core';
import { type PreviewServer, preview } from 'vite';
import { afterAll, beforeAll, describe, expect, inject, onTestFinished, test } from 'vitest';
import { Project, readJson } from '../../../tooling/project.js';
import { fromRoot } from '../../../tooling/root.js';
import { launchChromium } from './chromium.js';
import { expectedReport } from './expected-report.js';

const project = new Project();
let browser: Browser;
let server: PreviewServer;

beforeAll(async () => {
  browser = await launchChromium();
  project.copy('examples/vue-form');
  const manifest = readJson(project.path('package.json'));
  manifest.dependencies.antlers = `file:${inject('tarball')}`;
  project.write('package.json', manifest);
  await project.run('npm install && npm run build');

  project.copy('packages/platforms/fixtures/scenario', 'src/scenario');
  project.write('src/scenario/index.html', '<script type="module" src="./decorators.ts"></script>');
  await project.run('npx vite build src/scenario --base ./ --outDir ../../dist/scenario');

  const headers = { 'Content-Security-Policy': "default-src 'self'; img-src data:" };
  server = await preview({ root: project.folder, configFile: false, preview: { host: '127.0.0.1', port: 0, headers } });
});

afterAll(async () => {
  await browser?.close();
  await server?.close();
  project.remove();
});

/** Opens a page, and collects what it logs, what it throws and what the policy blocks. */
async function open(path: string): Promise<{ page: Page; logs: string[]; problems: string[] }> {
  const page = await browser.newPage({ viewport: { width: 1040, height: 570 }, locale: 'en-GB' });
  onTestFinished(() => page.close());
  const logs: string[] = [];
  const problems: string[] = [];
  page.on('console', (message) => (message.type() === 'log' ? logs : problems).push(message.text()));
  page.on('pageerror', (error) => problems.push(String(error)));
  await page.addInitScript(
    "addEventListener('securitypolicyviolation', (e) => console.error('blocked', e.blockedURI))",
  );
  await page.goto(server.resolvedUrls?.local[0] + path);
  return { page, logs, problems };
}

test('a model runs where the policy forbids generated code, with nothing configured', async () => {
  const { logs, problems } = await open('scenario/');
  expect(
    logs.map((line) => JSON.parse(line)),
    problems.join('\n'),
  ).toEqual([{ ...expectedReport, codeGeneration: false }]);
});

describe('the Vue form', () => {
  const stored = async (page: Page) => JSON.parse(await page.getByLabel('JSON').inputValue());
  const summary = (page: Page) => page.getByRole('status').innerText();

  /** The issue that each refused field points to, by the field's name. */
  async function issues(page: Page): Promise<Record<string, string>> {
    const found: Record<string, string> = {};
    for (const field of await page.locator('[aria-invalid=true]').all()) {
      const issue = page.locator(`#${await field.getAttribute('aria-describedby')}`);
      found[String(await field.getAttribute('name'))] = await issue.innerText();
    }
    return found;
  }

  test('is minified', () => {
    const [script] = readdirSync(project.path('dist/assets')).filter((name) => name.endsWith('.js'));
    expect(readFileSync(project.path(`dist/assets/${script}`), 'utf8')).not.toMatch(/class Booking|Booking = class/);
  });

  test("follows a trigger and a role's method, and never meets the policy", async () => {
    const { page, problems } = await open('');
    expect(await summary(page)).toMatch(/Ann Lee.*3 nights/s);
    await page.getByLabel('First name').fill('Bob');
    await page.getByLabel('Departure').fill('2027-06-11');
    expect(await summary(page)).toMatch(/Bob Lee.*7 nights/s);
    expect(problems).toEqual([]);
  });

  test('shows each refused write beside its field, and keeps the last valid value', async () => {
    const { page, problems } = await open('');
    const before = await stored(page);
    await page.getByLabel('Email').fill('ann.example.com');
    await page.getByLabel('Guests').fill('9');
    await page.getByLabel('Arrival').fill('2027-06-20');
    expect(await issues(page)).toEqual({
      email: expect.stringContaining('email address'),
      guests: expect.stringContaining('sleeps six'),
      arrival: expect.stringContaining('after arrival'),
    });
    expect(await stored(page)).toEqual(before);
    await page.screenshot({ path: fromRoot('.cache/vue-form.png') });

    await page.getByLabel('Guests').fill('4');
    await page.getByLabel('Departure').fill('2027-06-22');
    expect(Object.keys(await issues(page))).toEqual(['email']);
    expect(await summary(page)).toMatch(/4 guests.*2 nights/s);
    expect(problems).toEqual([]);
  });

  test('loads its own JSON, and refuses JSON that is no booking', async () => {
    const { page, problems } = await open('');
    const load = async (text: string): Promise<void> => {
      await page.getByLabel('JSON').fill(text);
      await page.getByRole('button', { name: 'Load' }).click();
    };
    const saved = await stored(page);
    await page.getByLabel('Last name').fill('Ray');
    await page.getByLabel('Departure').fill('2027-06-30');
    await load(JSON.stringify(saved));
    expect(await summary(page)).toMatch(/Ann Lee.*3 nights/s);
    expect(await page.getByLabel('Departure').inputValue()).toBe('2027-06-07');
    expect(await stored(page)).toEqual(saved);

    await load(JSON.stringify({ ...saved, guests: 0 }));
    expect(await issues(page)).toEqual({ json: expect.stringContaining('guests') });
    await load('{');
    expect(await issues(page)).toEqual({ json: expect.stringContaining('JSON') });
    expect(await summary(page)).toContain('2 guests');
    expect(problems).toEqual([]);
  });
});
