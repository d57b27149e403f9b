/** What fixtures/scenario prints on every platform. */
export const expectedReport = {
  built: [true, 1],
  refused: ['required', 'invalid', 'AccessError', 'invariant'],
  triggered: 2,
  role: ['12 EUR', true, true],
  revived: [true, true, true],
  copy: { currency: 'EUR', placed: '1970-01-01T00:00:00.000Z', lines: [{ amount: 5 }, { amount: 7 }], lineCount: 2 },
  codeGeneration: true,
};
