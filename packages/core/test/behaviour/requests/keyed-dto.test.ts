import { componentsOf, define, dtoOf, patch, schemaOf, ValidationError } from 'antlers';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { abc, holderOf, Line, lineClass, lines, owning, placesOf } from './support.js';

const patchDtoOf = (isa, owns = true) => dtoOf(holderOf(isa, { owns }), { io: 'patch' });

function refusalOf(dto, value) {
  const { error } = dto.safeParse({ value });
  return error ? placesOf(ValidationError.from(error).issues) : [];
}

const Served = lineClass({ isa: z.bigint(), initArg: null });

describe('the patch DTO of an owned list of keyed models', () => {
  it.each([
    ['an array', lines.max(2)],
    ['a set', z.set(schemaOf(Line))],
    ['a tuple', z.tuple([schemaOf(Line), schemaOf(Line)])],
    ['a union', z.union([z.string(), lines])],
    ['a transform', lines.transform((list) => list).optional()],
    ['an object', z.object({ list: lines }), (list) => ({ list })],
  ])(
    'takes a part of a member that has a key, and the whole of any other, in %s',
    (_name, isa, wrap = (list) => list) => {
      const dto = patchDtoOf(isa);
      const value = wrap([{ id: 'b', quantity: 2 }, { sku: 'New' }]);
      expect(dto.parse({ value })).toEqual({ value });
      const at = Array.isArray(value) ? 'value' : 'value.list';
      expect(refusalOf(dto, wrap([{ id: 'b', quantity: 0 }, { quantity: 2 }]))).toEqual([
        `${at}.0.quantity invalid`,
        `${at}.1.sku required`,
      ]);
    },
  );

  it('keeps the sizes of the list, and gives what patch takes', () => {
    const order = owning(lines.min(1), abc());
    const dto = dtoOf(order.constructor, { io: 'patch' }).pick({ value: true });
    expect(refusalOf(dto, [])).toEqual(['value invalid']);
    expect(patch(order, dto.parse({ value: [{ id: 'c' }] })).value.map(({ sku }) => sku)).toEqual(['C']);
  });

  it('takes only whole members where patch does', () => {
    expect(refusalOf(patchDtoOf(lines, false), [{ id: 'b' }])).toEqual(['value.0.sku required']);
    expect(refusalOf(patchDtoOf(z.array(lines)), [[{ id: 'b' }]])).toEqual(['value.0.0.sku required']);
    expect(refusalOf(dtoOf(holderOf(lines, { owns: true })), [{ id: 'b' }])).toEqual(['value.0.sku required']);
  });

  it('takes a member of a union without its tag, if it has a key', () => {
    const [Item, Note] = ['item', 'note'].map((kind) =>
      lineClass({ json: `${kind}Id` }, { kind: { isa: z.literal(kind), required: true } }),
    );
    const dto = patchDtoOf(z.array(z.discriminatedUnion('kind', [schemaOf(Item), schemaOf(Note)])));
    expect(
      refusalOf(dto, [
        { noteId: 'n', quantity: 2 },
        { kind: 'item', sku: 'A' },
      ]),
    ).toEqual([]);
    expect(refusalOf(dto, [{ noteId: 'n', quantity: 0 }, { sku: 'A' }])).toEqual([
      'value.0.quantity invalid',
      'value.1.kind invalid',
    ]);
  });

  it('describes both forms of a member, and a key that the server gives', () => {
    const dto = patchDtoOf(z.array(schemaOf(Served)));
    expect(refusalOf(dto, [{ id: '7' }])).toEqual([]);
    const [kept, added] = z.toJSONSchema(dto, { io: 'input' }).properties.value.anyOf[0].items.anyOf;
    expect([kept.required, added.required]).toEqual([['id'], ['sku']]);
    expect([kept.properties.id.type, kept.properties.id.readOnly, added.properties.id.readOnly]).toEqual([
      'string',
      undefined,
      true,
    ]);
  });

  it('refers to the components of a recursive class', () => {
    const Task = define(
      {
        id: { key: true, isa: z.int() },
        title: { isa: z.string(), required: true },
        parts: { isa: () => z.array(schemaOf(Task)), owns: true, default: () => [] },
      },
      { name: 'Task' },
    );
    const TaskPatch = dtoOf(Task, { io: 'patch' });
    expect(TaskPatch.safeParse({ parts: [{ id: 1, parts: [{ id: 2 }] }] }).success).toBe(true);
    const { schemas } = componentsOf({ Task, TaskPatch });
    expect(schemas.TaskPatch.properties.parts.items.anyOf).toEqual([
      { $ref: '#/components/schemas/TaskPatch', type: 'object', required: ['id'] },
      { $ref: '#/components/schemas/Task' },
    ]);
  });
});
