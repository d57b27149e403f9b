import {
  clone,
  has,
  isSet,
  jsonSchemaOf,
  Model,
  meta,
  model,
  ref,
  schemaOf,
  toObject,
  transaction,
  update,
} from 'antlers';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';

@model
class Line extends Model<Line> {
  @has() readonly kind!: 'line';
  @has() accessor quantity!: number;
}

@model
class Order extends Model<Order> {
  @has() readonly kind!: 'order';
  @has() readonly id!: string;
  @has() accessor placed!: Date;
  @has() accessor lines!: Line[];
  @has() accessor bySku!: Map<string, Line>;
  @has() note?: string;

  renamed(id: string): this {
    expectTypeOf(isSet(this, 'note')).toBeBoolean();
    update(this, { note: 'renamed' });
    // @ts-expect-error `id` is readonly, for `this` too
    update(this, { id });
    // @ts-expect-error a misspelt key, for `this` too
    clone(this, { di: id });
    return clone(this, { id });
  }
}
declare const order: Order;

expectTypeOf(update(order, { lines: [{ quantity: 1 }], note: 'rush' })).toEqualTypeOf<Order>();
// @ts-expect-error `id` is readonly
update(order, { id: 'b' });
// @ts-expect-error a wrong value
update(order, { placed: 'today' });
// @ts-expect-error a misspelt key
update(order, { ntoe: 'rush' });

expectTypeOf(clone(order)).toEqualTypeOf<Order>();
expectTypeOf(clone(order, { id: 'b' })).toEqualTypeOf<Order>();
// @ts-expect-error a wrong value
clone(order, { id: 1 });

@model
class Tally extends Model<Tally> {
  @has() accessor count!: number;
  #step = 1;
  private limit = 9;
  protected floor = 0;

  next(): this {
    update(this, { count: this.floor });
    // @ts-expect-error a wrong value, in a class with private members too
    update(this, { count: 'one' });
    return clone(this, { count: Math.min(this.count + this.#step, this.limit) });
  }
}
expectTypeOf(update(new Tally(), { count: 1 })).toEqualTypeOf<Tally>();
// @ts-expect-error a misspelt key
clone(new Tally(), { cuont: 1 });

export function reset<T extends Tally>(tally: T): T {
  return update(tally, { count: 0 });
}

expectTypeOf(transaction(order, () => 1)).toBeNumber();
expectTypeOf(ref(order, 'placed').value).toEqualTypeOf<Date>();
// @ts-expect-error a misspelt name
ref(order, 'palced');
// @ts-expect-error a misspelt name
isSet(order, 'palced');

type PlainLine = { kind: 'line'; quantity: number };
expectTypeOf(toObject(order)).toEqualTypeOf<{
  kind: 'order';
  id: string;
  placed: Date;
  lines: PlainLine[];
  bySku: Map<string, PlainLine>;
  note?: string;
}>();

export const lineSchema = schemaOf(Line);
expectTypeOf(lineSchema).toExtend<z.ZodType<Line>>();
expectTypeOf(z.array(lineSchema.optional()).parse([])).toEqualTypeOf<(Line | undefined)[]>();
expectTypeOf(z.discriminatedUnion('kind', [lineSchema, schemaOf(Order)]).parse({})).toEqualTypeOf<Line | Order>();
expectTypeOf<NonNullable<(typeof lineSchema)['~standard']['types']>['output']>().toEqualTypeOf<Line>();
expectTypeOf(Line['~standard']).toExtend<z.core.$ZodStandardSchema<z.ZodType<Model>>>();
// @ts-expect-error not a model
schemaOf(Date);
// @ts-expect-error not a model
jsonSchemaOf(Date);

expectTypeOf(meta(Order).attribute('id')?.writer).toEqualTypeOf<string | undefined>();
meta(Order).addAttribute('total', { isa: z.number(), default: (self) => self.lines.length });
meta(Order).addModifier('before', 'note', function (this: Order, note: string) {
  this.renamed(note);
});
// @ts-expect-error a misspelt option
meta(Order).addAttribute('total', { iza: z.number() });
// @ts-expect-error no such kind
meta(Order).addModifier('instead', 'note', () => {});
for (const attribute of meta(Order).attributes) {
  // @ts-expect-error the records are frozen
  attribute.required = true;
}
