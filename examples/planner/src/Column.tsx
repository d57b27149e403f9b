import { useModel } from 'antlers/react';
import { memo, type SubmitEvent } from 'react';
import { type Project, STATUS_NAMES, Task } from './models.js';
import { board, view } from './store.js';
import { useAttempt } from './use-attempt.js';

function edit({ id }: Project | Task): void {
  view.editing = id;
}

export function Column({ project }: { project: Project }) {
  // This renders again when the list changes, and not when a task does.
  const tasks = useModel(project, (project) => project.tasks);
  return (
    <section>
      <Budget project={project} />
      <NewTask project={project} />
      <ul>
        {tasks.map((task) => (
          <Row key={task.id} task={task} />
        ))}
      </ul>
    </section>
  );
}

function Budget({ project }: { project: Project }) {
  const { name, planned, budget } = useModel(project, ({ name, planned, budget }) => ({ name, planned, budget }));
  return (
    <div className="budget">
      <h2>
        <button type="button" id={project.id} onClick={() => edit(project)}>
          {name}
        </button>
      </h2>
      <span>
        {planned} of {budget} h
      </span>
      <progress aria-label="Budget used" value={planned} max={budget} />
    </div>
  );
}

function NewTask({ project }: { project: Project }) {
  const [attempt, alert] = useAttempt();
  function add(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    const form = event.currentTarget;
    attempt(() => {
      project.tasks.push(new Task({ title: form.task.value }));
      form.reset();
    });
  }
  return (
    <form onSubmit={add}>
      <input name="task" aria-label="New task" placeholder="Add a task" autoComplete="off" />
      {alert}
    </form>
  );
}

const Row = memo(function Row({ task }: { task: Task }) {
  const { title, status, estimate } = useModel(task, ({ title, status, estimate }) => ({ title, status, estimate }));
  const assignee = useModel(task, (task) => board.assigneeOf(task)?.name);
  return (
    <li className="row">
      <button type="button" id={task.id} onClick={() => edit(task)}>
        <strong>{title}</strong>
        <span className={`status ${status}`}>{STATUS_NAMES[status]}</span>
        <span>{assignee}</span>
        <span>{estimate} h</span>
      </button>
    </li>
  );
});
