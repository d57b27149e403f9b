import { Entity, EntitySchema, MikroORM, PrimaryKey, Property } from '@mikro-orm/libsql';
import { after, define, has, Model, model, Role, restore, snapshot, ValidationError, withRoles } from 'antlers';
import { describe, expect, onTestFinished, test } from 'vitest';
import * as z from 'zod';
import { ann, attributes, styles, UNBUILT } from './models.js';

const id = { isa: z.int() };
const integer = () => ({ type: 'number' });
const table = { tableName: 'person' };

@Entity({ abstract: true })
@model
class Row extends Model {
  @PrimaryKey(integer()) @has(id) accessor id;
}

@Entity(table)
@model
class WithAccessors extends Row {
  @Property(integer()) @has(attributes.age) accessor age;
}

@Entity(table)
@model
class WithFields extends withRoles(Row, class Tagged extends Role {}) {
  @Property(integer()) @has(attributes.age) age;
}

class Defined extends define({ id, age: attributes.age }) {}
const schema = new EntitySchema({
  ...table,
  class: Defined,
  properties: { id: { ...integer(), primary: true }, age: integer() },
});

const recipe = { forceEntityConstructor: true, flushMode: 'commit' };

async function open(entities, options = {}) {
  const orm = await MikroORM.init({ dbName: ':memory:', entities, ...recipe, ...options });
  onTestFinished(() => orm.close());
  await orm.schema.createSchema();
  return orm.em.fork();
}

describe.each([
  ['accessors', WithAccessors, [WithAccessors, Row]],
  ['fields', WithFields, [WithFields, Row]],
  ['define', Defined, [schema]],
])('an entity with %s', (_, Person, entities) => {
  test('is saved, loaded, checked and updated', async () => {
    const em = await open(entities);
    await em.persist(new Person({ age: 30 })).flush();
    em.clear();
    const person = await em.findOneOrFail(Person, 1);
    expect([person instanceof Person, person.toJSON()]).toEqual([true, { id: 1, age: 30 }]);
    expect(() => (person.age = -1)).toThrow(ValidationError);
    person.age = 31;
    await em.flush();
    expect(await em.execute('select * from person')).toEqual([{ id: 1, age: 31 }]);
    await em.execute('update person set age = -1');
    await expect(em.fork().findAll(Person)).rejects.toThrow(ValidationError);
  });

  test('cannot be loaded without its constructor', async () => {
    const em = await open(entities, { forceEntityConstructor: false });
    await em.execute('insert into person (age) values (30)');
    await expect(em.findAll(Person)).rejects.toThrow(UNBUILT);
  });
});

test('in its default flush mode, MikroORM takes an accessor for itself, and fails on a field', async () => {
  @Entity()
  @model
  class Taken extends Row {
    @Property(integer()) @has(attributes.age) accessor age;
  }
  @Entity()
  @model
  class Refused extends Row {
    @Property(integer()) @has(attributes.age) age;
  }
  const em = await open([Taken, Refused, Row], { flushMode: 'auto' });
  expect(Object.assign(new Taken(), { age: -1 }).age).toBe(-1);
  expect(() => em.persist(new Refused())).toThrow(TypeError);
});

test('an entity with an ro attribute fails loudly', async () => {
  @Entity()
  @model
  class Fixed extends Row {
    @Property(integer()) @has({ is: 'ro' }) accessor age;
  }
  const em = await open([Fixed, Row]);
  await em.persist(new Fixed({ age: 30 })).flush();
  await expect(em.fork().findAll(Fixed)).rejects.toThrow('read-only');
});

test.each(styles)('any model with $style goes through plain rows', async ({ User }) => {
  const properties = { name: { type: 'string', primary: true }, age: integer(), password: { type: 'string' } };
  const rows = new EntitySchema({ name: 'UserRow', properties });
  const em = await open([rows]);
  await em.insert(rows, snapshot(new User(ann)));
  const row = await em.findOneOrFail(rows, { name: 'Ann' });
  expect(restore(User, row.toJSON())).toStrictEqual(new User(ann));
});

test('an @after leaves a Knex query for the caller to finish and run', async () => {
  const knex = (await open([schema])).getKnex();
  const queries = [];
  knex.on('query', ({ sql }) => queries.push(sql));
  @model
  class People extends Model {
    calls = 0;
    all() {
      return knex('person');
    }
    @after('all') count() {
      this.calls++;
    }
  }
  const people = new People();
  const query = people.all();
  await new Promise((resolve) => setTimeout(resolve, 20));
  expect([queries, people.calls]).toEqual([[], 1]);
  await query.limit(1);
  expect(queries).toEqual(['select * from `person` limit ?']);
});
