// What frameworks and ORMs see of a model. packages/tools has the same with the real ones.
// biome-ignore-all lint/suspicious/noThenProperty: thenables are what is tested.
import 'reflect-metadata';
import { runInNewContext } from 'node:vm';
import { after, asModel, before, define, has, Model, meta, model, Role, withRoles } from 'antlers';
import { describe, expect, it } from 'vitest';

function chainOf(Class) {
  const names = [];
  for (let link = Class; link !== Function.prototype; link = Object.getPrototypeOf(link)) names.push(link.name);
  return names;
}

function marked(Base) {
  @model
  class Marked extends Base {
    @has({ default: 1 }) accessor size;
  }
  return Marked;
}

it.each([
  ['@model', () => marked(Model)],
  ['define', () => class Defined extends define({ size: {} }) {}],
  ['a role', () => marked(withRoles(Model, class Tagged extends Role {}))],
  ['a plain parent', () => marked(class Plain extends Model {})],
  ['a foreign base', () => marked(asModel(class Foreign {}))],
  ['no attributes', () => class Plain extends Model {}],
  [
    'addAttribute',
    () => {
      class Added extends Model {}
      meta(Added).addAttribute('size');
      return Added;
    },
  ],
])('the chain of a class with %s has the same names before and after its first use', (_, declare) => {
  const Class = declare();
  const names = chainOf(Class);
  expect(names).not.toContain('');
  for (const object of [new Class(), new Class(), new (marked(Class))()]) expect(object).toBeInstanceOf(Class);
  expect(chainOf(Class)).toEqual(names);
});

it('a modified method keeps its reflect-metadata, its properties and its length', () => {
  @model
  class Routes extends Model {
    list(_request, _response) {}
  }
  Reflect.defineMetadata('path', '/list', Routes.prototype.list);
  Routes.prototype.list.verb = 'GET';
  @model
  class Logged extends Routes {
    @before('list') log() {}
  }
  @model
  class Timed extends Logged {
    @after(/^li/) time() {}
  }
  const { list } = new Timed();
  expect([Reflect.getMetadata('path', list), list.verb, list.length, list.name]).toEqual(['/list', 'GET', 2, 'list']);
});

describe('an @after on a method that returns', () => {
  @model
  class Source extends Model {
    log = [];
    give(value) {
      return value;
    }
    @after('give') note() {
      this.log.push('after');
    }
  }

  it('a query builder runs at once, and leaves the query alone', async () => {
    const source = new Source();
    class Query {
      then(resolve) {
        resolve(source.log.push('query'));
      }
    }
    for (const query of [new Query(), { then: Query.prototype.then, limit() {} }])
      expect(source.give(query)).toBe(query);
    await new Promise((resolve) => setTimeout(resolve));
    expect(source.log).toEqual(['after', 'after']);
  });

  it.each([
    ['a promise of another realm', () => runInNewContext('Promise.resolve(7)')],
    ['a bare thenable', () => ({ then: (resolve) => resolve(7) })],
  ])('%s waits for it', async (_, make) => {
    const source = new Source();
    const result = source.give(make());
    expect(source.log).toEqual([]);
    expect([await result, source.log]).toEqual([7, ['after']]);
  });

  it('a promise with more members waits for it, and keeps them', async () => {
    class Request extends Promise {
      #state = 'open';
      get state() {
        return this.#state;
      }
      abort() {
        this.#state = 'aborted';
        return this;
      }
    }
    const source = new Source();
    const original = Object.assign(Request.resolve(7), { id: 1 });
    const result = source.give(original);
    expect(result.abort()).toBe(result);
    expect([result.id, result.state, original.state, source.log]).toEqual([1, 'aborted', 'aborted', []]);
    expect([await result, source.log]).toEqual([7, ['after']]);
  });
});
