import { readFileSync } from 'node:fs';
import { Manifest } from './manifest.js';

export interface Failure {
  readonly file: string;
  readonly reasons: readonly string[];
}

export interface Results {
  readonly loaded: Manifest[];
  /** JSON that is no valid manifest. */
  readonly rejected: Failure[];
  /** Files that gave no JSON at all. */
  readonly unreadable: Failure[];
}

const ENCODINGS: Record<string, string> = { fffe: 'utf-16le', feff: 'utf-16be' };
const FILE_PROBLEMS: Record<string, string> = {
  ENOENT: 'There is no such file',
  EISDIR: 'It is a folder. Name the package.json in it',
  EACCES: 'Permission to read it is denied',
};

/** A byte-order mark decides the encoding. Bytes that do not fit are refused, since a guess could garble names. */
function decode(bytes: Buffer): string {
  const encoding = ENCODINGS[bytes.toString('hex', 0, 2)] ?? 'utf-8';
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    if (!text.includes('\0')) return text;
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
  }
  throw new Error('It is neither UTF-8 nor UTF-16 with a byte-order mark. Save it as UTF-8');
}

function readJson(file: string): unknown {
  const text = decode(readFileSync(file));
  if (text.trim() === '') throw new Error('It is empty');
  return JSON.parse(text);
}

function explain(error: NodeJS.ErrnoException): string {
  if (error instanceof SyntaxError) return `It is not JSON: ${error.message}`;
  return FILE_PROBLEMS[error.code ?? ''] ?? error.message;
}

export function loadManifests(files: readonly string[]): Results {
  const results: Results = { loaded: [], rejected: [], unreadable: [] };
  for (const file of files) {
    let data: unknown;
    try {
      data = readJson(file);
    } catch (error) {
      results.unreadable.push({ file, reasons: [explain(error as NodeJS.ErrnoException)] });
      continue;
    }
    const result = Manifest.safeParse(data);
    if (result.success) {
      results.loaded.push(result.data);
      continue;
    }
    const { issues, truncated } = result.error;
    const reasons = issues.map(({ path, code, message }) => `${path.join('.') || 'the file'} (${code}): ${message}`);
    results.rejected.push({ file, reasons: truncated ? [...reasons, 'and more'] : reasons });
  }
  return results;
}
