import { define, has, invariant, Model, model, Role, role, schemaOf, withRoles } from 'antlers';
import * as z from 'zod';
import { type Attribute, type Blueprint, TRAITS } from './blueprint.js';
import { LARGEST, type Shape } from './shapes.js';
import { passesInvariant, passesRefinement, weight } from './values.js';

export class Coin extends define({ cents: { is: 'ro', isa: z.int(), required: true } }) {}

function containerSchema({ type, of, parts }: Shape, classes) {
  const [p, q, r] = (parts ?? [of]).map((part) => schemaFor(part, classes));
  if (type === 'tuple') return z.tuple([p, q]);
  if (type === 'object') return z.object({ p, q, r: r.optional() });
  if (type === 'array') return z.array(p);
  if (type === 'set') return z.set(p);
  return type === 'map' ? z.map(z.string(), p) : z.record(z.string(), p);
}

function schemaFor(shape: Shape, classes) {
  if (shape.type === 'int') return z.int().min(0).max(LARGEST);
  if (shape.type === 'date') return z.date().min(new Date(0)).max(new Date(LARGEST));
  if (shape.type === 'coin' || shape.type === 'model') return schemaOf(classes[shape.level] ?? Coin);
  let schema = containerSchema(shape, classes);
  if (shape.min) schema = schema.min(shape.min);
  if (shape.max) schema = schema.max(shape.max);
  if (shape.refined) schema = schema.refine(passesRefinement);
  return shape.readonly ? schema.readonly() : schema;
}

function owning(name: string, { shape, ro, trigger, trait, coerced }: Attribute, classes, hooks) {
  const handles = trait && Object.fromEntries(TRAITS[shape.type].map((method) => [`${method}_${name}`, method]));
  return {
    isa: shape.type === 'model' ? classes[shape.level] : schemaFor(shape, classes),
    owns: true,
    required: true,
    ...(coerced && { coerce: (value) => value }),
    ...(ro && { is: 'ro' }),
    ...(trait && { trait: shape.type, handles }),
    ...(trigger && { trigger: (self, value, old) => hooks.trigger(self, name, value, old) }),
  };
}

/** A class without an invariant takes other paths, so this stands in for `@invariant` there. */
const unmarked = () => {};

const styles = {
  define: (Base, options, rule, enumerable = false) =>
    define(options, { extends: Base, enumerable, invariants: rule ? { rule } : {} }),
  enumerable: (Base, options, rule) => styles.define(Base, options, rule, true),

  accessors(Base, options, rule) {
    @model
    class Subject extends Base {
      @has(options.tag) accessor tag;
      @has(options.id) accessor id;
      @has(options.n) accessor n;
      @has(options.a) accessor a;
      @has(options.b) accessor b;
      @has(options.next) accessor next;
      @has(options.edits) accessor edits;
      @has(options.sum) accessor sum;
      @has(options.twice) accessor twice;
      @(rule ? invariant('rule') : unmarked) rule() {
        return rule(this);
      }
    }
    return Subject;
  },

  fields(Base, options, rule) {
    @model
    class Subject extends Base {
      @has(options.tag) tag;
      @has(options.id) id;
      @has(options.n) n;
      @has(options.a) a;
      @has(options.b) b;
      @has(options.next) next;
      @has(options.edits) edits;
      @has(options.sum) sum;
      @has(options.twice) twice;
      @(rule ? invariant('rule') : unmarked) rule() {
        return rule(this);
      }
    }
    return Subject;
  },

  role(Base, { n, a, b, ...others }, rule) {
    @role
    class Owning extends Role {
      @has(n) accessor n;
      @has(a) accessor a;
      @has(b) b;
      @(rule ? invariant('rule') : unmarked) rule() {
        return rule(this);
      }
    }
    return define(others, { extends: withRoles(Base, Owning) });
  },
};

const rules = {
  direct: (self) => passesInvariant(weight(self)),
  lazy: (self) => passesInvariant(self.twice / 2),
};

/** The real classes. They call `hooks.built(self)` and `hooks.trigger(self, name, value, old)`. */
export function realClasses(blueprints: Blueprint[], hooks) {
  class Base extends Model {
    BUILD() {
      hooks.built(this);
    }
  }
  const classes = [];
  for (const [level, { name, style, invariant, keyed, attributes }] of blueprints.entries()) {
    const options = {
      tag: { is: 'ro', isa: z.int(), required: true },
      id: { isa: z.int(), key: keyed },
      n: { isa: schemaFor(attributes.n.shape, classes), required: true },
      a: owning('a', attributes.a, classes, hooks),
      b: owning('b', attributes.b, classes, hooks),
      next: { isa: () => classes[level], owns: true, clearer: 'clearNext' },
      edits: { isa: z.int(), default: 0 },
      sum: { is: 'ro', lazy: true, default: (self) => weight(self), dependsOn: ['n', 'a', 'b', 'next'] },
      twice: { is: 'ro', lazy: true, default: (self) => 2 * self.sum, dependsOn: ['sum'] },
    };
    const Parent = styles[style](Base, options, rules[invariant]);
    classes.push({ [name]: class extends Parent {} }[name]);
  }
  return classes;
}
