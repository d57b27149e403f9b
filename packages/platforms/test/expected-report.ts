/** What fixtures/scenario prints on every platform. */
export const expectedReport = {
  built: [true, 1],
  refused: ['required', 'invalid', 'AccessError', 'invariant'],
  triggered: 2,
  role: ['12 EUR', true, true],
  revived: [true, true, true],
  copy: { currency: 'EUR', placed: '1970-01-01T00:00:00.000Z', lines: [{ amount: 5 }, { amount: 7 }], lineCount: 2 },
  tree: {
    observed: ['add items.1', 'replace items.0.count', 'replace tags', 'add stock.mug', 'replace due', 'replace due'],
    refused: ['invariant', 'invariant', 'invalid', 'invalid', 'invalid', 'invariant', 'AccessError'],
    restored: {
      items: [{ count: 3 }, { count: 2 }],
      tags: ['gift'],
      stock: [['mug', 4]],
      due: '2030-05-01T00:00:00.000Z',
    },
  },
  codeGeneration: true,
};
