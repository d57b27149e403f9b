// Whatever goes wrong, and wherever: the action has either happened or left no trace, and the library works on.
import { define, schemaOf } from 'antlers';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import * as z from 'zod';
import { actions, classesWith, expectWorking, stateOf, worldOf } from './world.js';

const FAULT = new Error('injected');

afterEach(() => void vi.unstubAllGlobals());

function outcomesOf(classes, action) {
  const done = worldOf(classes);
  action(done);
  return { before: stateOf(worldOf(classes)), after: stateOf(done) };
}

/** Tries one world after another, from a full stack upwards, a frame at a time, until some have succeeded. */
function tryAtEachDepth(worlds, action): boolean[] {
  const results = new Array(worlds.length).fill(false);
  let [count, successes] = [0, 0];
  const attempt = (index) => {
    action(worlds[index]);
    results[index] = true;
    successes++;
  };
  const dive = () => {
    try {
      dive();
    } catch {}
    if (successes >= 3 || count === worlds.length) return;
    try {
      attempt(count++);
    } catch {}
  };
  dive();
  return results.slice(0, count);
}

const cases = [false, true].flatMap((jitless) =>
  Object.entries(actions).map(([name, action]) => [name, jitless, action]),
);

describe.each(cases)('%s, with jitless: %s', (_name, jitless, action) => {
  beforeEach(() => void z.config({ jitless }));
  afterEach(() => void z.config({ jitless: false }));

  test('is undone when each of its callbacks throws in turn', () => {
    let countdown = Infinity;
    const classes = classesWith(() => {
      if (--countdown === 0) throw FAULT;
    });
    const { before, after } = outcomesOf(classes, action);
    for (let position = 1; ; position++) {
      const world = worldOf(classes);
      let error: unknown;
      countdown = position;
      try {
        action(world);
      } catch (thrown) {
        error = thrown;
      }
      const wasReached = countdown <= 0;
      countdown = Infinity;
      expect(error).toBe(wasReached ? FAULT : undefined);
      expect(stateOf(world)).toEqual(wasReached ? before : after);
      if (wasReached) expect(world.heard).toEqual([]);
      expectWorking(world);
      if (wasReached) continue;
      expect(position).toBeGreaterThan(1);
      break;
    }
  });

  test('is undone when the stack overflows at each depth in turn', () => {
    // A listener may be what overflows.
    vi.stubGlobal('reportError', () => {});
    const classes = classesWith(() => {});
    const { before, after } = outcomesOf(classes, action);
    const worlds = Array.from({ length: 800 }, () => worldOf(classes));
    const results = tryAtEachDepth(worlds, action);
    expect([results[0], results.includes(true)]).toEqual([false, true]);
    for (const [index, hasSucceeded] of results.entries()) {
      expect(stateOf(worlds[index]), `at ${index} frames`).toEqual(hasSucceeded ? after : before);
    }
    expectWorking(worlds[0]);
    expectWorking(worlds[results.lastIndexOf(false)]);
  });
});

test('a class works after the stack has overflowed at any depth of its first use', () => {
  const attempts = Array.from({ length: 700 }, () => {
    const Line = define({ qty: { isa: z.int(), default: 1 } });
    const lines = { isa: z.array(schemaOf(Line)), owns: true };
    return define({ lines }, { invariants: { small: (self) => self.lines[0].qty < 9 } });
  });
  const results = tryAtEachDepth(attempts, (Order) => Order.parse({ lines: [{}] }));
  expect([results[0], results.includes(true)]).toEqual([false, true]);
  for (const Order of attempts.slice(0, results.length)) {
    const [line] = Order.parse({ lines: [{}] }).lines;
    expect(() => (line.qty = 0.5)).toThrow('qty');
    expect(() => (line.qty = 9)).toThrow('small');
  }
});
