import { define, has, Model, meta, model, Role, role, withRoles } from 'antlers';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { expectRefusal } from './support.js';

@role({ requires: ['save', 'title'], meta: { table: 'role', audited: true } })
class Audited extends Role {
  @has({ meta: { label: 'Editor', column: 'editor' } }) accessor editor;
  @has({ default: 1, meta: { label: 'Version' } }) static accessor version;
}
@model({ meta: { schema: 'public', table: 'entity', audited: false } })
class Entity extends Model {
  @has({ meta: { label: 'Title', column: 'title' } }) accessor title;
  @has({ is: 'ro', default: 'main' }) static accessor database;
  save() {}
}
@model({ meta: { table: 'posts' } })
class Post extends withRoles(Entity, Audited) {
  @has({ meta: { label: 'Headline' } }) accessor title;
  @has({ default: 'nobody' }) accessor editor;
  @has() accessor body;
}

describe('the option meta', () => {
  it('of an attribute is merged key by key, down inheritance and roles', () => {
    expect(meta(Post).attributes.map((each) => each.meta)).toEqual([
      { label: 'Headline', column: 'title' },
      { label: 'Editor', column: 'editor' },
      {},
    ]);
    expect(meta(Entity).attribute('title').meta).toEqual({ label: 'Title', column: 'title' });
  });

  it('of a class beats that of a role, which beats that of a parent', () => {
    expect(meta(Post).meta).toEqual({ schema: 'public', table: 'posts', audited: true });
    expect(meta(Audited).meta).toEqual({ table: 'role', audited: true });
    expect(meta(Model).meta).toEqual({});
  });

  it('works in define and addAttribute, and is a frozen copy', () => {
    const data = { label: 'Size' };
    class Box extends define({ size: { isa: z.int(), meta: data } }, { extends: Entity, meta: data }) {}
    meta(Box).addAttribute('depth', { meta: data });
    data.label = 'changed';
    const found = [meta(Box).meta, meta(Box).attribute('size').meta, meta(Box).attribute('depth').meta];
    expect(found.map(({ label }) => label)).toEqual(['Size', 'Size', 'Size']);
    expect(found.every(Object.isFrozen)).toBe(true);
    expect(new Box({ size: 2 }).toJSON()).toEqual({ size: 2 });
  });

  it('has to be an object', () => {
    expectRefusal(() => define({ size: { meta: 'Size' } }), 'size', '"meta" must be an object');
    expectRefusal(() => define({}, { meta: ['a'] }), '"meta" must be an object');
  });
});

it('meta lists class attributes, parents first', () => {
  expect(meta(Post).classAttributes).toMatchObject([
    { name: 'database', is: 'ro', declaredIn: Entity },
    { name: 'version', meta: { label: 'Version' } },
  ]);
  expect(meta(Audited).classAttributes.map(({ name }) => name)).toEqual(['version']);
});

it('meta lists what a role still requires', () => {
  @role({ requires: ['publish', 'title'] })
  class Saved extends withRoles(Role, Audited) {
    save() {}
  }
  expect([Audited, Saved, Post].map((each) => meta(each).requires)).toEqual([
    ['save', 'title'],
    ['title', 'publish'],
    [],
  ]);
});
