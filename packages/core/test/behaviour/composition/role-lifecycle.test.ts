import { adapt, after, before, Model, model, Role, role, withRoles } from 'antlers';
import { beforeEach, describe, expect, it } from 'vitest';
import { expectRefusal } from './support.js';

const log = [];
beforeEach(() => void log.splice(0));

describe.each(['BUILD', 'DEMOLISH'])('%s', (name) => {
  const logging = (Base, text) =>
    class extends Base {
      [name]() {
        log.push(text);
      }
    };
  /** What ran for one object. Methods are given in the order of BUILD. */
  const ran = (Class) => {
    new Class()[Symbol.dispose]();
    return log.splice(0);
  };
  const inOrder = (...methods) => (name === 'BUILD' ? methods : methods.reverse());

  @role
  class Guarded extends Role {
    [name]() {
      log.push('role');
    }
    @before(name) enter() {
      log.push('before');
    }
    @after(name) leave() {
      log.push('after');
    }
  }

  it('of a role runs inside the modifiers of that role', () => {
    const Base = withRoles(Model, Guarded);
    expect(ran(class extends Base {})).toEqual(['before', 'role', 'after']);
    expect(ran(logging(Base, 'class'))).toEqual(['before', ...inOrder('role', 'class'), 'after']);
  });

  it('of a role runs inside the modifiers of a class that has none itself', () => {
    @model
    class Bare extends withRoles(Model, logging(Role, 'one'), logging(Role, 'two')) {
      @before(name) enter() {
        log.push('before');
      }
    }
    expect(ran(Bare)).toEqual(['before', ...inOrder('one', 'two')]);
  });

  it('can be excluded, and given another name', () => {
    const Quiet = adapt(logging(logging(Role, 'parent'), 'role'), { excludes: [name], alias: { [name]: 'run' } });
    const Class = withRoles(Model, Quiet, logging(Role, 'other'));
    expect(ran(Class)).toEqual(['other']);
    expect(ran(withRoles(Model, withRoles(Role, Quiet)))).toEqual([]);
    new Class().run();
    expect(log.at(-1)).toBe('role');
    expectRefusal(() => adapt(class extends Role {}, { excludes: [name] }), 'has no method');
  });

  it('runs once if another route does not exclude it', () => {
    const Shared = logging(Role, 'shared');
    const Quiet = adapt(logging(Shared, 'left'), { excludes: [name] });
    expect(ran(withRoles(Model, Quiet, logging(Shared, 'right'), Shared))).toEqual(inOrder('shared', 'right'));
    expect(ran(withRoles(withRoles(Model, Quiet), Shared))).toEqual(['shared']);
  });
});
