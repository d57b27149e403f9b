import { define, jsonSchemaOf, schemaOf } from 'antlers';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { holderOf, messages, refusal, thrownBy } from './support.js';

describe('an abstract class as an isa', () => {
  const Shape = define({ name: { isa: z.string() } }, { name: 'Shape', abstract: true });
  const Circle = define({ radius: { isa: z.int() } }, { extends: Shape });
  const Holder = holderOf(z.array(schemaOf(Shape)));

  it('takes and writes instances of subclasses', () => {
    expect(Holder.parse({ value: [new Circle({ radius: 1 })] }).toJSON()).toEqual({ value: [{ radius: 1 }] });
    expect(jsonSchemaOf(Holder, { io: 'output' }).$defs.ShapeOutput).not.toHaveProperty('additionalProperties');
  });

  it('refuses plain data, and points to a union', async () => {
    const data = { value: [{ name: 'a' }] };
    for (const error of [
      refusal(Holder, data),
      (await Holder.safeParseAsync(data)).error,
      thrownBy(() => new Holder(data)),
    ]) {
      expect(messages(error)).toEqual([['0', expect.stringContaining('union')]]);
    }
    expect(jsonSchemaOf(Holder).$defs.Shape).toEqual({ not: {} });
  });
});
