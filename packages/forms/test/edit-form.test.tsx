// @vitest-environment happy-dom
import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { define, jsonOf, patch, patchSchemaOf, schemaOf } from 'antlers';
import { act } from 'react';
import { createRoot } from 'react-dom/client';
import { useForm } from 'react-hook-form';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';

Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });

class Line extends define({
  id: { key: true, isa: z.int(), required: true },
  qty: { isa: z.int().min(1, 'Too few'), required: true },
}) {}

class Order extends define(
  {
    title: { isa: z.string().min(1, 'Give it a title'), required: true },
    lines: { isa: z.array(schemaOf(Line)), owns: true, required: true },
  },
  {
    invariants: {
      'Over the limit': { holds: (self) => self.lines.reduce((sum, line) => sum + line.qty, 0) <= 10, path: 'lines' },
      'No drafts': (self) => self.title !== 'Draft',
    },
  },
) {}

function EditForm({ order }: { order: Order }) {
  const { register, handleSubmit, formState } = useForm({
    defaultValues: jsonOf(order),
    resolver: standardSchemaResolver(patchSchemaOf(order)),
  });
  const { title, lines, root } = formState.errors;
  return (
    <form onSubmit={handleSubmit((body) => patch(order, body))}>
      <input {...register('title')} />
      <input {...register('lines.0.qty', { valueAsNumber: true })} />
      <output>{[title, lines?.[0]?.qty, lines?.root, root].flatMap((error) => error?.message ?? []).join(', ')}</output>
    </form>
  );
}

/** Fills in the form, submits it, and gives the messages that it then shows. */
async function submit(order: Order, ...values: string[]): Promise<string | null | undefined> {
  const page = document.createElement('div');
  const root = createRoot(page);
  await act(async () => root.render(<EditForm order={order} />));
  await act(async () => {
    page.querySelectorAll('input').forEach((input, index) => {
      // React ignores a value that is set through the element's own setter.
      Reflect.set(HTMLInputElement.prototype, 'value', values[index], input);
      input.dispatchEvent(new Event('input', { bubbles: true }));
    });
    page.querySelector('form')?.dispatchEvent(new Event('submit', { bubbles: true, cancelable: true }));
  });
  const shown = page.querySelector('output')?.textContent;
  await act(async () => root.unmount());
  return shown;
}

describe("patchSchemaOf as react-hook-form's resolver", () => {
  const newOrder = () => new Order({ title: 'First', lines: [{ id: 1, qty: 1 }] });

  it.each([
    ['', '0', 'Give it a title, Too few'],
    ['', '11', 'Give it a title, Over the limit'],
    ['Draft', '2', 'No drafts'],
  ])('shows what is wrong with %j and %j, and leaves the model alone', async (title, qty, shown) => {
    const order = newOrder();
    expect([await submit(order, title, qty), order.toJSON()]).toEqual([shown, newOrder().toJSON()]);
  });

  it('hands a good edit to patch, which keeps the line', async () => {
    const order = newOrder();
    const [line] = order.lines;
    expect([await submit(order, 'Second', '4'), order.title, line?.qty]).toEqual(['', 'Second', 4]);
  });
});
