// @vitest-environment happy-dom
import { schemaOf } from 'antlers';
import { act } from 'react';
import { createRoot } from 'react-dom/client';
import { describe, expect, it, vi } from 'vitest';
import * as z from 'zod';
import { Signup } from '../src/signup.js';
import { SignupPage } from '../src/signup-page.js';

Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });

type Fields = Record<string, string>;

const good = { name: 'Anna', born: '1990-05-01', password: 'a', confirm: 'a' };

const CASES: [string, Fields, Fields][] = [
  [
    'a rule, a date and a message of its own',
    { name: 'A', born: '30.02.1990' },
    {
      name: 'Zu klein: erwartet, dass string >=3 Zeichen hat',
      born: 'Ungültig: ISO-Datum',
      password: 'Bitte ein Passwort wählen',
    },
  ],
  [
    'a missing value',
    { born: good.born, password: 'a' },
    { name: 'Ungültige Eingabe: erwartet string, erhalten undefined' },
  ],
  ['an invariant', { ...good, confirm: 'b' }, { confirm: 'Die Passwörter sind verschieden' }],
];

/** Fills in the page and submits it. Gives the text beside each field that has any, and what was submitted. */
async function submit(fields: Fields): Promise<{ beside: Fields; submitted: unknown }> {
  const page = document.body.appendChild(document.createElement('div'));
  const onSignup = vi.fn();
  const root = createRoot(page);
  await act(async () => root.render(<SignupPage onSignup={onSignup} />));
  const inputs = [...page.querySelectorAll('input')];
  for (const input of inputs) {
    // React overrides the setter on the element, and would take the value for one that it knows.
    Reflect.set(HTMLInputElement.prototype, 'value', fields[input.name] ?? '', input);
    await act(async () => input.dispatchEvent(new Event('input', { bubbles: true })));
  }
  await act(async () => page.querySelector('button')?.click());
  const texts = inputs.map((input) => [input.name, input.nextElementSibling?.textContent]);
  await act(async () => root.unmount());
  return { beside: Object.fromEntries(texts.filter(([, text]) => text)), submitted: onSignup.mock.calls[0]?.[0] };
}

describe('through react-hook-form', () => {
  it.each(CASES)('the page shows, in German and beside its field, %s', async (_, fields, beside) => {
    expect(await submit(fields)).toEqual({ beside, submitted: undefined });
  });

  it('a good form gives an instance', async () => {
    const { beside, submitted } = await submit(good);
    expect(beside).toEqual({});
    expect(submitted).toBeInstanceOf(Signup);
    expect((submitted as Signup).born).toEqual(new Date(good.born));
  });
});

it.each(CASES)('flattenError lists, in German and by field, %s', (_, fields, beside) => {
  const fieldErrors = Object.fromEntries(Object.entries(beside).map(([key, message]) => [key, [message]]));
  const { error } = schemaOf(Signup).safeParse(fields);
  expect(error && z.flattenError(error)).toEqual({ formErrors: [], fieldErrors });
});
