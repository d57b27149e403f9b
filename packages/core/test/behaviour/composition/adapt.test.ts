import { adapt, define, does, has, Model, Role, role, withRoles } from 'antlers';
import { describe, expect, it } from 'vitest';
import { Dancer, Fragile, modelOver } from './role-fixtures.js';
import { expectRefusal } from './support.js';

describe('adapt', () => {
  it('excludes methods, which settles a conflict and keeps does true', () => {
    const Robot = modelOver(
      withRoles(Model, adapt(Fragile, { excludes: ['snap'] }), adapt(Dancer, { excludes: ['drop'] })),
    );
    const robot = new Robot();
    expect([robot.snap(), robot.drop()]).toEqual(['dancer snap', 'fragile drop']);
    expect([does(robot, Fragile), robot instanceof Dancer]).toEqual([true, true]);
    expect(new (modelOver(withRoles(Model, Fragile)))().snap()).toBe('fragile snap');
  });

  it('adds a second name, and keeps the first unless it is excluded', () => {
    const aliased = adapt(Fragile, { alias: { snap: 'crack', drop: 'fall' }, excludes: ['drop'] });
    const robot = new (modelOver(withRoles(Model, aliased)))();
    expect([robot.snap(), robot.crack(), robot.fall()]).toEqual(['fragile snap', 'fragile snap', 'fragile drop']);
    expect('drop' in robot).toBe(false);
  });

  it('keeps the role’s attributes, #private fields and requirements, and can be adapted again', () => {
    @role({ requires: ['ready'] })
    class Keeper extends Role {
      #secret = 'kept';
      @has() accessor size = 1;
      tell() {
        return this.#secret;
      }
    }
    const Twice = adapt(adapt(Keeper, { alias: { tell: 'say' } }), { excludes: ['tell'] });
    expectRefusal(() => modelOver(withRoles(Model, Twice)), 'ready');
    const robot = new (modelOver(withRoles(define({ ready: {} }), Twice)))();
    expect([robot.say(), robot.size, 'tell' in robot]).toEqual(['kept', 1, false]);
  });

  it('lets an alias conflict like any method', () => {
    const aliased = adapt(Fragile, { alias: { snap: 'drop' }, excludes: ['snap', 'drop'] });
    expect(expectRefusal(() => modelOver(withRoles(Model, aliased, Dancer)), 'drop')).not.toMatch(/\bsnap\b/);
  });

  it('refuses unknown names and options, an alias over another method, and what is no role', () => {
    expectRefusal(() => adapt(Fragile, { excludes: ['snip'], alias: { drip: 'fall' } }), 'Fragile', 'snip', 'drip');
    expectRefusal(() => adapt(Fragile, { exclude: ['snap'] }), 'exclude', 'excludes');
    expectRefusal(() => adapt(Fragile, { alias: { snap: 'drop' } }), 'drop');
    expectRefusal(() => adapt(Fragile, { excludes: 'snap' }), 'excludes');
    expectRefusal(() => adapt(Date, {}), /role/i);
  });
});
