import { AutoAccessor, unwrap, wrap, wrapper } from 'antlers/wrap';
import { expectTypeOf, test } from 'vitest';

interface Server {
  port: number;
}
interface Config {
  readonly id: number;
  name: string;
  server: Server;
  started: Date;
  tags: string[];
  proxy?: Server;
}
declare const config: Config;

export const plain = wrap(config);
export const deep = wrap(config, { deep: true });
export const methods = wrap(config, { style: 'method', deep: true });
export const tree = AutoAccessor.build(config);
export const branch = tree.server();
export const asRow = wrapper({ style: 'method' });
export class Settings extends AutoAccessor<Config> {}

test('a view has the type of its data', () => {
  expectTypeOf(plain).toEqualTypeOf<Config>();
  expectTypeOf(deep.server.port).toEqualTypeOf<number>();
  expectTypeOf(unwrap(plain)).toEqualTypeOf<Config>();
  expectTypeOf(unwrap(deep)).toEqualTypeOf<Config>();
  deep.server = { port: 1 };
  // @ts-expect-error: a typo
  plain.nmae;
  // @ts-expect-error: readonly
  deep.id = 1;
});

test('the method style turns keys into methods', () => {
  expectTypeOf(methods.name()).toEqualTypeOf<string>();
  expectTypeOf(methods.server().port(1)).toEqualTypeOf<number>();
  expectTypeOf(methods.server({ port: 1 }).port()).toEqualTypeOf<number>();
  expectTypeOf(methods.proxy()?.port()).toEqualTypeOf<number | undefined>();
  expectTypeOf(methods.started()).toEqualTypeOf<Date>();
  expectTypeOf(methods.tags()).toEqualTypeOf<string[]>();
  expectTypeOf(unwrap(methods)).toEqualTypeOf<Config>();
  expectTypeOf(asRow(config).server()).toEqualTypeOf<Server>();
  expectTypeOf(unwrap(asRow({} as Record<string, number>))).toEqualTypeOf<Record<string, number>>();
  // @ts-expect-error: a typo
  methods.nmae();
  // @ts-expect-error: the wrong type
  methods.name(1);
  // @ts-expect-error: readonly
  methods.id(1);
  // @ts-expect-error: assignment
  methods.name = 'x';
});

test('a class adds its methods', () => {
  class Described {
    describe(): string {
      return 'a configuration';
    }
  }
  const view = wrap(config, { class: Described });
  expectTypeOf(view.describe()).toEqualTypeOf<string>();
  expectTypeOf(view.name).toEqualTypeOf<string>();
  expectTypeOf(unwrap(view)).toEqualTypeOf<Config>();
});

test('options are checked', () => {
  const trimmed = wrap(config, { style: 'method', clone: (data) => ({ ...data, name: data.name.trim() }) });
  expectTypeOf(trimmed.name()).toEqualTypeOf<string>();
  wrap(config, { clone: structuredClone });
  // @ts-expect-error: no such option
  wrap(config, { deep: true, stlye: 'method' });
  // @ts-expect-error: no such value
  wrapper({ missing: 'ignore' });
});

test('a tree is typed from its data', () => {
  expectTypeOf(tree.getName()).toEqualTypeOf<string>();
  expectTypeOf(tree.setName('x')).toEqualTypeOf<string>();
  expectTypeOf(branch).toEqualTypeOf<AutoAccessor<Server>>();
  expectTypeOf(tree.server({ port: 1 }).port()).toEqualTypeOf<number>();
  expectTypeOf(tree.proxy()?.getPort()).toEqualTypeOf<number | undefined>();
  expectTypeOf(tree.started()).toEqualTypeOf<Date>();
  expectTypeOf(tree.param('tags')).toEqualTypeOf<string[]>();
  expectTypeOf(tree.node()).toEqualTypeOf<('server' | 'proxy')[]>();
  expectTypeOf(tree.node('server').port()).toEqualTypeOf<number>();
  expectTypeOf(tree.toObject()).toEqualTypeOf<Config>();
  // @ts-expect-error: a typo
  tree.getNmae();
  // @ts-expect-error: a typo
  tree.param({ nmae: 'x' });
  // @ts-expect-error: the wrong type
  tree.server().port('80');
  // @ts-expect-error: not an object
  tree.newNode('name');
});

test('an empty node may lack any key', () => {
  expectTypeOf(new AutoAccessor<Server>().port()).toEqualTypeOf<number | undefined>();
  expectTypeOf(tree.newNode('server').port()).toEqualTypeOf<number | undefined>();
  expectTypeOf(tree.renew().name()).toEqualTypeOf<string | undefined>();
  expectTypeOf(new AutoAccessor().param('anything')).toEqualTypeOf<unknown>();
  expectTypeOf(new AutoAccessor().anything?.(1)).toEqualTypeOf<unknown>();
});
