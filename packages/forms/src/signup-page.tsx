import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { schemaOf } from 'antlers';
import type { ReactElement } from 'react';
import { useForm } from 'react-hook-form';
import * as z from 'zod';
import { Signup } from './signup.js';

z.config(z.locales.de());

const LABELS = { name: 'Name', born: 'Geburtstag', password: 'Passwort', confirm: 'Passwort wiederholen' };

type Fields = Partial<Record<keyof typeof LABELS, string>>;

// A model takes any input, and react-hook-form wants to be told which it will get.
const resolver = standardSchemaResolver(schemaOf(Signup) as z.ZodType<Signup, Fields>);

/** An empty field has no value, so that it is missing and not too short. */
const setValueAs = (text: string): string | undefined => text || undefined;

export function SignupPage({ onSignup }: { onSignup: (signup: Signup) => void }): ReactElement {
  const { register, handleSubmit, formState } = useForm({ resolver });
  return (
    <form onSubmit={handleSubmit(onSignup)}>
      {(Object.keys(LABELS) as (keyof typeof LABELS)[]).map((key) => (
        <label key={key}>
          {LABELS[key]}
          <input {...register(key, { setValueAs })} />
          <output>{formState.errors[key]?.message}</output>
        </label>
      ))}
      <button type="submit">Anmelden</button>
    </form>
  );
}
