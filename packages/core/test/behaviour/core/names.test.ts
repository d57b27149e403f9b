import { AccessError, DefinitionError, define, has, Model, model } from 'antlers';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { issuesOf, styles, thrown } from './support.js';

const awkwardNames = [
  ...['with space', "single'quote", 'double"quote', 'back`tick', 'back\\slash', 'new\nline', 'line\u2028separator'],
  // biome-ignore lint/suspicious/noTemplateCurlyInString: it must stay text in generated code too.
  ...['${fail()}', '"]; throw 1; //', '*/', '$&', '0', 'class', 'this', 'args', 'value', 'größe', '😀', '\ud800'],
];

describe.each(awkwardNames)('the name %j', (name) => {
  it.each([false, true])('works for an attribute (enumerable: %s) and its class', (enumerable) => {
    const seen = [];
    const options = { isa: z.int(), required: true, trigger: (_self, value) => seen.push(value) };
    const Subject = define({ [name]: options }, { name, enumerable });
    const object = new Subject({ [name]: 1 });
    object[name] = 2;
    expect([object[name], seen, object.toJSON()]).toEqual([2, [1, 2], { [name]: 2 }]);
    expect(Subject.parse({ [name]: 3 })[name]).toBe(3);
    expect(thrown(() => (object[name] = 'a')).issues).toMatchObject([{ path: [name], code: 'invalid' }]);
    expect(thrown(() => new Subject({})).issues).toMatchObject([{ path: [name], code: 'required' }]);
  });

  it('works for a key and for methods', () => {
    const [writer, builder, trigger] = ['set', 'build', 'on'].map((verb) => `${verb} ${name}`);
    class Subject extends define({ x: { is: 'ro', initArg: name, reader: name, writer, builder, trigger } }) {
      [builder]() {
        return 'built';
      }
      [trigger](value) {
        this.seen = value;
      }
    }
    const object = new Subject({ [name]: 1 });
    expect([object[name](), object[writer](2), object.seen, new Subject().x]).toEqual([1, 2, 2, 'built']);
    expect([object[name].name, object[writer].name]).toEqual([name, writer]);
  });
});

describe('a quoted name under a decorator', () => {
  it('is an attribute like any other', () => {
    @model
    class Quoted extends Model {
      @has({ is: 'ro', isa: z.int() }) 'it\'s "x"';
    }
    const object = new Quoted({ 'it\'s "x"': 1 });
    expect(() => (object['it\'s "x"'] = 2)).toThrow(AccessError);
    expect(object['it\'s "x"']).toBe(1);
  });
});

describe('the names of built-in members', () => {
  it.each(['__proto__', 'constructor'])('refuses %s for an attribute or a generated method', (name) => {
    expect(() => define({ [name]: {} })).toThrow(DefinitionError);
    expect(() => define({ x: { writer: name } })).toThrow(DefinitionError);
  });

  it.each(['toString', 'valueOf', 'hasOwnProperty', 'constructor'])('never reads an inherited %s as a key', (key) => {
    const Subject = define({ x: { initArg: key, default: 'default' } });
    expect([new Subject({}).x, Subject.parse({}).x, new Subject({ [key]: 1 }).x]).toEqual(['default', 'default', 1]);
  });

  it.each(['initArg', 'json'])('refuses __proto__ as the %s', (option) => {
    expect(() => define({ x: { [option]: '__proto__' } })).toThrow(DefinitionError);
  });

  const hostile = () => JSON.parse('{"__proto__":{"polluted":true},"constructor":{"prototype":{"polluted":true}}}');

  it.each(styles)('rejects them as unknown keys, with %s', (_, declare) => {
    const Subject = declare({});
    expect(issuesOf(() => new Subject(hostile()))).toEqual(['unknown __proto__', 'unknown constructor']);
    expect(issuesOf(() => new Subject({ toString: 1 }))).toEqual(['unknown toString']);
  });

  it.each(styles)('drops them where unknown keys are ignored, with %s', (_, declare) => {
    const Subject = declare({}, define({}, { unknown: 'ignore' }));
    for (const object of [new Subject(hostile()), Subject.parse(hostile())]) {
      expect(Object.getPrototypeOf(object)).toBe(Subject.prototype);
      expect([object.constructor, object.polluted, {}.polluted]).toEqual([Subject, undefined, undefined]);
    }
  });

  it('does not take an argument from a polluted Object.prototype', () => {
    const Subject = define({ isAdmin: { default: false } });
    new Subject({});
    Object.prototype.isAdmin = true;
    try {
      expect([new Subject({}).isAdmin, Subject.parse({}).isAdmin]).toEqual([false, false]);
    } finally {
      delete Object.prototype.isAdmin;
    }
  });
});
