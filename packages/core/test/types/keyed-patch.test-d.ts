import {
  checkPatch,
  define,
  dtoOf,
  has,
  type Issue,
  type JsonOf,
  Model,
  model,
  patch,
  patchSchemaOf,
  schemaOf,
} from 'antlers';
import { expectTypeOf } from 'vitest';
import * as z from 'zod';

const Line = define({
  serial: { key: true, isa: z.bigint(), json: 'ref' },
  sku: { isa: z.string(), required: true },
  qty: { isa: z.int(), default: 1 },
});
const Order = define({
  lines: { isa: z.array(schemaOf(Line)), owns: true },
  box: { isa: z.object({ at: z.date(), spare: z.set(schemaOf(Line)) }), owns: true },
});
const order = new Order();

patch(order, { lines: [{ ref: '1', qty: 2 }, { sku: 'new' }], box: { spare: [{ ref: '2' }] } });
patch(order, dtoOf(Order, { io: 'patch' }).parse({}));
// @ts-expect-error A member without a key is new, and has to be complete.
patch(order, { lines: [{ qty: 2 }] });
// @ts-expect-error A key has its JSON form.
patch(order, { lines: [{ ref: 1 }] });
// @ts-expect-error Only a patch has partial members.
({ lines: [{ ref: '1' }] }) satisfies JsonOf<typeof order>;

@model
class Task extends Model<Task, 'title'> {
  @has({ key: true, isa: z.string() }) accessor id!: string;
  @has({ isa: z.string(), required: true }) accessor title!: string;
}

@model
class Note extends Model<Note, 'text', { code: { key: true } }> {
  @has({ key: true, isa: z.int() }) accessor code!: number;
  @has({ isa: z.string(), required: true }) accessor text!: string;
}

@model
class Project extends Model<Project, never> {
  @has({ isa: z.array(schemaOf(Task)), owns: true, default: () => [] }) accessor tasks!: Task[];
  @has({ isa: z.array(schemaOf(Note)), owns: true, default: () => [] }) accessor notes!: Note[];
}
const project = new Project();

patch(project, { tasks: [{ id: 'b' }, { title: 'New' }], notes: [{ code: 1 }] });
({ notes: [{ code: 1 }] }) satisfies JsonOf<Project, 'patch'>;
// @ts-expect-error A member without a key is new, and has to be complete.
patch(project, { notes: [{}] });
// Where the header states no key, what a DTO gives is typed as before.
expectTypeOf<NonNullable<JsonOf<Project, 'patch'>['tasks']>[number]['title']>().toEqualTypeOf<string>();

expectTypeOf(checkPatch(project, { tasks: [{ id: 'b' }] })).toEqualTypeOf<Issue[]>();
// @ts-expect-error An unknown key.
checkPatch(project, { task: [] });
expectTypeOf(patchSchemaOf(project)['~standard'].types?.output).toEqualTypeOf<JsonOf<Project, 'patch'> | undefined>();
