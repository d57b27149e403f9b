import { clone, define, transaction, update } from 'antlers';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { z } from 'zod';
import { collectGarbage } from '../behaviour/integrity/support.js';

function refuse() {
  throw new RangeError('refused');
}

function defineBox() {
  return define(
    {
      plain: { clearer: 'clearPlain' },
      watched: { trigger: (_self, value) => value?.refused && refuse() },
      list: { isa: z.array(z.any()), default: () => [], trait: 'array', handles: ['push', 'pop'] },
      view: { lazy: true, default: () => ({}), dependsOn: ['plain'] },
      ping: { trigger: (self, value) => (self.ping = value) },
    },
    { invariants: { 'must not be spoilt': (self) => !self.plain?.spoilt } },
  );
}

/** Each acts on a box that stays alive, and passes to `track` what must then be collectable. */
const scenarios = {
  'the old value, after a write with a trigger': (box, track) => {
    box.watched = track({});
    box.watched = 1;
  },
  'the old value and those in between, after a transaction': (box, track) => {
    box.plain = track({});
    transaction(box, () => {
      box.plain = track({});
      transaction(box, () => update(box, { plain: track({}), watched: track({}) }));
      update(box, { plain: 1, watched: 1 });
    });
  },
  'the new values, after a transaction that failed': (box, track) => {
    const change = () => [update(box, { plain: track({}) }), box.push(track({})), track(box.view), refuse()];
    expect(() => transaction(box, change)).toThrow(RangeError);
  },
  'a value that a trigger or an invariant refused': (box, track) => {
    expect(() => (box.watched = track({ refused: true }))).toThrow(RangeError);
    expect(() => (box.plain = track({ spoilt: true }))).toThrow(/spoilt/);
  },
  'the value in a trigger cycle': (box, track) => {
    expect(() => (box.ping = track({}))).toThrow(/ping/);
  },
  'what a trait or a clearer removed, and a dropped lazy value': (box, track) => {
    box.push(track({}));
    box.plain = track({});
    track(box.view);
    transaction(box, () => [box.pop(), box.clearPlain()]);
  },
  "a transaction's callback and result, and the changes of an update": (box, track) => {
    const callback = track(() => track({}));
    transaction(box, callback);
    update(box, track({ plain: 1 }));
  },
  'the object itself, after any transaction': (box, track) => {
    const [kept, undone] = [track(clone(box)), track(clone(box))];
    transaction(kept, () => update(kept, { plain: 1, watched: kept.view }));
    expect(() => transaction(undone, () => [undone.push(1), refuse()])).toThrow(RangeError);
  },
  'the original of a clone': (box, track) => {
    box.plain = clone(track(new box.constructor({ watched: 1 })));
  },
};

/** Errors are made and dropped in here, since their stack traces hold the receivers of the calls. */
function play(scenario, box) {
  const tracked = [];
  scenario(box, (value) => tracked.push(new WeakRef(value)) && value);
  return tracked;
}

async function survivorsOf(scenario) {
  const box = new (defineBox())();
  const tracked = play(scenario, box);
  await collectGarbage();
  expect(tracked.length).toBeGreaterThan(0);
  expect(box.list).toBeInstanceOf(Array);
  return tracked.filter((reference) => reference.deref()).length;
}

describe.each([
  ['generated', false],
  ['plain', true],
])('on the %s path, nothing retains', (_path, jitless) => {
  beforeEach(() => void z.config({ jitless }));
  afterEach(() => void z.config({ jitless: false }));

  test.each(Object.entries(scenarios))('%s', async (_what, scenario) => {
    expect(await survivorsOf(scenario)).toBe(0);
  });

  test('memory for each write, however many there are', async () => {
    const box = new (defineBox())();
    const heapAfter = async (rounds) => {
      for (let round = 0; round < rounds; round++) {
        transaction(box, () => [box.push(round), update(box, { plain: round, watched: box.view }), box.pop()]);
      }
      await collectGarbage();
      return process.memoryUsage().heapUsed;
    };
    const warm = await heapAfter(5_000);
    // One pointer kept per write would come to 3.2 MB.
    expect((await heapAfter(100_000)) - warm).toBeLessThan(1_000_000);
  });
});

test('a value that is still stored does survive', async () => {
  expect(await survivorsOf((box, track) => transaction(box, () => box.push(track({}))))).toBe(1);
});
