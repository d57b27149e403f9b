import { has, invariant, Model, model, Role, role, withRoles } from 'antlers';
import * as z from 'zod';

const DAY = 24 * 60 * 60 * 1000;

@role({ name: 'Stay' })
abstract class Stay extends Role<Stay, 'arrival' | 'departure'> {
  @has({ isa: z.date('Pick a day'), required: true })
  accessor arrival!: Date;

  @has({ isa: z.date('Pick a day'), required: true })
  accessor departure!: Date;

  nights(): number {
    return Math.round((this.departure.getTime() - this.arrival.getTime()) / DAY);
  }

  @invariant('Departure must be after arrival')
  lastsANight(): boolean {
    return this.nights() >= 1;
  }
}

@model({ name: 'Booking' })
export class Booking extends withRoles(Model<Booking, 'firstName' | 'lastName' | 'email', { name: null }>, Stay) {
  @has({ isa: z.string().trim().min(1, 'Enter a first name'), required: true, trigger: 'updateName' })
  accessor firstName!: string;

  @has({ isa: z.string().trim().min(1, 'Enter a last name'), required: true, trigger: 'updateName' })
  accessor lastName!: string;

  @has({ isa: z.email('Enter an email address'), required: true })
  accessor email!: string;

  @has({ isa: z.int('Enter a whole number').min(1, 'Someone has to come').max(6, 'The cabin sleeps six'), default: 2 })
  accessor guests!: number;

  @has({ is: 'ro', isa: z.string(), initArg: null, writer: 'setName' })
  accessor name!: string;
  declare setName: (name: string) => void;

  updateName(): void {
    this.setName(`${this.firstName} ${this.lastName}`);
  }
}
