// Every rule of the planner is here. The components only show what these classes allow.
import { byKey, has, invariant, Model, model, ownerOf, schemaOf, transaction } from 'antlers';
import * as z from 'zod';

const Status = z.enum(['todo', 'doing', 'done']);
type Status = z.infer<typeof Status>;

export const STATUS_NAMES: Record<Status, string> = { todo: 'To do', doing: 'Doing', done: 'Done' };
export const TRANSITIONS: Record<Status, Status[]> = { todo: ['doing'], doing: ['todo', 'done'], done: ['doing'] };

const Name = z.string().trim().min(1, 'Give it a name').max(80, 'Use at most 80 characters');
const Hours = z.int('Give a whole number of hours').min(0, 'Hours cannot be negative');
const newId = (): string => crypto.randomUUID();

@model({ name: 'Person' })
export class Person extends Model<Person, 'name'> {
  @has({ key: true, isa: z.string(), default: newId }) accessor id!: string;
  @has({ isa: Name, required: true }) accessor name!: string;
}

@model({
  name: 'Task',
  // Version 1 had a checkbox in place of the status.
  migrations: { 2: ({ done, ...row }) => ({ ...row, status: done ? 'done' : 'todo' }) },
})
export class Task extends Model<Task, 'title'> {
  @has({ key: true, isa: z.string(), default: newId }) accessor id!: string;
  @has({ isa: Name, required: true }) accessor title!: string;
  @has({ isa: Status, default: 'todo', transitions: TRANSITIONS }) accessor status!: Status;
  @has({ isa: Hours, default: 0, lockedWhen: (task) => task.status === 'done' }) accessor estimate!: number;
  @has({ isa: z.string().nullable(), default: null }) accessor assigneeId!: string | null;
}

@model({ name: 'Project' })
export class Project extends Model<Project, 'name' | 'budget', { planned: null }> {
  @has({ key: true, isa: z.string(), default: newId }) accessor id!: string;
  @has({ isa: Name, required: true }) accessor name!: string;
  @has({ isa: Hours, required: true }) accessor budget!: number;
  @has({ isa: z.array(schemaOf(Task)), owns: true, default: () => [] }) accessor tasks!: Task[];

  @has({ dependsOn: 'auto' }) get planned(): number {
    return this.tasks.reduce((sum, task) => sum + task.estimate, 0);
  }

  @invariant() *withinBudget() {
    const over = this.planned - this.budget;
    if (over > 0) yield { message: `${this.name} would be ${over} h over its budget`, path: ['budget'] };
  }
}

@model({ name: 'Board' })
export class Board extends Model<Board, 'people' | 'projects'> {
  @has({ isa: z.array(schemaOf(Person)), owns: true, required: true }) accessor people!: Person[];
  @has({ isa: z.array(schemaOf(Project)), owns: true, required: true }) accessor projects!: Project[];

  @invariant('A task is assigned to someone who is not on the board') assigneesExist(): boolean {
    return this.projects.every(({ tasks }) => tasks.every((task) => task.assigneeId === null || this.assigneeOf(task)));
  }

  assigneeOf({ assigneeId }: Task): Person | undefined {
    return assigneeId === null ? undefined : byKey(this.people, assigneeId);
  }

  find(id: string): Project | Task | undefined {
    return byKey(this.projects, id) ?? this.projects.map(({ tasks }) => byKey(tasks, id)).find(Boolean);
  }

  remove(task: Task): void {
    const { tasks } = ownerOf(task) as Project;
    tasks.splice(tasks.indexOf(task), 1);
  }

  /** One step to undo. If the other project cannot afford the task, it stays where it is. */
  move(task: Task, to: Project): void {
    transaction(this, () => {
      this.remove(task);
      to.tasks.push(task);
    });
  }
}

/** What this tab shows besides the board. It is not saved or shared. */
@model({ name: 'View' })
export class View extends Model<View, never> {
  /** The key of the task or project whose form is open. */
  @has({ isa: z.string().nullable(), default: null }) accessor editing!: string | null;
  /** Why the board is no longer saved. */
  @has({ isa: z.string().nullable(), default: null }) accessor trouble!: string | null;
}
