import { ownerOf } from 'antlers';
import { useModel } from 'antlers/react';
import { Field, Form } from './Form.js';
import { Project, STATUS_NAMES, Task, TRANSITIONS } from './models.js';
import { board, view } from './store.js';
import { useAttempt } from './use-attempt.js';

function close(): void {
  view.editing = null;
}

function show(dialog: HTMLDialogElement) {
  const opener = view.editing ?? '';
  // A modal dialog would make the browser restyle every row, twice for each edit.
  dialog.show();
  return () => {
    dialog.close();
    // A task that has moved has a new button, so the browser cannot give the focus back by itself.
    document.getElementById(opener)?.focus();
  };
}

export function Editor() {
  const id = useModel(view, (view) => view.editing);
  const edited = useModel(board, (board) => id && board.find(id));
  if (!id) return null;
  return (
    <dialog
      key={id}
      ref={show}
      onKeyDown={({ key }) => key === 'Escape' && close()}
      tabIndex={-1}
      aria-labelledby="editor"
    >
      {edited instanceof Task && <TaskForm task={edited} />}
      {edited instanceof Project && <ProjectForm project={edited} />}
      {!edited && (
        <form onSubmit={close} method="dialog">
          <h2 id="editor">This task has been deleted</h2>
          <button type="submit">Close</button>
        </form>
      )}
    </dialog>
  );
}

function ProjectForm({ project }: { project: Project }) {
  const values = useModel(project, ({ name, budget }) => ({ name, budget }));
  return (
    <Form model={project} values={values} blame="budget" onClose={close}>
      <h2 id="editor">Edit project</h2>
      <Field name="name" label="Name" />
      <Field name="budget" label="Budget in hours" type="number" />
    </Form>
  );
}

function TaskForm({ task }: { task: Task }) {
  const values = useModel(task, ({ title, estimate, status, assigneeId }) => ({ title, estimate, status, assigneeId }));
  const people = useModel(board, ({ people }) => Object.fromEntries(people.map(({ id, name }) => [id, name])));
  const statuses = [values.status, ...TRANSITIONS[values.status]];
  return (
    <>
      <Form model={task} values={values} blame="estimate" onClose={close}>
        <h2 id="editor">Edit task</h2>
        <Field name="title" label="Title" />
        <Field name="estimate" label="Estimate in hours, locked once done" type="number" />
        <Field name="status" label="Status" options={statuses.map((status) => [status, STATUS_NAMES[status]])} />
        <Field name="assigneeId" label="Assignee" options={[[null, 'Nobody'], ...Object.entries(people)]} />
      </Form>
      <Placement task={task} />
    </>
  );
}

function Placement({ task }: { task: Task }) {
  const projects = useModel(board, ({ projects }) => new Map(projects.map((project) => [project, project.name])));
  const owner = useModel(task, ownerOf);
  const [attempt, alert] = useAttempt();
  function remove(): void {
    board.remove(task);
    close();
  }
  return (
    <fieldset>
      <legend>Move to</legend>
      {[...projects].map(([project, name]) => (
        <button
          key={project.id}
          type="button"
          aria-pressed={project === owner}
          onClick={() => project === owner || attempt(() => board.move(task, project))}
        >
          {name}
        </button>
      ))}
      <button type="button" className="delete" onClick={remove}>
        Delete
      </button>
      {alert}
    </fieldset>
  );
}
