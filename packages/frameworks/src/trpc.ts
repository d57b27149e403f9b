import { initTRPC } from '@trpc/server';
import { schemaOf, ValidationError } from 'antlers';
import { z } from 'zod';
import { Order } from './models.js';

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
    placeByClass: t.procedure.input(Order).mutation(({ input }) => {
      received.push(input);
      return input;
    }),
  });
}
