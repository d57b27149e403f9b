// @vitest-environment happy-dom
import { define, toObject } from 'antlers';
import { act } from 'react';
import { createRoot } from 'react-dom/client';
import { useForm } from 'react-hook-form';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';

Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });

class User extends define({ name: { isa: z.string(), required: true } }) {}

function NameForm({ defaultValues }: { defaultValues: { name?: string } }) {
  const { register, formState } = useForm({ defaultValues });
  return <input {...register('name')} data-dirty={formState.isDirty} />;
}

/** Types a new name into the form, and tells whether the form is then dirty. */
async function rename(defaultValues: { name?: string }): Promise<boolean> {
  const page = document.createElement('div');
  const root = createRoot(page);
  await act(async () => root.render(<NameForm defaultValues={defaultValues} />));
  const input = page.querySelector('input') as HTMLInputElement;
  await act(async () => {
    // React ignores a value that is set through the element's own setter.
    Reflect.set(HTMLInputElement.prototype, 'value', 'Bob', input);
    input.dispatchEvent(new Event('input', { bubbles: true }));
  });
  const isDirty = input.dataset.dirty === 'true';
  await act(async () => root.unmount());
  return isDirty;
}

describe("react-hook-form's defaultValues", () => {
  it('writes into a model, and is never dirty', async () => {
    const user = new User({ name: 'Ann' });
    expect([await rename(user), user.name]).toEqual([false, 'Bob']);
  });

  it('leaves the model alone when given toObject', async () => {
    const user = new User({ name: 'Ann' });
    expect([await rename(toObject(user)), user.name]).toEqual([true, 'Ann']);
  });
});
