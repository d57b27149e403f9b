import type { Random } from '../operations/random.js';
import { type Spot, spotsOf } from './inputs.js';
import { KEYS } from './shapes.js';
import type { Action } from './steps.js';
import { keysOf, memberAt, membersOf } from './values.js';
import type { Node } from './world.js';

function removal({ shape, container }: Spot, child: Node): Action {
  const key = keysOf(container).find((key) => memberAt(container, key) === child);
  if (shape.type === 'record') return { route: 'delete', key, args: [] };
  if (shape.type === 'array') return { route: 'method', key: 'splice', args: [key, 1] };
  return { route: 'method', key: 'delete', args: [key ?? child] };
}

function insertion({ shape }: Spot, child: Node, key: string): Action {
  if (shape.type === 'record') return { route: 'key', key, args: [child] };
  if (shape.type === 'map') return { route: 'method', key: 'set', args: [key, child] };
  return { route: 'method', key: shape.type === 'set' ? 'add' : 'push', args: [child] };
}

/** The two changes that move a model from one collection to another, if there are such. Chance seldom finds them. */
export function randomMove(random: Random, models: Node[]): [Spot, Action][] | undefined {
  const spots = models.flatMap(spotsOf).filter(({ shape }) => shape.of?.type === 'model');
  const from = random.pick(spots);
  const child = from && (random.pick(membersOf(from.container)) as Node);
  if (!child) return undefined;
  const to = random.pick(spots.filter(({ shape }) => shape.of.level === child.level));
  return [
    [from, removal(from, child)],
    [to, insertion(to, child, random.pick(KEYS))],
  ];
}
