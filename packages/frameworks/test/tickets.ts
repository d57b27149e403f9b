export const newTicket = { day: '2030-05-01', seat: { row: 3 }, pin: '1234' };

export const openedTicket = { id: 1, day: '2030-05-01T00:00:00.000Z', seat: { row: 3, side: 'left' } };
