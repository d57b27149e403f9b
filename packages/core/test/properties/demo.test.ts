import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, describe, expect, it } from 'vitest';
import { installedManifests } from '../../../../examples/demo/installed.js';
import { loadManifests } from '../../../../examples/demo/load.js';

const root = fileURLToPath(new URL('../../../..', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'antlers-demo-'));
afterAll(() => rmSync(folder, { recursive: true }));

function write(name, content) {
  const file = join(folder, name);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, content);
  return file;
}

function demo(...args) {
  const env = { ...process.env, INIT_CWD: folder };
  return spawnSync(process.execPath, [join(root, 'scripts/demo.mjs'), ...args], { env, encoding: 'utf8' });
}

const good = JSON.stringify({
  name: 'left',
  version: '1.2.3',
  author: 'Équipe Left <team@example.com> (https://example.com)',
  repository: 'example/left',
  scripts: {},
});
const expanded = {
  name: 'left',
  version: '1.2.3',
  author: { name: 'Équipe Left', email: 'team@example.com', url: 'https://example.com' },
  repository: { type: 'git', url: 'example/left' },
  dependencies: {},
};

describe('the demo', () => {
  it('shows Thing and loads the installed dependencies', () => {
    const { status, stdout, stderr } = demo();
    expect([status, stderr]).toEqual([0, '']);
    for (const text of ["name: 'Bob Lee'", 'AccessError', 'A refused write', 'Read back equal: true']) {
      expect(stdout).toContain(text);
    }
    const [loaded, rejected] = /(\d+) loaded, (\d+) rejected, 0 unreadable/.exec(stdout).slice(1).map(Number);
    const { devDependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
    expect(loaded).toBeGreaterThan(Math.max(Object.keys(devDependencies).length, rejected * 10));
  });

  it('succeeds on a good file, which it prints as JSON', () => {
    write('good.json', good);
    const { status, stdout } = demo('good.json');
    expect(status).toBe(0);
    expect(stdout).toMatch(/'latest'\n\s+ValidationError[\s\S]*manifest.version\n\s+'1.2.3'/);
    expect(JSON.parse(/and back\n([\s\S]*)Read back equal: true/.exec(stdout)[1])).toEqual(expanded);
  });

  it('names each bad file with its reasons, goes on, and fails', () => {
    write('bad.json', JSON.stringify({ version: 'one', author: { name: 1 } }));
    write('loud.json', JSON.stringify({ name: 'loud', version: '1.0.0', license: '\u001b[2J' }));
    const { status, stdout } = demo('missing.json', 'bad.json', 'loud.json');
    expect(status).toBe(1);
    expect(stdout).toContain('1 loaded, 1 rejected, 1 unreadable');
    expect(stdout).toMatch(/bad.json\n +name \(required\).*\n +version \(invalid\).*\n +author.name \(invalid\)/);
    expect(stdout).toMatch(/missing.json\n +There is no such file/);
    expect(stdout).toContain('loud@1.0.0 as JSON');
    expect(stdout).not.toContain('\u001b');
  });

  it('explains its use', () => {
    expect(demo('--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('Usage') });
    expect(demo('--fast')).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('"fast"') });
  });
});

describe('reading a file', () => {
  const utf16 = (text) => Buffer.from(text, 'utf16le');

  it.each([
    ['UTF-8', `\ufeff${good}`],
    ['UTF-16LE', utf16(`\ufeff${good}`)],
    ['UTF-16BE', utf16(`\ufeff${good}`).swap16()],
  ])('follows the byte-order mark of %s', (name, bytes) => {
    expect(loadManifests([write(name, bytes)]).loaded.map((manifest) => manifest.toJSON())).toEqual([expanded]);
  });

  it.each([
    ['latin1', Buffer.from(good, 'latin1'), 'Save it as UTF-8'],
    ['unmarked', utf16('{}'), 'Save it as UTF-8'],
    ['blank', '\n', 'empty'],
    ['cut', good.slice(0, -1), 'not JSON'],
  ])('says why it cannot read a file that is %s', (name, bytes, reason) => {
    const file = write(name, bytes);
    expect(loadManifests([file]).unreadable).toEqual([{ file, reasons: [expect.stringContaining(reason)] }]);
  });

  it('tells a folder from JSON that is no object', () => {
    const { rejected, unreadable } = loadManifests([folder, write('null', 'null'), write('list', '[]')]);
    expect([rejected.length, unreadable[0].reasons]).toEqual([2, [expect.stringContaining('folder')]]);
  });
});

it('finds each installed package once, in the layouts of npm and pnpm', () => {
  const packages = ['.pnpm/c@1/node_modules/c', '@scope/b', 'a', 'a/node_modules/nested'];
  const files = packages.map((name) => write(`project/node_modules/${name}/package.json`, good));
  write('project/node_modules/.cache/package.json', good);
  symlinkSync(dirname(files[0]), join(folder, 'project/node_modules/c'), 'junction');
  expect(installedManifests(join(folder, 'project'))).toEqual(files);
});
