import { has, Model, model } from 'antlers';
import { describe, expect, test } from 'vitest';
import { compiler } from '../compiler.js';

const wrapping = (kind) => (target, context, descriptor) => {
  const inner = (descriptor ?? target)[kind];
  const wrapper = {
    [kind](...args) {
      return inner.apply(this, args);
    },
  };
  return typeof context === 'object' ? wrapper : { ...descriptor, ...wrapper };
};
const marking = () => {};

describe.runIf(compiler.accessors)('another decorator on an accessor', () => {
  test.each(['get', 'set'])('is refused if it wraps %s, above or below @has', (kind) => {
    const wrap = wrapping(kind);
    const above = () => {
      @model
      class Point extends Model {
        @wrap @has() accessor x;
      }
      return Point;
    };
    const below = () => {
      @model
      class Point extends Model {
        @has() @wrap accessor x;
      }
      return Point;
    };
    for (const declare of [above, below]) expect(declare).toThrow(/would never run. Use @around/);
  });

  test('works if it only marks it', () => {
    @model
    class Point extends Model {
      @marking @has({ default: 1 }) @marking accessor x;
    }
    expect(new Point().x).toBe(1);
  });
});
