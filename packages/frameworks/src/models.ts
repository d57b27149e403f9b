import { has, invariant, Model, model, schemaOf } from 'antlers';
import * as z from 'zod';

@model
export class Line extends Model<Line> {
  @has({ isa: z.string().min(1), required: true }) sku!: string;
  @has({ isa: z.int().positive(), default: 1 }) quantity!: number;
  @has({ isa: z.bigint().nonnegative(), required: true, json: 'unit_cents' }) unitCents!: bigint;
}

/** Stands for a rule that needs a database. */
const isLiveCoupon = async (code: string): Promise<boolean> => code.startsWith('LIVE-');

@model
export class Order extends Model<Order> {
  @has({ isa: z.date(), required: true, json: 'placed_at' }) placedAt!: Date;
  @has({ isa: z.date(), json: 'due_at' }) dueAt?: Date;
  @has({ isa: z.array(schemaOf(Line)).min(1), required: true }) lines!: Line[];
  @has({ isa: z.set(z.string()), default: () => new Set() }) tags!: Set<string>;
  @has({ is: 'wo', isa: z.string().refine(isLiveCoupon, 'has expired') }) coupon?: string;

  @has({ isa: z.bigint(), json: true, dependsOn: ['lines'] })
  get total(): bigint {
    return this.lines.reduce((sum, line) => sum + line.unitCents * BigInt(line.quantity), 0n);
  }

  @invariant('an order cannot be due before it is placed')
  dueAfterPlaced(): boolean {
    return !this.dueAt || this.dueAt >= this.placedAt;
  }
}

@model
export class Category extends Model<Category> {
  @has({ isa: z.string(), required: true }) name!: string;
  @has({ isa: () => z.array(schemaOf(Category)), default: () => [] }) children!: Category[];
}

/** A query string holds only text, so each conversion is spelt out. */
@model
export class Search extends Model<Search> {
  @has({ isa: z.coerce.number().int().min(1), default: 1 }) page!: number;
  @has({ isa: z.stringbool(), default: false }) paid!: boolean;
  @has({ isa: z.date() }) since?: Date;
}
