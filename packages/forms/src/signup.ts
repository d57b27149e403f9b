import { define } from 'antlers';
import * as z from 'zod';

export const Signup = define(
  {
    name: { isa: z.string().min(3), required: true },
    born: { isa: z.date(), required: true },
    password: { isa: z.string('Bitte ein Passwort wählen'), required: true },
    confirm: { isa: z.string() },
  },
  {
    name: 'Signup',
    invariants: {
      'Die Passwörter sind verschieden': { holds: (self) => self.password === self.confirm, path: 'confirm' },
    },
  },
);

export type Signup = InstanceType<typeof Signup>;
