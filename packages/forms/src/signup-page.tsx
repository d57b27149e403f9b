import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { schemaOf } from 'antlers';
import type { ReactElement } from 'react';
import { useForm } from 'react-hook-form';
import * as z from 'zod';
import { Signup } from './signup.js';

z.config(z.locales.de());

const LABELS = { name: 'Name', born: 'Geburtstag', password: 'Passwort', confirm: 'Passwort wiederholen' };

/** An empty field has no value, so that it is missing and not too short. */
const setValueAs = (text: string): string | undefined => text || undefined;

export function SignupPage({ onSignup }: { onSignup: (signup: Signup) => void }): ReactElement {
  const { register, handleSubmit, formState } = useForm({ resolver: standardSchemaResolver(schemaOf(Signup)) });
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
