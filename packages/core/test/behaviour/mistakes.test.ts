// The mistakes that a newcomer is likeliest to make. Each message has to tell the fix.
import { define, has, invariant, Model, model } from 'antlers';
import { expect, it } from 'vitest';
import { z } from 'zod';
import { compiler } from './compiler.js';

const Item = define({ name: { isa: z.string() } }, { name: 'Item' });

function build(options, args = {}) {
  @model
  class Subject extends Model {
    @has(options) accessor x;
  }
  return new Subject(args);
}

function withoutModel() {
  class Subject extends Model {
    @has() accessor x;
  }
  return new Subject();
}

function withoutExtends() {
  @model
  class Subject {
    @has() accessor x;
  }
  return Subject;
}

function withBare(decorator) {
  @model
  class Subject extends Model {
    @decorator x() {}
  }
  return Subject;
}

it.each([
  ['no @model', withoutModel, '"@model class Subject extends Model"'],
  ['no extends Model', withoutExtends, /extends? Model/],
  ['@has without parentheses', () => withBare(has), 'write @has()'],
  ['@invariant without a message', () => withBare(invariant), "write @invariant('"],
  ['a misspelt option', () => build({ requried: true }), 'Did you mean "required"?'],
  ['an object as default', () => build({ default: [] }), 'default: () =>'],
  ['a schema in place of the options', () => build(z.string()), '{ isa: z.string() }'],
  ['a schema that is not called', () => build({ isa: z.string }, { x: 'a' }), 'call it'],
  ['a class inside a zod schema', () => build({ isa: z.array(Item) }, { x: [] }), 'schemaOf('],
  ['parse as a callback', () => [{}].map(Item.parse), '(data) => Class.parse(data)'],
  ['JSON text for parse', () => Item.parse('{}'), 'JSON.parse()'],
  ['a misspelt key', () => new Item({ nmae: 'a' }), 'Did you mean "name"?'],
])('%s', (_, mistake, remedy) => {
  expect(mistake).toThrow(remedy);
});

it.runIf(compiler.defineFields)('a generated method typed without declare', () => {
  @model
  class Subject extends Model {
    @has({ writer: 'setX' }) accessor x;
    setX!: (x: number) => void;
  }
  expect(() => new Subject()).toThrow('Put "declare" before it');
});
