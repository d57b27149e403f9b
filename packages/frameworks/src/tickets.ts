// What the three apps share for their routes with DTOs.
import { dtoOf, has, Model, model, patch } from 'antlers';
import * as z from 'zod';

@model
class Seat extends Model<Seat, 'row'> {
  @has({ isa: z.int().min(1), required: true }) row!: number;
  @has({ isa: z.enum(['left', 'right']), default: 'left' }) side!: 'left' | 'right';
}

@model
class Ticket extends Model<Ticket, 'day' | 'seat', { id: { is: 'ro' }; pin: { is: 'wo' } }> {
  @has({ is: 'ro', isa: z.int(), default: 1 }) readonly id!: number;
  @has({ isa: z.date(), required: true }) day!: Date;
  @has({ isa: Seat, required: true, owns: true }) seat!: Seat;
  @has({ is: 'wo', isa: z.string().length(4) }) pin: string | undefined;
}

const settable = { day: true, seat: true, pin: true } as const;
export const NewTicket = dtoOf(Ticket).pick(settable);
export const TicketChanges = dtoOf(Ticket, { io: 'patch' }).pick(settable);
export const TicketJson = dtoOf(Ticket, { io: 'output' });

export const openTicket = (body: z.infer<typeof NewTicket>) => TicketJson.parse(Ticket.parse(body));

export function changeTicket(body: z.infer<typeof TicketChanges>) {
  const stored = new Ticket({ day: new Date(0), seat: { row: 1, side: 'right' } });
  return TicketJson.parse(patch(stored, body));
}
