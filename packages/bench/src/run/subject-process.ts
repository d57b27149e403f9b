import { type ChildProcess, fork, spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync } from 'node:fs';
import { PROFILES } from '../paths.js';
import { compileToFile } from './compile.js';
import type { Reply, Request } from './protocol.js';

const PATIENCE_MS = 60_000;

export const compileWorker = (): Promise<string> =>
  compileToFile('worker', readFileSync(new URL('worker.ts', import.meta.url), 'utf8'), { compiler: 'tsc-standard' });

/** The process of a subject. It takes one request at a time, and is idle between them. */
export class SubjectProcess {
  readonly #child: ChildProcess;
  /** Says how the process ended. */
  readonly #ended: Promise<string>;

  constructor(worker: string, nodeFlags: readonly string[]) {
    mkdirSync(PROFILES, { recursive: true });
    this.#child = fork(worker, {
      cwd: PROFILES,
      execArgv: ['--expose-gc', ...nodeFlags],
      env: { ...process.env, NODE_ENV: 'production' },
    });
    this.#ended = new Promise((resolve) => {
      this.#child.on('exit', (code, signal) => resolve(signal ?? `exit code ${code}`));
      this.#child.on('error', (error) => resolve(error.message));
    });
  }

  async ask(request: Request): Promise<number> {
    const timer = setTimeout(() => this.#child.kill('SIGKILL'), PATIENCE_MS);
    const reply = await Promise.race([
      new Promise<Reply>((resolve) => this.#child.once('message', resolve).send(request)),
      this.#ended.then((how) => ({ error: `The process ended (${how}) before it answered "${request.do}".` })),
    ]);
    clearTimeout(timer);
    if ('error' in reply) throw new Error(reply.error);
    return reply.value;
  }

  /**
   * Keeps the main thread on the processor that every subject gets. Left alone, each process stays where it last ran,
   * and the processors of a virtual machine can differ in speed for seconds. Without Linux's taskset, it does nothing.
   */
  pin(): void {
    spawnSync('taskset', ['--cpu-list', '--pid', '0', String(this.#child.pid)], { stdio: 'ignore' });
  }

  async stop(): Promise<void> {
    if (this.#child.connected) this.#child.disconnect();
    await this.#ended;
  }
}
