import * as imported from 'antlers/wrap';
import { expect, test } from 'vitest';
import { bundle, gzippedSize, loadCopy } from '../../accessors/test/support.js';

test('the entry exports these, and needs no other package', () => {
  expect(Object.keys(imported).sort()).toEqual(['AutoAccessor', 'unwrap', 'wrap', 'wrapper']);
  expect(bundle('wrap').packages).toEqual(['suggest', 'wrap']);
});

test.each([
  ['*', 3500],
  ['{ wrap }', 2450],
  ['{ AutoAccessor }', 2000],
])('a bundle that uses %s stays under %i bytes', (names, limit) => {
  expect(gzippedSize('wrap', names)).toBeLessThan(limit);
});

test('a minified copy in another realm works on our data, views and nodes, without generating code', () => {
  const { entry: other, compilations } = loadCopy<typeof imported>('wrap', false);
  const data = { a: { b: 1 } };
  expect(imported.unwrap(other.wrap(data, { deep: true }).a)).toBe(data.a);
  const node = other.AutoAccessor.build({ child: imported.AutoAccessor.build(data) });
  expect([node.constructor.name, node.hasNode('child')]).toEqual(['AutoAccessor', true]);
  expect(node.toObject()).toEqual({ child: data });
  expect(compilations.tried).toBe(0);
});
