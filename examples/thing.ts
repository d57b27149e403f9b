import { before, has, Model, model } from 'antlers';
import * as z from 'zod';

/** Two names that can be written, and a third that follows them. */
@model
export class Thing extends Model<Thing, 'firstName' | 'lastName'> {
  @has({ is: 'rw', isa: z.string(), required: true, trigger: 'updateName' })
  accessor firstName!: string;

  @has({ is: 'rw', isa: z.string(), required: true, trigger: 'updateName' })
  accessor lastName!: string;

  @has({ is: 'ro', isa: z.string(), writer: '_setName' })
  accessor name!: string;
  declare private _setName: (name: string) => void;

  updateName(): void {
    this._setName(`${this.firstName} ${this.lastName}`);
  }

  // A modifier sees writes and not constructor arguments. A rule that always holds belongs in `isa`.
  @before('firstName')
  checkCapital(value: string): void {
    if (!/^\p{Lu}/u.test(value)) throw new Error('First name must begin with an uppercase letter');
  }
}
