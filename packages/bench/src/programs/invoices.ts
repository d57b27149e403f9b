import { type Attribute, type Shape, TAG } from './shapes.js';

const party: Shape = {
  name: 'Party_N',
  attributes: [
    { name: 'name_N', type: 'label' },
    { name: 'city_N', type: 'text' },
  ],
};

const row: Shape = {
  name: 'Row_N',
  attributes: [
    { name: 'product_N', type: 'label' },
    { name: 'quantity_N', type: 'count' },
    { name: 'price_N', type: 'count' },
  ],
};

function invoiceOf(partyShape: Shape, rowShape: Shape, more: Attribute[]): Shape {
  return {
    name: 'Invoice_N',
    attributes: [
      { name: 'reference_N', type: 'label' },
      { name: 'party_N', type: partyShape },
      { name: 'tags_N', type: 'label', list: 2 },
      { name: 'entries_N', type: rowShape, list: 8 },
      ...more,
    ],
    invariant: {
      holds: 'self.entries_N.reduce((total, each) => total + each.quantity_N * each.price_N, 0) <= 1_000_000',
      breach: 'Object.assign(row.entries_N[0], { quantity_N: 2000, price_N: 2000 })',
    },
  };
}

/** A party, two tags, eight rows and an invariant over the rows. */
export const invoice = invoiceOf(party, row, []);

const withMore = (shape: Shape, ...more: Attribute[]): Shape => ({
  ...shape,
  attributes: [...shape.attributes, ...more],
});
const id: Attribute = { name: 'id_N', type: 'uuid' };
const note: Attribute = { name: 'note_N', type: 'text', optional: true };

const card: Shape = {
  name: 'Card_N',
  attributes: [
    { name: TAG, type: 'card' },
    { name: 'holder_N', type: 'label' },
  ],
};

const transfer: Shape = {
  name: 'Transfer_N',
  attributes: [
    { name: TAG, type: 'transfer' },
    { name: 'account_N', type: 'text' },
  ],
};

/** The same, with an e-mail address, UUIDs, ISO dates, optional keys and a discriminated union. */
export const richInvoice = invoiceOf(withMore(party, id, { name: 'email_N', type: 'email' }), withMore(row, id, note), [
  id,
  note,
  { name: 'issued_N', type: 'day' },
  { name: 'due_N', type: 'day', optional: true },
  { name: 'payment_N', type: card, or: transfer },
]);
