import { initTRPC } from '@trpc/server';
import { schemaOf, ValidationError } from 'antlers';
import * as z from 'zod';
import { Order } from './models.js';
import { changeTicket, NewTicket, openTicket, TicketChanges, TicketJson } from './tickets.js';

const t = initTRPC.create({
  errorFormatter({ shape, error: { cause } }) {
    const issues = cause instanceof ValidationError || cause instanceof z.ZodError ? cause.issues : [];
    return { ...shape, data: { ...shape.data, paths: issues.map(({ path }) => path.join('.')) } };
  },
});

export function trpcRouter(received: unknown[]) {
  return t.router({
    place: t.procedure
      .input(schemaOf(Order))
      .output(schemaOf(Order))
      .mutation(({ input }) => {
        const order: Order = input;
        received.push(order);
        return order;
      }),
    open: t.procedure
      .input(NewTicket)
      .output(TicketJson)
      .mutation(({ input }) => openTicket(input)),
    change: t.procedure
      .input(TicketChanges)
      .output(TicketJson)
      .mutation(({ input }) => changeTicket(input)),
    placeByClass: t.procedure.input(Order).mutation(({ input }) => {
      received.push(input);
      return input;
    }),
  });
}
