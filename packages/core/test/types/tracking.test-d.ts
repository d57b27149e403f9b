import { define, has, Model, meta, model } from 'antlers';
import { expectTypeOf } from 'vitest';
import * as z from 'zod';

@model
export class Square extends Model<Square, never, { area: null; half: null }> {
  @has({ isa: z.int(), default: 1 }) accessor side!: number;

  @has({ dependsOn: 'auto' }) get area(): number {
    return this.side ** 2;
  }

  // @ts-expect-error A name goes in a list.
  @has({ dependsOn: 'side' }) get half(): number {
    return this.side / 2;
  }
}

export class Circle extends define({
  radius: { isa: z.number(), default: 1 },
  width: { isa: z.number(), lazy: true, dependsOn: 'auto', default: (self) => self.radius * 2 },
}) {}

expectTypeOf(new Circle().width).toEqualTypeOf<number>();

// @ts-expect-error It is the only word.
define({ width: { isa: z.number(), lazy: true, dependsOn: 'all', default: 1 } });

expectTypeOf(meta(Square).attribute('area')?.dependsOn).toEqualTypeOf<readonly string[] | undefined>();
expectTypeOf(meta(Square).attribute('area')?.tracked).toEqualTypeOf<boolean | undefined>();
