import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { entries } from '../../../tooling/entries.js';
import { fromRoot } from '../../../tooling/root.js';
import { rewriteClaims, WITNESS } from './claims.js';
import type { Block } from './markdown.js';
import { Witness } from './witness.js';

const isLegacy = (block: Block): boolean => block.markers.includes('legacy');

/** The folder whose node_modules the block imports from. */
const homeOf = (block: Block): string =>
  fromRoot(block.markers.includes('frameworks') ? 'packages/frameworks/.cache' : '.cache');

const sourcePathOf = (block: Block): string =>
  join(homeOf(block), `${block.page.replace(/\W/g, '-')}-${block.line}.${block.language}`).replaceAll('\\', '/');

function compilerOptions(block: Block): ts.CompilerOptions {
  return {
    target: ts.ScriptTarget.ES2022,
    lib: ['lib.es2023.d.ts', 'lib.esnext.disposable.d.ts', 'lib.esnext.decorators.d.ts', 'lib.dom.d.ts'],
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    moduleDetection: ts.ModuleDetectionKind.Force,
    strict: true,
    allowJs: true,
    checkJs: true,
    skipLibCheck: true,
    types: ['node'],
    typeRoots: [fromRoot('node_modules/@types')],
    paths: Object.fromEntries(entries.map(({ specifier, source }) => [specifier, [fromRoot(source)]])),
    ...(block.language === 'tsx' && { jsx: ts.JsxEmit.ReactJSX }),
    experimentalDecorators: isLegacy(block),
    emitDecoratorMetadata: isLegacy(block),
  };
}

/** Type-checks and runs ts and js blocks. Blocks with the same markers share a program, built at first need. */
export class Examples {
  readonly #blocks: readonly Block[];
  readonly #programs = new Map<string, ts.Program>();
  readonly #parsed = new Map<string, ts.SourceFile | undefined>();

  constructor(blocks: readonly Block[]) {
    this.#blocks = blocks;
  }

  typeErrors(block: Block): string[] {
    const program = this.#programFor(block);
    const file = program.getSourceFile(sourcePathOf(block));
    if (!file) throw new Error(`${block.page}:${block.line}: this block is not among the examples`);
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map((problem) => {
      const line = block.line + 1 + file.getLineAndCharacterOfPosition(problem.start ?? 0).line;
      return `${block.page}:${line}: ${ts.flattenDiagnosticMessageText(problem.messageText, '\n')}`;
    });
  }

  async run(block: Block): Promise<void> {
    const { code, claims } = rewriteClaims(block.code, block.page, block.line + 1);
    const { outputText } = ts.transpileModule(code, { compilerOptions: compilerOptions(block) });
    const witness = new Witness(block.page, claims);
    Object.assign(globalThis, { [WITNESS]: witness });
    mkdirSync(homeOf(block), { recursive: true });
    const folder = mkdtempSync(join(homeOf(block), 'example-'));
    try {
      writeFileSync(join(folder, 'example.js'), outputText);
      await import(/* @vite-ignore */ join(folder, 'example.js'));
    } finally {
      rmSync(folder, { recursive: true });
    }
    witness.conclude();
  }

  #programFor(block: Block): ts.Program {
    const kindOf = ({ markers, language }: Block): string => [language === 'tsx', ...markers.toSorted()].join();
    const existing = this.#programs.get(kindOf(block));
    if (existing) return existing;
    const alike = this.#blocks.filter((other) => kindOf(other) === kindOf(block));
    const sources = new Map(alike.map((other) => [sourcePathOf(other), other.code]));
    const options = compilerOptions(block);
    const host = ts.createCompilerHost(options);
    const { readFile, getSourceFile } = host;
    host.readFile = (path) => sources.get(path) ?? readFile(path);
    host.getSourceFile = (path, ...rest) => {
      if (!this.#parsed.has(path)) this.#parsed.set(path, getSourceFile(path, ...rest));
      return this.#parsed.get(path);
    };
    const program = ts.createProgram([...sources.keys()], options, host);
    this.#programs.set(kindOf(block), program);
    return program;
  }
}
