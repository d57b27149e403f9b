import { clone, observe, transaction, ValidationError } from 'antlers';
import { describe, expect, test } from 'vitest';
import { collectGarbageUntil } from '../../behaviour/integrity/support.js';
import { aborted, shops } from '../../behaviour/trees/support.js';

/** Each passes to `track` what must be collectable, and returns what stays alive. */
const scenarios = {
  'the former owner of a removed child': ({ Order }, track) => track(new Order({ lines: [{}] })).lines.pop(),
  'the former owner of a child whose list was replaced'({ Order }, track) {
    const order = track(new Order({ lines: [{}] }));
    const [line] = order.lines;
    order.lines = [];
    return line;
  },
  'the former owner of a cleared child': ({ Order }, track) => track(new Order({ spare: {} })).clearSpare(),
  'the former owner of a moved child'({ Order }, track) {
    const [from, to] = [track(new Order({ lines: [{}] })), new Order()];
    transaction([from, to], () => to.lines.push(from.lines.pop()));
    return to;
  },
  'a disposed owner'({ Order }, track) {
    const order = track(new Order({ lines: [{}] }));
    const [line] = order.lines;
    order[Symbol.dispose]();
    return line;
  },
  'an owner that was refused a child'({ Order, Line }, track) {
    const line = new Line({ qty: 101 });
    expect(() => track(new Order()).lines.push(line)).toThrow(ValidationError);
    return line;
  },
  'an owner whose taking of a child was undone'({ Order, Line }, track) {
    const [order, line] = [track(new Order()), new Line()];
    aborted(order, () => order.lines.push(line));
    return line;
  },
  'a removed child, while its former owner is observed'({ Order }, track) {
    const order = new Order({ lines: [{ tags: ['a'] }, {}] });
    const [lines, stop] = [order.lines, observe(order, () => {})];
    track(lines[0].tags).push('b');
    track(lines.shift());
    return [order, lines, stop];
  },
  'the original of a clone': ({ Order }, track) => clone(track(new Order({ lines: [{}] }))),
  'a stopped listener, and what it was told'({ Order }, track) {
    const order = new Order({ lines: [{}] });
    const stop = observe(
      order,
      track((changes) => track(changes)),
    );
    order.lines[0].qty = 2;
    stop();
    return [order, stop];
  },
  'the object of a stopped observer'({ Order }, track) {
    const order = track(new Order({ lines: [{}] }));
    const stop = observe(order, ignore);
    order.lines[0].qty = 2;
    stop();
    return stop;
  },
  'an observed object that nobody holds'({ Order }, track) {
    const order = track(new Order());
    observe(order, ignore);
    order.lines.push({});
  },
};

function ignore() {}

describe.each(shops)('with %s', (_style, shop) => {
  async function survivors(scenario) {
    const tracked = [];
    const classes = shop();
    const kept = scenario(classes, (value) => tracked.push(new WeakRef(value)) && value);
    await collectGarbageUntil(() => tracked.every((reference) => !reference.deref()));
    expect(tracked.length).toBeGreaterThan(0);
    return { alive: tracked.filter((reference) => reference.deref()).length, kept, classes };
  }

  test.each(Object.entries(scenarios))('nothing keeps %s', async (_name, scenario) => {
    expect((await survivors(scenario)).alive).toBe(0);
  });

  test('a child keeps its owner, whose rules do not depend on the collector', async () => {
    const { alive, kept } = await survivors(({ Order }, track) => track(new Order({ lines: [{}] })).lines[0]);
    expect(alive).toBe(1);
    expect(() => (kept.qty = 101)).toThrow('over the limit');
  });
});
