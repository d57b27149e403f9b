// One aggregate as three releases of a program have it. It takes the library, so that any release of that can run it.

export function releasesOf({ define, schemaOf }, z) {
  const invoiceOf = (sku, lineOptions, attributes, options) => {
    const Line = define(
      { sku: { isa: sku, required: true }, price: { isa: z.bigint(), default: 0n } },
      { name: 'Line', ...lineOptions },
    );
    return define(
      {
        id: { is: 'ro', isa: z.string().trim().toLowerCase(), required: true },
        issued: { isa: z.date() },
        state: { isa: z.enum(['draft', 'paid']).catch('draft') },
        extras: { isa: z.unknown(), owns: true },
        lines: { isa: z.array(schemaOf(Line)), owns: true, default: () => [] },
        ...attributes,
      },
      { name: 'Invoice', ...options },
    );
  };
  const discountCents = { isa: z.int(), default: 0 };
  const renaming = { 2: ({ discount, ...row }) => ({ ...row, discountCents: discount * 100 }) };
  return [
    () => invoiceOf(z.string(), {}, { discount: { isa: z.int(), default: 0 } }),
    // A rename.
    () => invoiceOf(z.string(), {}, { discountCents }, { migrations: renaming }),
    // A new required attribute, and a tightened rule in the nested model.
    () =>
      invoiceOf(
        z.string().regex(/^[A-Z]+$/),
        { migrations: { 20270301: (line) => ({ ...line, sku: line.sku.toUpperCase() }) } },
        { discountCents, currency: { isa: z.enum(['EUR', 'USD']), required: true } },
        { migrations: { ...renaming, 3: (row) => ({ ...row, currency: 'EUR' }) } },
      ),
  ];
}

/** The arguments that every release takes. */
export const argumentsWith = (sku) => ({
  id: ' INV-1 ',
  issued: new Date(Date.UTC(2026, 0, 2, 3, 4, 5, 6)),
  state: 'lost',
  extras: { notes: ['é', null, { n: 1.5 }] },
  lines: [{ sku, price: 2n ** 53n + 1n }],
});
