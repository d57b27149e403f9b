import { expect, it } from 'vitest';
import { compiler } from './compiler.js';

it('minifies classes in the minified set-up alone, and keeps their names', () => {
  class Sample {
    double(parameter) {
      // A comment.
      return parameter * 2;
    }
  }
  const text = String(Sample);
  if (compiler.minified) expect(text).not.toMatch(/class Sample|parameter|comment|\n|;}/);
  else expect(text).toContain('parameter');
  expect([Sample.name, new Sample().double(2)]).toEqual(['Sample', 4]);
});
