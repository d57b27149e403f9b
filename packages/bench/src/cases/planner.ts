// The example's own models, components and store, with React's production build. happy-dom stands in for the browser,
// so layout and painting are not in the figure.
import { join } from 'node:path';
import { CACHE, ROOT } from '../paths.js';
import { DEFAULT_COMPILER, type Program } from '../programs/program.js';
import { type Case, capped } from './case.js';

const TASKS = 2000;
const FRAME_NS = 16e6;

const ENTRY = `
import './main.tsx';
export { board } from './store.ts';
export { patch } from 'antlers';
export { flushSync } from 'react-dom';`;

const bundle = {
  stdin: { contents: ENTRY, resolveDir: join(ROOT, 'examples/planner/src') },
  outfile: join(CACHE, 'planner.mjs'),
  bundle: true,
  format: 'esm',
  target: 'es2022',
  define: { 'process.env.NODE_ENV': '"production"' },
};

const program: Program = {
  compiler: DEFAULT_COMPILER,
  imports: `import { buildSync } from 'esbuild';
import { Window } from '${import.meta.resolve('happy-dom')}';
import { pathToFileURL } from 'node:url';`,
  setup: `const window = new Window();
const { document, localStorage } = window;
Object.assign(globalThis, { window, document, localStorage, navigator: window.navigator });
document.body.innerHTML = '<div id="root"></div>';
const tasks = makeRows((n) => ({ $version: 2, id: 't' + n, title: 'Task', status: 'todo', estimate: 1, assigneeId: 'a' }), ${TASKS});
const projects = [{ id: 'p', name: 'All', budget: ${TASKS + 100}, tasks }];
localStorage.setItem('planner', JSON.stringify({ people: [{ id: 'a', name: 'Ann' }], projects }));

const bundle = ${JSON.stringify(bundle)};
buildSync(bundle);
const { board, flushSync, patch } = await import(pathToFileURL(bundle.outfile).href);
const task = board.projects[0].tasks[1000];
const edit = (estimate) => flushSync(() => patch(task, { estimate }));
async function until(selector, text) {
  while (!document.querySelector(selector)?.textContent.includes(text)) await new Promise((done) => setTimeout(done));
}
// React subscribes some time after its first render, and has done so once it shows an edit.
await until('.total', '${TASKS} h');
edit(2);
await until('.total', '${TASKS + 1} h');`,
  step: 'edit(task.estimate === 1 ? 2 : 1);',
  proof: `edit(measured ? 7 : 8);
rejects(() => edit(999));
assert.equal(document.querySelectorAll('.row').length, ${TASKS});
assert.equal(document.getElementById(task.id).textContent, 'TaskTo doAnn' + task.estimate + ' h');
assert.equal(document.querySelector('.total').textContent, ${TASKS - 1} + task.estimate + ' h planned');
assert.equal(JSON.parse(localStorage.getItem('planner')).projects[0].tasks[1000].estimate, measured ? 7 : 8);`,
};

const subject = { name: 'checked, recorded, saved and rendered', program };

export const plannerCase: Case = {
  id: 'planner-edit',
  title: "An edit of one of the planner's 2,000 tasks",
  measure: 'time',
  slow: true,
  subjects: [subject],
  targets: [capped('planner', subject, FRAME_NS)],
};
