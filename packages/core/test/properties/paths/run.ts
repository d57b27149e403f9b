import { inspect } from 'node:util';
import { clone, isSet, transaction, update } from 'antlers';
import { Hierarchy } from './classes.js';
import { NAMES } from './scenarios.js';

/** Text, since the two runs have different classes. It shows the slots too, so a hidden difference counts. */
const show = (value) => inspect(value, { depth: 8, customInspect: false, breakLength: Number.POSITIVE_INFINITY });

function showError(error) {
  return `${error.constructor.name} ${error.message} ${show(error.issues)} ${error.truncated}`;
}

const withDescriptors = (args, describe) =>
  Object.defineProperties(
    {},
    Object.fromEntries(Object.entries(args).map(([key, value], n) => [key, describe(value, n)])),
  );

const shapes = {
  bare: (args) => Object.setPrototypeOf(args, null),
  inherited: (args) => {
    const [first, ...rest] = Object.entries(args);
    return Object.setPrototypeOf(Object.fromEntries(rest), Object.fromEntries(first ? [first] : []));
  },
  hidden: (args) => withDescriptors(args, (value, n) => ({ value, enumerable: n > 0 })),
  getters: (args) => withDescriptors(args, (value) => ({ get: () => value, enumerable: true })),
  frozen: Object.freeze,
  reversed: (args) => Object.fromEntries(Object.entries(args).reverse()),
  instance: (args, current) => current ?? args,
  none: () => undefined,
  array: (args) => Object.assign([], args),
  null: () => null,
};

function argumentsFor(hierarchy, { values, extra, shape }, outside, current) {
  const entries = extra ? [[extra, 1]] : [];
  for (const [name, { options }] of hierarchy.attributes) {
    const choice = values[NAMES.indexOf(name)];
    if (!choice || options.initArg === null || (outside && options.json === false)) continue;
    const key = outside && typeof options.json === 'string' ? options.json : (options.initArg ?? name);
    entries.push([key, hierarchy.value(name, choice)]);
  }
  const args = Object.fromEntries(entries);
  return shape ? shapes[shape](args, current) : args;
}

/** Plays a scenario, and returns everything that could be observed, in order. */
export async function run({ layers, plainSubclass, first, steps }) {
  const trace = [];
  const note = (what, ...values) => trace.push(`  ${what} ${values.map(show)}`) > 0;

  let hierarchy: Hierarchy;
  try {
    hierarchy = new Hierarchy(layers, note);
  } catch (error) {
    return [`definition threw ${showError(error)}`];
  }
  const Last = hierarchy.classes.at(-1);
  const Class = plainSubclass ? class Leaf extends Last {} : Last;
  let object: object | undefined;

  const args = (step, outside) => argumentsFor(hierarchy, step.args, outside, object);
  const builders = {
    new: (step) => new Class(args(step)),
    create: (step) => Class.create(args(step)),
    parse: (step) => Class.parse(args(step, true)),
  };
  const changes = ({ name, value, other }) => ({ [other]: hierarchy.value(other), [name]: value });
  const actions = {
    newParent: (step) => new hierarchy.classes[0](args(step)),
    assign: ({ name, value }) => Reflect.set(object, name, value),
    proxy: ({ name, value }) => Reflect.set(new Proxy(object, {}), name, value),
    writer: ({ name, value }) => hierarchy.write(object, name, value),
    accessor: ({ name, value }) => [object[`both ${name}`]?.(value), object[`both ${name}`]?.()],
    read: ({ name }) => object[name],
    reader: ({ name }) => object[`get ${name}`]?.(),
    predicate: ({ name }) => [object[`has ${name}`]?.(), isSet(object, name)],
    clearer: ({ name }) => object[`clear ${name}`]?.(),
    update: (step) => update(object, changes(step)),
    clone: (step) => clone(object, changes(step)),
    transaction: (step) => transaction(object, () => Object.assign(object, changes(step))),
    call: ({ list }) => object.work(...list),
    toJSON: () => object.toJSON(),
    roundTrip: () => Class.parse(JSON.parse(JSON.stringify(object))),
    freeze: () => Object.freeze(object),
  };

  function perform(step) {
    if (step.action in builders) {
      object = builders[step.action](step);
      return object;
    }
    const [name, other] = [step.name, step.other].map((wanted) => wanted && hierarchy.existing(wanted));
    return actions[step.action]({ ...step, name, other, value: step.value && hierarchy.value(name, step.value) });
  }

  for (const step of [...first.map((given) => ({ action: 'new', args: given })), ...steps]) {
    if (!object && !(step.action in builders)) continue;
    try {
      const result = perform(step);
      const outcome = result instanceof Promise ? `a promise of ${show(await result)}` : show(result);
      trace.push(`${step.action} gave ${outcome}`);
    } catch (error) {
      trace.push(`${step.action} threw ${showError(error)}`);
    }
    if (object) note('state', object, Reflect.ownKeys(object));
  }
  return trace;
}
