import { after, around, before, DefinitionError, has, Model, model, writer } from 'antlers';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { compiler } from '../compiler.js';
import { baseWith, decoratedStyles, expectDefinitionError, styles } from './support.js';

/** Each is the options, then a word that the message must hold. */
const badOptions = [
  [{ requierd: true }, '"required"'],
  [{ initializer: () => {} }, 'initializer'],
  [{ is: 'rwp' }, 'is'],
  [{ is: 'bare' }, 'is'],
  [{ isa: 'Str' }, 'isa'],
  [{ isa: {} }, 'isa'],
  [{ isa: null }, 'isa'],
  [{ coerce: true }, 'coerce'],
  [{ required: 'yes' }, 'required'],
  [{ default: [] }, 'default'],
  [{ default: {} }, 'default'],
  [{ default: /x/ }, 'default'],
  [{ builder: () => 1 }, 'builder'],
  [{ trigger: 1 }, 'trigger'],
  [{ reader: true }, 'reader'],
  [{ writer: () => {} }, 'writer'],
  [{ predicate: 1 }, 'predicate'],
  [{ clearer: {} }, 'clearer'],
  [{ initArg: 1 }, 'initArg'],
  [{ default: 1, builder: 'build' }, 'builder'],
  [{ lazy: true }, 'lazy'],
  [{ dependsOn: ['y'] }, 'dependsOn'],
  [{ required: true, initArg: null }, 'initArg'],
  [{ is: 'ro', accessor: 'value' }, 'accessor'],
  [{ is: 'wo', accessor: 'value' }, 'accessor'],
  [{ is: 'wo', json: true }, 'json'],
  [{ reader: 'same', writer: 'same' }, 'same'],
  [{ reader: 'x' }, 'x'],
  [{ reader: 'y' }, 'y'],
];

describe.each(styles)('a bad declaration, with %s', (_, declare) => {
  it.each(badOptions)('is refused at once: %o', (x, word) => {
    expectDefinitionError(() => declare({ x }, baseWith({ build: () => 1 })), 'x', word);
  });

  it.each([[z.string()], ['ro'], [null], [[]]])('has something else for its options (%#)', (x) => {
    expect(() => declare({ x })).toThrow(DefinitionError);
  });

  it('gives two attributes one method or one token', () => {
    expectDefinitionError(() => declare({ x: { clearer: 'reset' }, y: { clearer: 'reset' } }), 'reset');
    const token = writer();
    expect(() => declare({ x: { writer: token }, y: { writer: token } })).toThrow(DefinitionError);
  });

  it('has an arrow function for isa that returns no check', () => {
    expectDefinitionError(() => new (declare({ x: { isa: () => undefined } }))({ x: 1 }), 'x', 'isa');
  });

  it('leaves its parent working', () => {
    const Parent = declare({ x: { default: 1 } });
    expect(() => declare({ x: { default: 2, reader: 'getX' }, y: { is: 'bad' } }, Parent)).toThrow(DefinitionError);
    expect([new Parent().x, 'getX' in new Parent()]).toEqual([1, false]);
  });

  it('cannot be made by changing the options afterwards', () => {
    const x = Object.assign(Object.create(null), { default: 1 });
    const Subject = declare({ x });
    x.default = {};
    expect(new Subject().x).toBe(1);
    expect(Object.keys(x)).toEqual(['default']);
  });
});

describe.each(decoratedStyles)('a named method that does not exist, with %s', (_, declare) => {
  it.each(['builder', 'trigger'])('is refused as a %s when the class is defined', (option) => {
    const Base = baseWith({ refresh() {} });
    expectDefinitionError(() => declare({ x: { [option]: 'refersh' } }, Base), 'Subject', 'refersh', '"refresh"');
  });
});

describe('a bad class', () => {
  it("has a generated method that would replace one of the class's own", () => {
    expectDefinitionError(
      () => {
        @model
        class Clash extends Model {
          @has({ clearer: 'reset' }) accessor x;
          reset() {}
        }
        return Clash;
      },
      'Clash',
      'reset',
    );
  });

  it('declares one attribute twice', () => {
    expectDefinitionError(() => {
      @model
      class Twice extends Model {
        @has({ default: 1 })
        @has({ default: 2 })
        accessor size;
      }
      return Twice;
    }, 'size');
  });

  it('puts @has on a method', () => {
    expectDefinitionError(() => {
      @model
      class OnMethod extends Model {
        @has() size() {}
      }
      return OnMethod;
    }, 'size');
  });

  // Babel's legacy dialect refuses to compile a decorated computed name.
  it.runIf(compiler.name !== 'babel-legacy')('puts @has on a symbol', async () => {
    const { declareOnSymbol } = await import('./on-symbol.js');
    expectDefinitionError(declareOnSymbol);
  });

  it('forgets the parentheses of @has', () => {
    expectDefinitionError(() => {
      @model
      class Bare extends Model {
        @has accessor size;
      }
      return Bare;
    }, '@has(');
  });

  // Legacy compilers refuse a decorator on a private name as a syntax error, so this file cannot hold one.
  it.runIf(!compiler.legacy)('puts @has on a private name', () => {
    const asPrivate = (decorator) => (value, context) => decorator(value, { ...context, name: '#size', private: true });
    expectDefinitionError(() => {
      @model
      class Private extends Model {
        @asPrivate(has()) size;
      }
      return Private;
    }, '#size');
  });

  it('does not extend Model', () => {
    expectDefinitionError(
      () => {
        @model
        class Orphan {
          @has() accessor size;
        }
        return Orphan;
      },
      'Orphan',
      'Model',
    );
  });

  it('has neither Model nor @model', () => {
    expectDefinitionError(() => {
      class Plain {
        @has() accessor size;
      }
      return new Plain();
    }, 'Plain');
  });

  it.each([
    [{ unknown: 'strip' }, 'unknown'],
    [{ nmae: 'A' }, 'nmae'],
    [{ name: 1 }, 'name'],
  ])('gives @model the options %j', (options, word) => {
    expectDefinitionError(() => {
      @model(options)
      class Subject extends Model {}
      return Subject;
    }, word);
  });
});

describe.each(Object.entries({ before, after, around }))('a bad @%s', (_, modifier) => {
  function targeting(target) {
    @model
    class Subject extends Model {
      @has() accessor size;
      save() {}
      @modifier(target) watch() {}
    }
    return Subject;
  }

  it('names nothing that exists', () => {
    expectDefinitionError(() => targeting('svae'), 'Subject', 'svae', '"save"');
    expectDefinitionError(() => targeting(['save', 'missing']), 'missing');
    expectDefinitionError(() => targeting({ get: 'save' }), 'save');
  });

  it.each([[undefined], [1], [{ set: 'size' }], [[null]]])('has the target %j', (target) => {
    expect(() => targeting(target)).toThrow(DefinitionError);
  });

  it('is not on an instance method', () => {
    expectDefinitionError(() => {
      @model
      class OnField extends Model {
        save() {}
        @modifier('save') watch = () => {};
      }
      return OnField;
    }, 'watch');
    expectDefinitionError(() => {
      @model
      class OnStatic extends Model {
        save() {}
        @modifier('save') static watch() {}
      }
      return OnStatic;
    }, 'watch');
  });
});
