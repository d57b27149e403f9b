import type { Shape } from './shapes.js';

/** How to say each thing with one library. Methods take and return source text. */
export interface Library {
  readonly name: string;
  readonly compiler: string;
  readonly imports: string;
  /** What it refuses: nothing, bad values, or bad values and unknown keys. */
  readonly refuses: 'nothing' | 'values' | 'values and keys';
  /** `isParent` is true for a class that is only there to be extended. */
  declare(shape: Shape, isParent: boolean): string;
  construct(Class: string, row: string): string;
}

/** A library that also reads and writes outside data. */
export interface DataLibrary extends Library {
  /** What the methods below need made once for a class. */
  prepare?(Class: string): string;
  parse(Class: string, row: string): string;
  /** Gives what is wrong with `row`, without throwing, or `undefined` for a valid one. */
  problems(Class: string, row: string): string;
  toJSON(Class: string, object: string): string;
}

export const withNew = (Class: string, row: string): string => `new ${Class}(${row})`;
