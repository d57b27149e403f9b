import { define, Role, schemaOf } from 'antlers';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';

export class Named extends define({
  size: { isa: z.number(), required: true, reader: 'getSize', writer: 'setSize', accessor: 'sizeOf' },
  note: { isa: z.string(), default: '', predicate: 'hasNote', clearer: 'clearNote' },
  cache: { isa: z.string(), lazy: true, builder: 'build', clearer: 'clearCache' },
  color: { isa: z.string(), writer: 'withColor', accessor: 'colorOf', chained: true },
}) {
  own(): void {}
}
declare const named: Named;
expectTypeOf(named.getSize).toEqualTypeOf<() => number>();
expectTypeOf(named.setSize).toEqualTypeOf<(value: number) => number>();
expectTypeOf(named.sizeOf()).toEqualTypeOf<number>();
expectTypeOf(named.sizeOf(1)).toEqualTypeOf<number>();
expectTypeOf(named.hasNote).toEqualTypeOf<() => boolean>();
expectTypeOf(named.clearNote).toEqualTypeOf<() => string | undefined>();
expectTypeOf(named.withColor('red').colorOf('blue')).toEqualTypeOf<Named>();
expectTypeOf(named.colorOf()).toEqualTypeOf<string | undefined>();
// A cleared value comes back only if it is lazy.
expectTypeOf(named.note).toEqualTypeOf<string | undefined>();
expectTypeOf(named.cache).toEqualTypeOf<string>();
// @ts-expect-error a misspelt method
named.hasNtoe();
// @ts-expect-error a wrong value
named.sizeOf('1');
// @ts-expect-error a generated method is no argument
Named.create({ size: 1, hasNote: () => true });

export declare class Client {
  readonly host: string;
  request(method: string, path: string, retries?: number): Promise<string>;
  close(): void;
}
export abstract class Closable extends Role {
  reason = '';
  abstract close(): void;
}
export class Delegating extends define({
  byList: { isa: Client, handles: ['request', 'host'] },
  byMap: { isa: Client, handles: { send: 'request', get: ['request', 'GET'], home: ['request', 'GET', '/'] } },
  byRole: { isa: Client, handles: Closable },
  untyped: { handles: ['anything'] },
}) {}
declare const delegating: Delegating;
expectTypeOf(delegating.request).toEqualTypeOf<Client['request']>();
expectTypeOf(delegating.host).toEqualTypeOf<() => string>();
expectTypeOf(delegating.send).toEqualTypeOf<Client['request']>();
expectTypeOf(delegating.get).toEqualTypeOf<(path: string, retries?: number) => Promise<string>>();
expectTypeOf(delegating.home).toEqualTypeOf<(retries?: number) => Promise<string>>();
expectTypeOf(delegating.close).toEqualTypeOf<() => void>();
expectTypeOf(delegating.anything).toEqualTypeOf<(...args: unknown[]) => unknown>();
// @ts-expect-error only a role's methods are delegated
delegating.reason;

export class Item extends define({ sku: { isa: z.string(), required: true } }) {}
export class Traits extends define({
  tags: {
    is: 'ro',
    isa: z.array(z.string()).readonly(),
    default: () => [],
    trait: 'array',
    handles: { addTag: 'push', popTag: 'pop', mapTags: 'map', tagCount: 'length', joined: ['join', ', '] },
  },
  items: { isa: z.array(schemaOf(Item)), trait: 'array', handles: { addItem: 'push', itemAt: 'at' } },
  prices: {
    isa: z.map(z.string(), z.number()),
    trait: 'map',
    handles: { price: 'get', setPrice: 'set', priceCount: 'size', basePrice: ['get', 'base'] },
  },
  seen: { isa: z.set(z.number()), trait: 'set', handles: { see: 'add', hasSeen: 'has' } },
  env: {
    isa: z.record(z.string(), z.number()),
    trait: 'record',
    handles: { getEnv: 'get', setEnv: 'set', deleteEnv: 'delete', envKeys: 'keys' },
  },
  hits: { default: 0, trait: 'counter', handles: { hit: 'inc', hitTwice: ['inc', 2], reset: 'reset' } },
  open: { isa: z.boolean(), trait: 'boolean', handles: ['toggle'] },
  text: { isa: z.string(), trait: 'string', handles: ['append', 'replace', 'clear'] },
}) {}
declare const traits: Traits;
expectTypeOf(traits.addTag).toEqualTypeOf<(...items: string[]) => number>();
expectTypeOf(traits.popTag()).toEqualTypeOf<string | undefined>();
expectTypeOf(traits.mapTags((tag) => tag.length)).toEqualTypeOf<number[]>();
expectTypeOf(traits.tagCount).toEqualTypeOf<() => number>();
expectTypeOf(traits.joined).toEqualTypeOf<() => string>();
expectTypeOf(traits.addItem({ sku: 'a' })).toBeNumber();
expectTypeOf(traits.itemAt(0)).toEqualTypeOf<Item | undefined>();
expectTypeOf(traits.price).toEqualTypeOf<(key: string) => number | undefined>();
expectTypeOf(traits.setPrice('a', 1)).toEqualTypeOf<Map<string, number>>();
expectTypeOf(traits.priceCount).toEqualTypeOf<() => number>();
expectTypeOf(traits.basePrice).toEqualTypeOf<() => number | undefined>();
expectTypeOf(traits.see(1)).toEqualTypeOf<Set<number>>();
expectTypeOf(traits.hasSeen).toEqualTypeOf<(value: number) => boolean>();
expectTypeOf(traits.getEnv('a')).toEqualTypeOf<number | undefined>();
expectTypeOf(traits.setEnv('a', 1)).toEqualTypeOf<number>();
expectTypeOf(traits.deleteEnv('a')).toEqualTypeOf<boolean>();
expectTypeOf(traits.envKeys()).toEqualTypeOf<string[]>();
expectTypeOf(traits.hits).toEqualTypeOf<number>();
expectTypeOf(traits.hit).toEqualTypeOf<(by?: number) => number>();
expectTypeOf(traits.hitTwice).toEqualTypeOf<() => number>();
expectTypeOf(traits.reset).toEqualTypeOf<() => number>();
expectTypeOf(traits.toggle).toEqualTypeOf<() => boolean>();
expectTypeOf(traits.append).toEqualTypeOf<(text: string) => string>();
expectTypeOf(traits.replace(/a/, 'b')).toEqualTypeOf<string>();
expectTypeOf(traits.clear).toEqualTypeOf<() => string>();
// @ts-expect-error a wrong member
traits.addTag(1);
// @ts-expect-error a wrong entry
traits.setPrice('a', '1');
// @ts-expect-error `handles` does not name it
traits.prepend('a');
