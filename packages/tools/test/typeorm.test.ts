import 'reflect-metadata';
import { define, has, Model, model, Role, restore, role, snapshot, ValidationError, withRoles } from 'antlers';
import { Column, DataSource, Entity, EntitySchema, PrimaryGeneratedColumn } from 'typeorm';
import { describe, expect, onTestFinished, test } from 'vitest';
import * as z from 'zod';
import { ann, attributes, styles, UNBUILT } from './models.js';

const id = { isa: z.int() };

@model
class Row extends Model {
  @PrimaryGeneratedColumn() @has(id) id: number;
}

@Entity('person')
@model
class WithAccessors extends Row {
  @Column() @has(attributes.age) accessor age: number;
}

@Entity('person')
@model
class WithFields extends Row {
  @Column() @has(attributes.age) age: number;
}

class Defined extends define({ id, age: attributes.age }, { enumerable: true }) {}
const columns = { id: { type: Number, primary: true, generated: true }, age: { type: Number } };
const schema = new EntitySchema({ name: 'Defined', tableName: 'person', target: Defined, columns });

async function open(entity, options = {}) {
  const source = await new DataSource({
    type: 'sqljs',
    synchronize: true,
    entities: [entity],
    ...options,
  }).initialize();
  onTestFinished(() => source.destroy());
  return source.getRepository(entity);
}

describe.each([
  ['accessors', WithAccessors, WithAccessors],
  ['fields', WithFields, WithFields],
  ['define', Defined, schema],
])('an entity with %s', (_, Person, entity) => {
  test.each(['a first', 'a second'])('is saved, loaded, checked and updated by %s DataSource', async () => {
    const people = await open(entity);
    const saved = await people.save(new Person({ age: 30 }));
    const person = await people.findOneByOrFail({ id: saved.id });
    expect(person).toStrictEqual(new Person({ id: 1, age: 30 }));
    expect(() => (person.age = -1)).toThrow(ValidationError);
    person.age = 31;
    await people.save(person);
    expect(await people.query('select * from person')).toEqual([{ id: 1, age: 31 }]);
    await people.query('update person set age = -1');
    await expect(people.find()).rejects.toThrow(ValidationError);
  });

  test('cannot be loaded without its constructor', async () => {
    const people = await open(entity, { entitySkipConstructor: true });
    await people.query('insert into person (age) values (30)');
    await expect(people.find()).rejects.toThrow(UNBUILT);
  });
});

test('with an accessor for its key, an entity that was loaded is inserted again', async () => {
  @Entity('person')
  @model
  class Person extends Model {
    @PrimaryGeneratedColumn() @has(id) accessor id: number;
  }
  const people = await open(Person);
  await people.query('insert into person (id) values (1)');
  await expect(people.save(await people.find())).rejects.toThrow('UNIQUE constraint failed');
});

test('a column that a role declares is not seen, until the class declares it', async () => {
  @role
  class Aged extends Role {
    @Column() @has(attributes.age) age: number;
  }
  @Entity('person')
  @model
  class Unaware extends withRoles(Row, Aged) {}
  @Entity('person')
  @model
  class Aware extends withRoles(Row, Aged) {
    @Column() declare age: number;
  }
  const columnsOf = async (entity) => (await open(entity)).metadata.columns.map(({ propertyName }) => propertyName);
  expect([await columnsOf(Unaware), await columnsOf(Aware)]).toEqual([['id'], ['id', 'age']]);
});

test.each([
  ['required', { required: true }, 'Required'],
  ['ro', { is: 'ro' }, 'read-only'],
])('an entity with an attribute that is %s fails loudly', async (_, options, message) => {
  @Entity('person')
  @model
  class Person extends Row {
    @Column() @has(options) accessor age: number;
  }
  const roundTrip = async () => {
    const people = await open(Person);
    await people.save(new Person({ age: 30 }));
    await people.find();
  };
  await expect(roundTrip()).rejects.toThrow(message);
});

test.each(styles)('any model with $style goes through plain rows', async ({ User }) => {
  const columns = { name: { type: String, primary: true }, age: { type: Number }, password: { type: String } };
  const rows = await open(new EntitySchema({ name: 'user', columns }));
  await rows.save(snapshot(new User(ann)));
  expect(restore(User, await rows.findOneByOrFail({ name: 'Ann' }))).toStrictEqual(new User(ann));
});
