// What a class does never depends on how its source is spelt.
import { types } from 'node:util';
import { before, DefinitionError, define, has, Model, model, restore, update } from 'antlers';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { compiler } from '../compiler.js';

/** A class whose source no compiler has touched. */
const written = (source, Base) => new Function('Base', `return ${source}`)(Base);
const aged = () => define({ age: { isa: z.int().min(0) }, options: {} });

describe.runIf(compiler.codeGeneration)('a class without @model', () => {
  test.each([
    'class extends Base {\n  age\n  greet() {}\n}',
    'class extends Base {\n  name = "x"\n  age = 3\n}',
    'class extends Base{"age"=3}',
    'class extends Base { /* } */ age = 3 }',
  ])('cannot hide an attribute with a field: %j', (source) => {
    const Person = written(source, aged());
    for (let round = 0; round < 3; round++)
      expect(() => new Person({ age: 1 })).toThrow(/age is hidden by a plain field/);
  });

  test.each([
    'class extends Base { loud = "verbose" in options }',
    'class extends Base { other = typeof\n age }',
    'class extends Base { // age = 3;\n }',
    'class extends Base { pattern = /[{]/; static age = 1; note = "; age = 3;" }',
    'class extends Base { greet() { const pattern = /}/; const age = 1; } }',
  ])('works if it only seems to: %j', (source) => {
    const Person = new Function('Base', 'options', `return ${source}`)(aged(), {});
    for (let round = 0; round < 3; round++) {
      const person = new Person({ age: 1 });
      expect(types.isProxy(person)).toBe(false);
      expect(() => (person.age = -5)).toThrow(/Too small/);
      expect(person.toJSON()).toEqual({ age: 1 });
    }
  });
});

describe('a hiding field that the source does not show', () => {
  const hiding = () =>
    class extends aged() {
      constructor(args) {
        super(args);
        Object.defineProperty(this, ['a', 'ge'].join(''), { value: 3, writable: true });
      }
    };

  test.each([
    ['another new', (person) => new person.constructor()],
    ['toJSON', (person) => person.toJSON()],
    ['update', (person) => update(person, { options: 1 })],
    ['parse', (person) => person.constructor.parse({})],
  ])('is refused by %s, and from then on', (_use, use) => {
    const Person = hiding();
    const person = new Person();
    expect(() => use(person)).toThrow(DefinitionError);
    expect(() => new Person()).toThrow(/hidden by a plain field/);
  });
});

describe('a field named like a modified method', () => {
  class Saving extends Model {
    log = [];
    save() {
      this.log.push('method');
    }
  }

  test('is refused whatever else mentions the method', () => {
    @model
    class Doc extends Saving {
      // Unlike this.save, it is bound.
      save = () => 'this.save';
      handler() {
        return this.save;
      }
      @before('save') check() {}
    }
    expect(() => new Doc()).toThrow(/the field "save" hides the method/);
  });

  test('is the method itself until a field takes its place, whatever a comment says', () => {
    @model
    class Doc extends Saving {
      // save = write to disk
      handler = this.save;
      @before('save') check() {}
    }
    for (const doc of [new Doc(), new Doc()]) expect(doc.handler).toBe(doc.save);
  });

  test('works if it is bound from the prototype', () => {
    @model
    class Doc extends Saving {
      [['sa', 've'].join('')] = Object.getPrototypeOf(this).save.bind(this);
      @before('save') check() {
        this.log.push('before');
      }
    }
    const docs = [new Doc(), new Doc(), new Doc()];
    for (const { save } of docs) save();
    expect(docs.map(({ log }) => log.join())).toEqual(Array(3).fill('before,method'));
  });

  test('is refused at the second new if its name is computed', () => {
    @model
    class Doc extends Saving {
      [['sa', 've'].join('')] = () => {};
      @before('save') check() {}
    }
    expect(() => [new Doc(), new Doc()]).toThrow(/hides the method/);
  });

  test('works if it is made from the method, under any spelling', () => {
    const bindAll = (object, name) => Object.assign(object, { [name]: object[name].bind(object) });
    @model
    class Doc extends Saving {
      constructor(args) {
        super(args);
        bindAll(this, 'save');
      }
      @before('save') check() {
        this.log.push('before');
      }
    }
    for (let round = 0; round < 3; round++) {
      const { save, log } = new Doc();
      save();
      expect(log).toEqual(['before', 'method']);
    }
  });
});

test.runIf(!compiler.legacy)("a restored value stands against a method decorator's initializer", () => {
  const counting = (_method, context) =>
    void context.addInitializer(function () {
      this.rev++;
    });
  @model
  class Base extends Model {
    @has({ isa: z.int(), default: 0 }) accessor rev;
  }
  @model
  class Doc extends Base {
    @counting save() {}
  }
  for (let round = 0; round < 3; round++) expect(restore(Doc, { rev: 7 }).rev).toBe(7);
});
