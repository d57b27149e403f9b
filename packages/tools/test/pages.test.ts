// @vitest-environment happy-dom
import '@angular/compiler';
import { Component, computed, createComponent, signal } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { transaction } from 'antlers';
import { useModel } from 'antlers/react';
import { act, createElement, StrictMode, useLayoutEffect } from 'react';
import { createRoot } from 'react-dom/client';
import { flushSync, mount, unmount } from 'svelte';
import { describe, expect, onTestFinished, test } from 'vitest';
import { createApp, nextTick } from 'vue';
import { follow } from '../recipes/follow.js';
import OrderPage from '../recipes/Order.svelte';
import { Line, Order } from '../recipes/order.js';
import { OrderView, order as reactiveOrder } from '../recipes/order-view.js';

import StatePage from './State.svelte';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

function ReactOrder({ order }) {
  const quantities = useModel(order, ({ lines }) => lines.map(({ qty }) => qty));
  const total = useModel(order, (each) => each.total);
  return [...quantities.map((qty, key) => createElement('i', { key }, qty)), createElement('b', { key: 'b' }, total)];
}

function Filling({ order }) {
  useLayoutEffect(() => void order.lines.push(new Line()), [order]);
  return createElement(ReactOrder, { order });
}

async function renderReact(target, element) {
  const root = createRoot(target);
  await act(async () => root.render(element));
  onTestFinished(() => act(async () => root.unmount()));
}

let pages = 0;

/** `source` stands for an input, which needs Angular's own build. */
async function renderAngular(hostElement, source) {
  @Component({
    selector: `order-${++pages}`,
    template: '@for (line of live().lines; track $index) {<i>{{ line.qty }}</i>}<b>{{ total() }}</b>',
  })
  class AngularOrder {
    live = follow(source);
    total = computed(() => this.live().total);
  }
  const app = await createApplication();
  onTestFinished(() => app.destroy());
  const page = createComponent(AngularOrder, { environmentInjector: app.injector, hostElement });
  app.attachView(page.hostView);
  return [page, (change) => app.whenStable(void change())];
}

/** Each shows an empty order in `target`. It gives the order, and a function that makes a change and lets the page settle. */
const frameworks = {
  async React(target) {
    const order = new Order();
    await renderReact(target, createElement(StrictMode, null, createElement(ReactOrder, { order })));
    return [order, (change) => act(async () => change())];
  },
  async Svelte(target) {
    const order = new Order();
    const page = flushSync(() => mount(OrderPage, { target, props: { order } }));
    onTestFinished(() => unmount(page));
    return [order, async (change) => flushSync(change)];
  },
  async Angular(target) {
    const order = new Order();
    const [, settle] = await renderAngular(target, signal(order));
    await settle(() => {});
    return [order, settle];
  },
  async Vue(target) {
    reactiveOrder.lines = [];
    const app = createApp(OrderView);
    app.mount(target);
    onTestFinished(() => app.unmount());
    return [reactiveOrder, async (change) => nextTick(void change())];
  },
};

const shownIn = (target) => [...target.children].map(({ textContent }) => textContent).join();

describe.each(Object.entries(frameworks))('%s', (_, show) => {
  test('shows the writes of an owned child, and no refused one', async () => {
    const target = document.createElement('div');
    const [order, settle] = await show(target);
    const shownAfter = async (change) => {
      await settle(change);
      return shownIn(target);
    };
    const refused = (change, message) => shownAfter(() => expect(change).toThrow(message));

    expect(shownIn(target)).toBe('0');
    expect(await shownAfter(() => order.lines.push(new Line(), new Line({ qty: 2 })))).toBe('1,2,3');
    expect(await shownAfter(() => order.lines[0].qty++)).toBe('2,2,4');
    expect(await refused(() => (order.lines[0].qty = 99), 'over the limit')).toBe('2,2,4');
    expect(await refused(() => (order.lines[0].qty = 0), 'qty')).toBe('2,2,4');
    expect(await refused(() => order.lines.push(new Line({ qty: 9 })), 'over the limit')).toBe('2,2,4');
    const fail = () => {
      order.lines.pop();
      throw new Error('stop');
    };
    expect(await refused(() => transaction(order, fail), 'stop')).toBe('2,2,4');
    expect(await shownAfter(() => order.lines[1].qty++)).toBe('2,3,5');
    expect(await shownAfter(() => order.lines.shift())).toBe('3,3');
  });
});

test('React shows a change that came between rendering and subscribing', async () => {
  const [target, order] = [document.createElement('div'), new Order()];
  await renderReact(target, createElement(Filling, { order }));
  expect(shownIn(target)).toBe('1,1');
});

test('Angular shows a change made before its effect ran, and follows another order', async () => {
  const [target, first, second] = [document.createElement('div'), new Order(), new Order({ lines: [{ qty: 5 }] })];
  const source = signal(first);
  const [page, settle] = await renderAngular(target, source);
  expect(page.instance.total()).toBe(0);
  await settle(() => first.lines.push(new Line()));
  expect(shownIn(target)).toBe('1,1');
  await settle(() => source.set(second));
  await settle(() => second.lines[0].qty++);
  expect(shownIn(target)).toBe('6,6');
});

test('a signal of Angular alone goes stale', () => {
  const order = signal(new Order());
  const total = computed(() => order().total);
  expect(total()).toBe(0);
  order().lines.push(new Line());
  expect([total(), order().total]).toEqual([0, 1]);
});

test('the $state of Svelte alone leaves the page stale', () => {
  const [target, order] = [document.createElement('div'), new Order()];
  const page = flushSync(() => mount(StatePage, { target, props: { given: order } }));
  onTestFinished(() => unmount(page));
  flushSync(() => order.lines.push(new Line()));
  expect([shownIn(target), order.total]).toEqual(['0', 1]);
});
