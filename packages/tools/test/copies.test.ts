import { AccessError, clone, toObject, update, ValidationError } from 'antlers';
import { produce } from 'immer';
import _ from 'lodash';
import { createPinia, defineStore } from 'pinia';
import pino from 'pino';
import SuperJSON from 'superjson';
import { describe, expect, test } from 'vitest';
import { options } from '../recipes/logger.js';
import { register } from '../recipes/superjson.js';
import { ann, annAsJson, styles, UNBUILT } from './models.js';

function logged(entry, given = {}) {
  let line = '';
  pino({ base: null, timestamp: false, ...given }, { write: (text) => (line = text) }).info(entry);
  return _.omit(JSON.parse(line), 'level');
}

describe.each(styles)('with $style', ({ style, User, fields }) => {
  const visible = fields ? annAsJson : {};

  describe('lodash', () => {
    test.each(['clone', 'cloneDeep'])('%s gives a checked copy, or throws for fields', (name) => {
      const user = new User(ann);
      if (fields) return void expect(() => _[name](user)).toThrow(UNBUILT);
      const copy = _[name](user);
      expect(copy).toEqual(user);
      expect(() => (copy.age = -1)).toThrow(ValidationError);
      copy.age = 31;
      expect([copy.age, user.age]).toEqual([31, 30]);
    });

    test('isEqual compares every value, and set and merge are checked', () => {
      const user = new User(ann);
      const others = [{}, { age: 31 }, { password: 'other' }].map((changes) => new User({ ...ann, ...changes }));
      expect(others.map((other) => _.isEqual(user, other))).toEqual([true, false, false]);
      expect(() => _.set(user, 'age', -1)).toThrow(ValidationError);
      expect(() => _.merge(user, { age: -1 })).toThrow(ValidationError);
      expect(_.merge(user, { age: 31 }).age).toBe(31);
    });

    test('as a source, a model gives only its fields', () => {
      expect(_.merge({}, new User(ann))).toEqual(visible);
      expect(_.merge({}, toObject(new User(ann)))).toEqual(annAsJson);
    });
  });

  test('structuredClone gives only the fields, and JSON comes through it', () => {
    expect(structuredClone(new User(ann))).toStrictEqual(visible);
    expect(User.parse(structuredClone(new User(ann).toJSON()))).toStrictEqual(new User(annAsJson));
  });

  describe('Immer', () => {
    test('changes a model in the base, unless the model is frozen', () => {
      const grow = (state) => produce(state, (draft) => void draft.user.age++);
      const base = { user: new User(ann) };
      grow(base);
      expect(base.user.age).toBe(31);
      expect(() => grow({ user: Object.freeze(new User(ann)) })).toThrow(AccessError);
      expect(() => produce(new User(ann), (draft) => void draft.age++)).toThrow('draftable');
    });

    test('takes a changed clone', () => {
      const base = { user: Object.freeze(new User(ann)) };
      const next = produce(base, (draft) => {
        draft.user = clone(draft.user, { age: 31 });
      });
      expect([base.user.age, next.user.age]).toEqual([30, 31]);
    });
  });

  describe('Pinia', () => {
    const createStore = () => defineStore('session', { state: () => ({ user: new User(ann) }) })(createPinia());

    test('checks a write, and tells its subscribers of a $patch with a function', () => {
      const store = createStore();
      const ages = [];
      store.$subscribe((_mutation, state) => ages.push(state.user.age), { flush: 'sync' });
      expect(() => (store.user.age = -1)).toThrow(ValidationError);
      store.$patch((state) => update(state.user, { age: 31 }));
      expect([ages, store.user instanceof User]).toEqual([[31], true]);
    });

    test('replaces the model in a $patch with an object', () => {
      const store = createStore();
      store.$patch({ user: { age: -1 } });
      expect(store.user).toStrictEqual({ age: -1 });
    });
  });

  describe('superjson', () => {
    test('gives plain JSON, and registerClass loses the values or throws', () => {
      const json = new SuperJSON();
      const roundTrip = () => json.parse(json.stringify({ user: new User(ann) })).user;
      expect(roundTrip()).toStrictEqual(annAsJson);
      json.registerClass(User);
      if (fields) expect(roundTrip).toThrow(UNBUILT);
      else expect(roundTrip().name).toBeUndefined();
    });

    test('gives a checked model with the recipe', () => {
      register(style, User);
      const text = SuperJSON.stringify({ users: [new User(ann)] });
      expect(SuperJSON.parse(text)).toStrictEqual({ users: [new User(annAsJson)] });
      expect(() => SuperJSON.parse(text.replace('30', '-1'))).toThrow(ValidationError);
    });
  });

  describe('pino', () => {
    const redact = ['user.name'];

    test('logs a model under a key, but only the fields of one at the top, and cannot redact inside one', () => {
      expect(logged({ user: new User(ann) })).toEqual({ user: annAsJson });
      expect(logged(new User(ann))).toEqual(visible);
      const redacted = () => logged({ user: new User(ann) }, { redact });
      if (fields) expect(redacted).toThrow(UNBUILT);
      else expect(redacted().user).toContain('unable to serialize');
    });

    test('does all of it with the recipe, and leaves the model and errors alone', () => {
      const user = new User(ann);
      expect(logged(user, options)).toEqual(annAsJson);
      expect(logged({ user, err: new Error('lost') }, { ...options, redact })).toMatchObject({
        user: { name: '[Redacted]', age: 30 },
        err: { message: 'lost' },
      });
      expect(user.name).toBe('Ann');
    });
  });
});
