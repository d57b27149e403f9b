import { AccessError, update } from 'antlers';
import { describe, expect, test } from 'vitest';
import { Account } from '../../../../../examples/account.js';
import { Booking, Room } from '../../../../../examples/booking.js';
import { issuesOf } from './support.js';

describe('the account', () => {
  test('its balance follows its ledger', () => {
    const account = Account.open({ owner: ' Ann ' }, 1000);
    account.withdraw(300, 'Rent');
    expect(account.ledger.at(-1)).toEqual({ cents: -300, memo: 'Rent' });
    expect(account.toJSON()).toEqual({ owner: 'Ann', overdraft: 0, status: 'open', balance: 700 });
  });

  test('can be overdrawn neither by a withdrawal nor by lowering the limit', () => {
    const account = Account.open({ owner: 'Ann', overdraft: 500 }, 100);
    account.withdraw(600);
    expect(issuesOf(() => account.withdraw(1))).toEqual(['invariant']);
    expect(issuesOf(() => (account.overdraft = 499))).toEqual(['invariant']);
    expect([account.balance, account.overdraft, account.ledger.length]).toEqual([-500, 500, 2]);
  });

  test('its money cannot be set from outside', () => {
    const account = Account.open({ owner: 'Ann' }, 100);
    const ledger = [{ cents: 1e6, memo: 'Gift' }];
    expect(() => (account.balance = 1e6)).toThrow(AccessError);
    expect(() => update(account, { ledger })).toThrow(AccessError);
    expect(() => account.ledger.push(...ledger)).toThrow(TypeError);
    expect(() => (account.ledger[0].cents = 1e6)).toThrow(TypeError);
    expect(() => account.withdraw(-1e6)).toThrow();
    expect(issuesOf(() => new Account({ owner: 'Eve', ledger }))).toEqual(['unknown at ledger']);
    expect([account.balance, Account.parse({ owner: 'Eve', balance: 1e6 }).balance]).toEqual([100, 0]);
  });

  test('a transfer happens on both sides or on neither', () => {
    const [ann, bob] = [Account.open({ owner: 'Ann' }, 100), new Account({ owner: 'Bob' })];
    const closed = new Account({ owner: 'Cy' });
    closed.close();
    ann.transferTo(bob, 60);
    expect(() => ann.transferTo(bob, 60)).toThrow(/overdraft limit/);
    expect(() => ann.transferTo(closed, 10)).toThrow(/closed/);
    expect([ann.balance, bob.balance, closed.balance, ann.ledger.length]).toEqual([40, 60, 0, 2]);
  });

  test('closes only when it is empty', () => {
    const account = Account.open({ owner: 'Ann' }, 100);
    expect(() => account.close()).toThrow(/must be empty/);
    account.withdraw(100);
    account.close();
    expect(account.status).toBe('closed');
  });
});

describe('the booking', () => {
  const book = () =>
    new Booking({
      room: { beds: 2, centsPerNight: 9000 },
      arrival: '2030-02-26',
      departure: '2030-03-01',
      guests: ['Ann'],
    });

  test('its price follows the dates and the room', () => {
    const booking = book();
    expect(booking.totalCents).toBe(27_000);
    booking.departure = '2030-02-27';
    expect(booking.totalCents).toBe(9000);
    booking.room = new Room({ beds: 1, centsPerNight: 5000 });
    expect(booking.totalCents).toBe(5000);
  });

  test('one date cannot pass the other, but both can move together', () => {
    const booking = book();
    expect(() => (booking.arrival = '2030-03-08')).toThrow(/departure must be after arrival/);
    expect(issuesOf(() => (booking.arrival = '2030-02-30'))).toEqual(['invalid at arrival']);
    booking.postpone(10);
    expect([booking.arrival, booking.departure, booking.nights]).toEqual(['2030-03-08', '2030-03-11', 3]);
  });

  test('there is always a guest, and a bed for each', () => {
    const booking = book();
    expect(issuesOf(() => booking.dropLastGuest())).toEqual(['invalid at guests']);
    booking.addGuest(' Bob ');
    expect(() => booking.addGuest('Cy')).toThrow(/must have a bed/);
    expect(() => (booking.room = new Room({ beds: 1, centsPerNight: 5000 }))).toThrow(/must have a bed/);
    expect([booking.guests, booking.room.beds]).toEqual([['Ann', 'Bob'], 2]);
  });

  test('a repeat is a booking of its own', () => {
    const booking = book();
    const repeat = booking.repeatIn(1);
    repeat.addGuest('Bob');
    expect(repeat.reference).not.toBe(booking.reference);
    expect([repeat.arrival, booking.arrival, booking.guests]).toEqual(['2030-03-05', '2030-02-26', ['Ann']]);
  });

  test('survives JSON, and takes no price from it', () => {
    const booking = book();
    const copy = Booking.parse({ ...JSON.parse(JSON.stringify(booking)), totalCents: 1 });
    expect(copy).toEqual(booking);
    expect(copy.totalCents).toBe(27_000);
  });
});
