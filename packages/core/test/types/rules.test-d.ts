import { define, has, type InvariantIssue, invariant, Model, meta, model } from 'antlers';
import { expectTypeOf } from 'vitest';
import * as z from 'zod';

const Status = z.enum(['draft', 'sent', 'paid']);
type Status = z.infer<typeof Status>;

@model
export class Invoice extends Model<Invoice, never> {
  @has({ isa: Status, default: 'draft', transitions: { draft: ['sent'], sent: ['paid'] } }) accessor status!: Status;
  @has({ isa: z.int(), default: 1, transitions: { 1: [2] } }) accessor step!: number;
  @has({ isa: z.boolean(), transitions: { false: [true] } }) done?: boolean;
  @has({ isa: z.int(), default: 0, lockedWhen: (self) => self.status !== 'draft' }) accessor total!: number;
  @has({ isa: z.string(), default: '', lockedWhen: 'isPaid' }) accessor memo!: string;

  // @ts-expect-error: no such state to come from
  @has({ isa: Status, default: 'draft', transitions: { drfat: ['sent'] } }) accessor wrongSource!: Status;
  // @ts-expect-error: no such state to go to
  @has({ isa: Status, default: 'draft', transitions: { draft: ['snet'] } }) accessor wrongTarget!: Status;
  // @ts-expect-error: no such method
  @has({ isa: z.int(), default: 0, lockedWhen: 'isPiad' }) accessor wrongName!: number;
  // @ts-expect-error: no such state to compare with
  @has({ isa: z.int(), default: 0, lockedWhen: (self) => self.status === 'lost' }) accessor wrongTest!: number;

  isPaid(): boolean {
    return this.status === 'paid';
  }

  @invariant() *affordable() {
    if (this.total > 5) yield { message: 'Too much', path: ['total'], params: { over: this.total - 5 } };
  }
  @invariant() explained(): InvariantIssue[] {
    return this.memo ? [] : [{ message: 'Explain it', path: 'memo' }];
  }
  // @ts-expect-error: a boolean needs a message
  @invariant() positive(): boolean {
    return this.total > 0;
  }
  // @ts-expect-error: a string is no list of issues
  @invariant() worded(): string {
    return 'Too much';
  }
}

export const Defined = define(
  {
    status: { isa: Status, default: 'draft', transitions: { draft: ['sent'], sent: ['paid'] } },
    total: { isa: z.int(), default: 0, lockedWhen: (self) => self.status !== 'draft' },
  },
  { invariants: { small: { issues: (self) => (self.total > 5 ? [{ message: 'Too much', path: 'total' }] : []) } } },
);
expectTypeOf(new Defined().status).toEqualTypeOf<Status>();
expectTypeOf(new Defined().total).toEqualTypeOf<number>();
expectTypeOf(meta(Defined).attribute('total')?.lockedWhen?.(new Defined())).toEqualTypeOf<boolean | undefined>();

// @ts-expect-error: no such state to come from
define({ status: { isa: Status, transitions: { draft: ['sent'], snet: ['paid'] } } });
// @ts-expect-error: no such state to go to
define({ status: { isa: Status, transitions: { draft: ['snet'] } } });
// @ts-expect-error: no such attribute
define({ total: { isa: z.int(), lockedWhen: (self) => self.staus === 'paid' } });
// @ts-expect-error: a boolean is no list of issues
define({ total: { isa: z.int() } }, { invariants: { small: { issues: () => true } } });
