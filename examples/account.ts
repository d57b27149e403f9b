// A bank account. Its ledger is private, its balance follows from the ledger, and it can never be overdrawn
// beyond its limit, whichever way someone tries.
import { before, type ExactArgs, has, invariant, Model, model, transaction, writer } from 'antlers';
import * as z from 'zod';

const amount = z.int().positive();
const entry = z.object({ cents: z.int(), memo: z.string().min(1) }).readonly();
type Entry = z.infer<typeof entry>;

// Not exported, so no code outside this file can write the ledger or the status.
const setLedger = writer<Account, readonly Entry[]>();
const setStatus = writer<Account, Account['status']>();

/** The members that cannot be passed to the constructor. */
type AccountKeys = { status: { initArg: null; json: true }; ledger: { initArg: null }; balance: null };

@model
export class Account extends Model<Account, 'owner', AccountKeys> {
  @has({ is: 'ro', isa: z.string().trim().min(1), required: true })
  accessor owner!: string;

  /** How far below zero the balance may go, in cents. */
  @has({ isa: z.int().min(0), default: 0 })
  accessor overdraft!: number;

  @has({ is: 'ro', isa: z.enum(['open', 'closed']), default: 'open', initArg: null, json: true, writer: setStatus })
  accessor status!: 'open' | 'closed';

  @has({ is: 'ro', isa: z.array(entry).readonly(), default: () => [], initArg: null, writer: setLedger })
  accessor ledger!: readonly Entry[];

  @has({ dependsOn: ['ledger'], json: true })
  get balance(): number {
    return this.ledger.reduce((sum, { cents }) => sum + cents, 0);
  }

  @invariant('the balance must not go below the overdraft limit')
  covered(): boolean {
    return this.balance >= -this.overdraft;
  }

  @invariant('a closed account must be empty')
  settled(): boolean {
    return this.status === 'open' || this.balance === 0;
  }

  static open(args: ExactArgs<Account>, openingCents: number): Account {
    const account = Account.create(args);
    account.deposit(openingCents, 'Opening deposit');
    return account;
  }

  deposit(cents: number, memo = 'Deposit'): void {
    setLedger(this, [...this.ledger, { cents: amount.parse(cents), memo }]);
  }

  withdraw(cents: number, memo = 'Withdrawal'): void {
    setLedger(this, [...this.ledger, { cents: -amount.parse(cents), memo }]);
  }

  @before('ledger')
  refuseWhenClosed(): void {
    if (this.status === 'closed') throw new Error(`The account of ${this.owner} is closed`);
  }

  /** If either account refuses, both are as they were. */
  transferTo(other: Account, cents: number): void {
    transaction([this, other], () => {
      this.withdraw(cents, `To ${other.owner}`);
      other.deposit(cents, `From ${this.owner}`);
    });
  }

  close(): void {
    setStatus(this, 'closed');
  }
}
