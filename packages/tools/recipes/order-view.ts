import { defineComponent, h, reactive } from 'vue';
import { Order } from './order.js';

export const order = reactive(new Order());
export const OrderView = defineComponent(() => () => [
  order.lines.map((line) => h('i', line.qty)),
  h('b', order.total),
]);
