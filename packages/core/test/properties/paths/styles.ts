import { after, around, before, define, has, invariant, meta, model, Role, role, withRoles } from 'antlers';

// Each function declares one layer of a hierarchy over `Base`: two attributes, some modifiers, perhaps an invariant.

const kinds = { before, after, around };
const nothing = () => {};
const INVARIANT = 'must not be 13';

/** A subclass with the layer's modifiers and invariant. A slot with no modifier stays a plain method. */
function withRules(Base, { modifiers, holds }, mark) {
  if (modifiers.length === 0 && !holds) return Base;
  const slot = (n) => (modifiers[n] ? kinds[modifiers[n].kind](modifiers[n].target) : nothing);
  @mark
  class Rules extends Base {
    @slot(0) first(...args) {
      return modifiers[0].run.apply(this, args);
    }
    @slot(1) second(...args) {
      return modifiers[1].run.apply(this, args);
    }
    @slot(2) third(...args) {
      return modifiers[2].run.apply(this, args);
    }
    @slot(3) fourth(...args) {
      return modifiers[3].run.apply(this, args);
    }
    @(holds ? invariant(INVARIANT) : nothing) holds() {
      return holds(this);
    }
  }
  return Rules;
}

function accessors(Base, { names: [p, q], options, classOptions, body }) {
  @model(classOptions)
  class Layer extends Base {
    @has(options[0]) accessor [p];
    @has(options[1]) accessor [q];
    constructor(args) {
      super(args);
      body(this);
    }
  }
  return Layer;
}

function fields(Base, { names: [p, q], options, classOptions, body }) {
  @model(classOptions)
  class Layer extends Base {
    @has(options[0]) [p];
    @has(options[1]) [q];
    constructor(args) {
      super(args);
      body(this);
    }
  }
  return Layer;
}

function mixed(Base, { names: [p, q], options, classOptions }) {
  @model(classOptions)
  class Layer extends Base {
    @has(options[0]) [p];
    plain = 'plain';
    @has(options[1]) accessor [q];
  }
  return Layer;
}

function initializers(Base, { names: [p, q], options, classOptions, initial }) {
  @model(classOptions)
  class Layer extends Base {
    @has(options[0]) accessor [p] = initial(p);
    @has(options[1]) [q] = initial(q);
  }
  return Layer;
}

/** What a legacy compiler emits for an initialized accessor and a field, when it assigns fields. */
function legacy(Base, { names: [p, q], options, classOptions, initial, body }) {
  class Layer extends Base {
    #stored = initial(p);
    get [p]() {
      return this.#stored;
    }
    set [p](value) {
      this.#stored = value;
    }
    constructor(args) {
      super(args);
      body(this);
    }
  }
  const descriptor = Object.getOwnPropertyDescriptor(Layer.prototype, p);
  Object.defineProperty(Layer.prototype, p, has(options[0])(Layer.prototype, p, descriptor) ?? descriptor);
  has(options[1])(Layer.prototype, q, undefined);
  return model(classOptions)(Layer);
}

const attributesOf = ({ names: [p, q], options }) => ({ [p]: options[0], [q]: options[1] });

function defined(Base, layer, enumerable) {
  const invariants = layer.holds ? { [INVARIANT]: layer.holds } : {};
  const Layer = define(attributesOf(layer), { ...layer.classOptions, extends: Base, enumerable, invariants });
  for (const { kind, target, run } of layer.modifiers) meta(Layer).addModifier(kind, target, run);
  return Layer;
}

function fromRole(Base, layer) {
  const Part = withRules(define(attributesOf(layer), { extends: Role, name: 'Part' }), layer, role);
  @model(layer.classOptions)
  class Layer extends withRoles(Base, Part) {}
  return Layer;
}

const decorated = (declare) => (Base, layer) => withRules(declare(Base, layer), layer, model);

export const styles = {
  accessors: decorated(accessors),
  fields: decorated(fields),
  mixed: decorated(mixed),
  initializers: decorated(initializers),
  legacy: decorated(legacy),
  define: (Base, layer) => defined(Base, layer, false),
  enumerable: (Base, layer) => defined(Base, layer, true),
  role: fromRole,
};
