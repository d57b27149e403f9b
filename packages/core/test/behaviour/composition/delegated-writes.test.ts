import { AccessError, define, ValidationError } from 'antlers';
import { expect, it } from 'vitest';
import * as z from 'zod';

const Config = define({
  workers: { isa: z.coerce.number().min(1), default: 1 },
  host: { is: 'ro', default: 'local' },
  secret: { is: 'wo', reader: 'reveal' },
  double: { default: () => (n) => n * 2 },
});
const Pool = define({
  config: {
    default: () => new Config(),
    handles: { workers: 'workers', max: ['workers', 64], host: 'host', secret: 'secret', double: 'double' },
  },
  limits: { default: () => ({ depth: 1 }), handles: ['depth'] },
  seen: { default: () => new Set(), handles: ['size'] },
});

it('a delegating method with an argument writes the attribute that it leads to, and returns what was stored', () => {
  const pool = new Pool();
  expect([pool.workers(), pool.workers('8'), pool.config.workers, pool.max()]).toEqual([1, 8, 8, 64]);
  expect(() => pool.workers(0)).toThrow(ValidationError);
  expect(pool.workers()).toBe(64);
});

it('it obeys ro and wo', () => {
  const pool = new Pool();
  expect(() => pool.host('far')).toThrow(AccessError);
  expect([pool.host(), pool.secret('word'), pool.config.reveal()]).toEqual(['local', undefined, 'word']);
  expect(() => pool.secret()).toThrow(AccessError);
});

it('it writes a plain property, refuses one that has no setter, and calls a function', () => {
  const pool = new Pool();
  expect([pool.depth(3), pool.limits, pool.double(4)]).toEqual([3, { depth: 3 }, 8]);
  expect(() => pool.size(2)).toThrow('"size" of Model.seen cannot be written');
});
