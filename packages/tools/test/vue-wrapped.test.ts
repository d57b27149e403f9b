// An owned collection that is given to Vue by itself, and not through its owner.
import { define, ValidationError } from 'antlers';
import { expect, test } from 'vitest';
import { effect, reactive, ref } from 'vue';
import * as z from 'zod';

const tags = z.array(z.string().min(1)).min(1);
const Order = define({ tags: { isa: tags, owns: true }, groups: { isa: z.object({ tags }), owns: true } });

test.each([
  ['ref', (order) => ref(order.tags).value],
  ['reactive state', (order) => reactive({ tags: order.tags }).tags],
  ['a wrapped object around it', (order) => ref(order.groups).value.tags],
])("a refused change of a list in %s leaves Vue's effects running", (_name, wrap) => {
  const list = wrap(new Order({ tags: ['a'], groups: { tags: ['a'] } }));
  const count = ref(0);
  const seen = [];
  effect(() => seen.push(count.value));
  for (const change of [() => list.push(''), () => list.unshift(''), () => list.pop(), () => list.splice(0)]) {
    expect(change).toThrow(ValidationError);
    count.value++;
  }
  expect(seen).toEqual([0, 1, 2, 3, 4]);
});
