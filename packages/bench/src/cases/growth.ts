// Each edit of each container, at two sizes.
import { CONTAINERS, type Container, DELETE_EACH, type Editing, editing, SETTINGS, WAYS } from '../programs/edits.js';
import type { Case } from './case.js';
import { antlersProgram, nextBatch, type Series, scaling } from './series.js';

const editingsOf = (container: Container): Editing[] =>
  container.edits.flatMap((edit) =>
    WAYS.slice(0, edit.spellings.length).flatMap((way) =>
      SETTINGS.map((setting) => ({ container, edit, way, setting })),
    ),
  );

const seriesOf = (name: string, each: Editing): Series => ({
  name,
  program: (size, batches) =>
    antlersProgram({ ...editing(each, size), step: `${nextBatch(batches)} kept[batch] = edited();` }),
});

const times = CONTAINERS.map((container) =>
  scaling(
    editingsOf(container).map((each) => seriesOf(`${each.edit.name}, ${each.way}, ${each.setting}`, each)),
    {
      id: `growth-${container.name}`,
      title: `Each edit of one ${container.name}, by size`,
      goal: 'editScaling',
      from: 200,
      together: true,
      brief: true,
    },
  ),
);

const emptyings = CONTAINERS.flatMap(editingsOf)
  .filter(({ edit, setting }) => edit.name === DELETE_EACH && setting === 'transaction')
  .map((each) => seriesOf(`${each.container.name}, ${each.way}`, each));

const memory: Case = {
  ...scaling(emptyings, {
    id: 'growth-memory',
    title: 'Bytes held at the end of a transaction that deletes every entry, by size',
    goal: 'journalScaling',
    from: 300,
    brief: true,
  }),
  measure: 'memory',
  weighed: 1,
  // Code that V8 makes or drops meanwhile would weigh more than the small size does.
  nodeFlags: ['--no-opt', '--no-sparkplug', '--no-flush-bytecode', '--single-threaded-gc'],
};

export const growthCases = [...times, memory];
