import { type Operation, randomOperation } from './operation.js';
import type { Random } from './random.js';
import { kinds } from './values.js';

/** The body of a trigger or modifier. It acts on about one value in `every`. */
export interface Script {
  every: number;
  body: Operation[];
}

export interface Attribute {
  name: string;
  /** Where it is declared, as an index into `layers`. */
  layer: number;
  form: 'accessor' | 'field' | 'getter';
  kind: string;
  is: 'rw' | 'ro' | 'wo';
  required?: boolean;
  default?: unknown;
  /** Makes it lazy, with a value that is computed from these attributes. */
  dependsOn?: string[];
  coerce?: boolean;
  trait?: string;
  writer?: 'writer' | 'token';
  clearer?: boolean;
  trigger?: Script;
  /** A subclass that redeclares it, to give it its trigger. */
  triggerLayer?: number;
}

export interface Modifier {
  kind: 'before' | 'around' | 'after';
  target: string;
  layer: number;
  script: Script;
}

export interface Invariant {
  layer: number;
  over: string[];
}

/** A class, or a role that the next layer takes. */
export interface Layer {
  style: 'decorators' | 'define';
  role: boolean;
}

/** A class hierarchy as data, from which both the real classes and the reference are made. */
export interface Blueprint {
  layers: Layer[];
  attributes: Attribute[];
  modifiers: Modifier[];
  invariants: Invariant[];
}

function randomLayers(random: Random): Layer[] {
  const layer = (role: boolean): Layer => ({ style: random.chance(65) ? 'decorators' : 'define', role });
  return random.list(1, 3, () => (random.chance(30) ? [layer(true), layer(false)] : [layer(false)])).flat();
}

function storedAttribute(random: Random, name: string, layer: number): Attribute {
  const kind = random.pick(Object.keys(kinds));
  return {
    name,
    layer,
    kind,
    form: random.pick(['accessor', 'field']),
    is: random.pick(['rw', 'rw', 'rw', 'rw', 'ro', 'wo']),
    required: random.chance(20),
    default: random.chance(65) ? kinds[kind].good(random) : undefined,
    coerce: kind === 'count' && random.chance(50),
    trait: random.chance(70) ? kinds[kind].trait : undefined,
    writer: random.pick([undefined, 'writer', 'token']),
    clearer: random.chance(45),
  };
}

function lazyAttribute(random: Random, name: string, layer: number, dependsOn: string[], getter: boolean): Attribute {
  const shared = { name, layer, kind: 'count', dependsOn, clearer: random.chance(70) };
  if (getter) return { ...shared, form: 'getter', is: 'ro' };
  return { ...shared, form: random.pick(['accessor', 'field']), is: 'rw', writer: random.pick([undefined, 'writer']) };
}

function randomAttributes(random: Random, layers: Layer[]): Attribute[] {
  const attributes: Attribute[] = [];
  layers.forEach(({ style, role }, layer) => {
    for (let count = 1 + random.below(layers.length > 2 ? 2 : 4); count > 0; count--) {
      const name = `a${attributes.length}`;
      const visible = attributes.filter((other) => !role || other.layer === layer).map((other) => other.name);
      attributes.push(
        visible.length && random.chance(30)
          ? lazyAttribute(random, name, layer, random.some(visible, 2), style === 'decorators' && random.chance(50))
          : storedAttribute(random, name, layer),
      );
    }
  });
  return attributes;
}

export function randomBlueprint(random: Random): Blueprint {
  const layers = randomLayers(random);
  const attributes = randomAttributes(random, layers);
  // Classes with few hooks matter too: it is they that take the shortcuts.
  const hooked = random.pick([0, 20, 50]);
  const modifiers: Modifier[] = [];
  const laterClass = (first: number) => random.pick([...layers.keys()].filter((at) => at >= first && !layers[at].role));

  // A script writes only to attributes further down this list, so that no chain of them is endless.
  const waiting = attributes.map((attribute) => ({ attribute, rank: random.below(100) }));
  const order = waiting.sort((left, right) => left.rank - right.rank).map(({ attribute }) => attribute);
  order.forEach((attribute, position) => {
    if (attribute.form === 'getter') return;
    const script = (): Script => ({
      every: 1 + random.below(3),
      body: random.list(1, 2, () => randomOperation(random, attributes, order.slice(position + 1), 2)),
    });
    if (random.chance(hooked)) {
      attribute.trigger = script();
      attribute.triggerLayer = random.chance(25) ? laterClass(attribute.layer) : attribute.layer;
    }
    while (random.chance(hooked * 0.7)) {
      const layer = random.chance(50) ? laterClass(attribute.layer) : attribute.layer;
      const kind = random.pick(['before', 'around', 'after'] as const);
      modifiers.push({ kind, target: attribute.name, layer, script: script() });
    }
  });

  const invariants = random.list(0, 2, () => {
    const over = random.some(attributes, 3);
    const lowest = Math.max(...over.map(({ layer }) => layer));
    return { layer: lowest + random.below(layers.length - lowest), over: over.map(({ name }) => name) };
  });
  return { layers, attributes, modifiers, invariants };
}
