import { useModel } from 'antlers/react';
import { useEffect, useEffectEvent, useSyncExternalStore } from 'react';
import { Column } from './Column.js';
import { Editor } from './Editor.js';
import { board, history, view } from './store.js';
import { useAttempt } from './use-attempt.js';

export function App() {
  const projects = useModel(board, (board) => board.projects);
  return (
    <>
      <header>
        <h1>Planner</h1>
        <Total />
        <UndoRedo />
      </header>
      <Trouble />
      <main>
        {projects.map((project) => (
          <Column key={project.id} project={project} />
        ))}
      </main>
      <Editor />
    </>
  );
}

function Total() {
  const hours = useModel(board, ({ projects }) => projects.reduce((sum, project) => sum + project.planned, 0));
  return <output className="total">{hours} h planned</output>;
}

function UndoRedo() {
  const canUndo = useSyncExternalStore(history.subscribe, () => history.canUndo);
  const canRedo = useSyncExternalStore(history.subscribe, () => history.canRedo);
  const [attempt, alert] = useAttempt();

  const onKey = useEffectEvent((event: KeyboardEvent) => {
    const isTyping = event.target instanceof HTMLInputElement && event.target.value;
    if (isTyping || !(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== 'z') return;
    event.preventDefault();
    attempt(event.shiftKey ? history.redo : history.undo);
  });
  useEffect(() => {
    window.addEventListener('keydown', onKey);
    return () => window.removeEventListener('keydown', onKey);
  }, []);

  return (
    <div className="undo">
      {alert}
      <button type="button" title="Ctrl+Z" aria-disabled={!canUndo} onClick={() => attempt(history.undo)}>
        Undo
      </button>
      <button type="button" title="Ctrl+Shift+Z" aria-disabled={!canRedo} onClick={() => attempt(history.redo)}>
        Redo
      </button>
    </div>
  );
}

function Trouble() {
  const trouble = useModel(view, (view) => view.trouble);
  if (!trouble) return null;
  return (
    <p className="trouble" role="alert">
      <strong>Changes in this tab are not saved.</strong> The saved board has been left as it is. <code>{trouble}</code>
    </p>
  );
}
