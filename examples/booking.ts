// A hotel booking. The dates stay in order, the guests fit the room, and the price is never out of date.
import { clone, has, invariant, Model, model, update } from 'antlers';
import * as z from 'zod';

const DAY = 24 * 60 * 60 * 1000;

/** Days are ISO strings and not `Date`s, which could be changed in place. */
const day = z.iso.date();
const addDays = (from: string, days: number): string =>
  new Date(Date.parse(from) + days * DAY).toISOString().slice(0, 10);

@model
export class Room extends Model<Room, 'beds' | 'centsPerNight'> {
  @has({ is: 'ro', isa: z.int().positive(), required: true })
  accessor beds!: number;

  @has({ is: 'ro', isa: z.int().positive(), required: true })
  accessor centsPerNight!: number;
}

@model
export class Booking extends Model<Booking, 'room' | 'arrival' | 'departure' | 'guests'> {
  @has({ is: 'ro', isa: z.uuid(), default: () => crypto.randomUUID() })
  accessor reference!: string;

  @has({ isa: Room, required: true })
  accessor room!: Room;

  @has({ isa: day, required: true })
  accessor arrival!: string;

  @has({ isa: day, required: true })
  accessor departure!: string;

  @has({
    is: 'ro',
    isa: z.array(z.string().trim().min(1)).min(1).readonly(),
    required: true,
    trait: 'array',
    handles: { addGuest: 'push', dropLastGuest: 'pop' },
  })
  accessor guests!: readonly string[];
  declare addGuest: (name: string) => number;
  declare dropLastGuest: () => string;

  @has({ dependsOn: ['arrival', 'departure'] })
  get nights(): number {
    return (Date.parse(this.departure) - Date.parse(this.arrival)) / DAY;
  }

  @has({ dependsOn: ['nights', 'room'], json: true })
  get totalCents(): number {
    return this.nights * this.room.centsPerNight;
  }

  @invariant('departure must be after arrival')
  lastsANight(): boolean {
    return this.nights > 0;
  }

  @invariant('every guest must have a bed')
  fitsTheRoom(): boolean {
    return this.guests.length <= this.room.beds;
  }

  /** Moves both dates in one step. One at a time, the arrival could pass the departure. */
  postpone(days: number): void {
    update(this, this.#datesIn(days));
  }

  /** The same stay some weeks later, as a booking of its own. */
  repeatIn(weeks: number): Booking {
    return clone(this, { reference: crypto.randomUUID(), ...this.#datesIn(7 * weeks) });
  }

  #datesIn(days: number): { arrival: string; departure: string } {
    return { arrival: addDays(this.arrival, days), departure: addDays(this.departure, days) };
  }
}
