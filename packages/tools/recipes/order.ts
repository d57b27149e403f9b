import { has, invariant, Model, model, schemaOf } from 'antlers';
import * as z from 'zod';

@model
export class Line extends Model<Line> {
  @has({ isa: z.int().min(1), default: 1 }) accessor qty!: number;
}

@model
export class Order extends Model<Order> {
  @has({ isa: z.array(schemaOf(Line)), owns: true, default: () => [] }) accessor lines!: Line[];
  @has({ dependsOn: 'auto' }) get total(): number {
    return this.lines.reduce((sum, line) => sum + line.qty, 0);
  }
  @invariant('over the limit') fits(): boolean {
    return this.total <= 10;
  }
}
