import type { Booking } from './booking';

export const fields = [
  { name: 'firstName', label: 'First name', type: 'text' },
  { name: 'lastName', label: 'Last name', type: 'text' },
  { name: 'email', label: 'Email', type: 'email' },
  { name: 'guests', label: 'Guests', type: 'number' },
  { name: 'arrival', label: 'Arrival', type: 'date' },
  { name: 'departure', label: 'Departure', type: 'date' },
] as const;

/** What each input shows for a booking. */
export function textsOf(booking: Booking): Record<string, string> {
  const text = (value: unknown): string => (value instanceof Date ? value.toISOString().slice(0, 10) : String(value));
  return Object.fromEntries(fields.map(({ name }) => [name, text(booking[name])]));
}

export function typedValue({ type, value, valueAsNumber, valueAsDate }: HTMLInputElement): unknown {
  if (type === 'number') return valueAsNumber;
  return type === 'date' ? valueAsDate : value;
}
