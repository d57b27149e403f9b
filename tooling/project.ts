import { spawn } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, delimiter, dirname, join } from 'node:path';
import { fromRoot } from './root.js';

/** Set by npm, pnpm's shims and Vitest. Inherited, they would let a project find the checkout's packages. */
const CHECKOUT_VARIABLES =
  /^(npm_(package_|lifecycle_|config_(\w+_)?prefix)|NODE_PATH$|NODE_ENV$|INIT_CWD$|VITEST|GIT_)/;

function usersEnvironment(): NodeJS.ProcessEnv {
  const kept = Object.entries(process.env).filter(([name]) => !CHECKOUT_VARIABLES.test(name));
  const path = (process.env.PATH ?? '').split(delimiter).filter((folder) => basename(folder) !== '.bin');
  return {
    ...Object.fromEntries(kept),
    PATH: path.join(delimiter),
    NO_COLOR: '1',
    FORCE_COLOR: undefined,
    npm_config_audit: 'false',
    npm_config_fund: 'false',
    npm_config_prefer_offline: 'true',
  };
}

/** Runs a shell command as a user would, and gives its standard output. A failure shows all that it printed. */
export function run(command: string, cwd: string): Promise<string> {
  return new Promise((resolve, reject) => {
    const child = spawn(command, { cwd, shell: true, env: usersEnvironment(), stdio: ['ignore', 'pipe', 'pipe'] });
    let stdout = '';
    let stderr = '';
    child.stdout.setEncoding('utf8').on('data', (text) => {
      stdout += text;
    });
    child.stderr.setEncoding('utf8').on('data', (text) => {
      stderr += text;
    });
    child.on('error', reject).on('close', (status) => {
      if (status === 0) resolve(stdout);
      else reject(new Error(`"${command}" exited with ${status}\n${stdout}${stderr}`));
    });
  });
}

export const quote = (word: string): string => `"${word}"`;

/** The command of each TypeScript. 7 takes a fraction of the time, so it serves wherever the version is not the point. */
export const TSC = {
  '5.9': `node ${quote(fromRoot('node_modules/typescript/bin/tsc'))}`,
  '7': `node ${quote(fromRoot('packages/platforms/node_modules/typescript-7/bin/tsc'))}`,
};

export const readJson = (path: string) => JSON.parse(readFileSync(path, 'utf8'));

/** `name@version`, with the version that a manifest of this repository pins. */
export function pinned(name: string, manifest = 'package.json'): string {
  const version = readJson(fromRoot(manifest)).devDependencies[name];
  if (!version) throw new Error(`${manifest} pins no version of ${name}`);
  return `${name}@${version}`;
}

/** An empty folder outside the checkout, where nothing is found that was not installed. */
export class Project {
  readonly folder = realpathSync(mkdtempSync(join(tmpdir(), 'antlers-')));

  path(file: string): string {
    return join(this.folder, file);
  }

  write(file: string, content: string | object): void {
    mkdirSync(dirname(this.path(file)), { recursive: true });
    writeFileSync(this.path(file), typeof content === 'string' ? content : JSON.stringify(content));
  }

  /** Copies a file or folder of this repository, without what was installed or built in it. */
  copy(source: string, target = '.'): void {
    const filter = (path: string): boolean => !['node_modules', 'dist'].includes(basename(path));
    cpSync(fromRoot(source), this.path(target), { recursive: true, filter });
  }

  run(command: string): Promise<string> {
    return run(command, this.folder);
  }

  /** Starts an ES module project that depends on these packages. */
  async install(...packages: string[]): Promise<void> {
    this.write('package.json', { private: true, type: 'module' });
    await this.run(`npm install ${packages.map(quote).join(' ')}`);
  }

  remove(): void {
    rmSync(this.folder, { recursive: true, force: true });
  }

  [Symbol.dispose](): void {
    this.remove();
  }
}
