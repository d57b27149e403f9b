import { after, define, has, invariant, Model, model, Role, role, withRoles } from 'antlers';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { Dancer, Fragile, modelOver } from './role-fixtures.js';
import { expectRefusal, issuesOf } from './support.js';

describe('methods of the same name', () => {
  it('go class, then role, then parent, and super reaches the role', () => {
    class Parent extends Model {
      snap() {
        return 'parent snap';
      }
      drop() {
        return 'parent drop';
      }
    }
    @model
    class Child extends withRoles(Parent, Fragile) {
      drop() {
        return `class, ${super.drop()}`;
      }
    }
    expect([new Child().snap(), new Child().drop()]).toEqual(['fragile snap', 'class, fragile drop']);
  });

  it('in two roles conflict, and the error names each, both roles and the remedy', () => {
    expectRefusal(() => modelOver(withRoles(Model, Fragile, Dancer)), 'snap', 'drop', 'Fragile', 'Dancer', 'adapt');
  });

  it('are settled by the class’s own method or attribute', () => {
    @model
    class Robot extends withRoles(Model, Fragile, Dancer) {
      @has() accessor drop = 'attribute';
      snap() {
        return Dancer.prototype.snap.call(this);
      }
    }
    expect([new Robot().snap(), new Robot().drop]).toEqual(['dancer snap', 'attribute']);
  });

  it('are not settled by an inherited method', () => {
    class Parent extends Model {
      snap() {}
      drop() {}
    }
    expectRefusal(() => modelOver(withRoles(Parent, Fragile, Dancer)), 'snap', 'drop');
  });

  it('do not conflict across two calls of withRoles, where the outer wins', () => {
    expect(new (modelOver(withRoles(withRoles(Model, Fragile), Dancer)))().snap()).toBe('dancer snap');
  });

  it('in a role of roles are settled there, or wait for the class', () => {
    @role
    class Both extends withRoles(Role, Fragile, Dancer) {
      snap() {
        return 'both snap';
      }
    }
    expect(expectRefusal(() => modelOver(withRoles(Model, Both)), 'drop')).not.toMatch('snap');
    @model
    class Robot extends withRoles(Model, Both) {
      drop() {}
    }
    expect(new Robot().snap()).toBe('both snap');
  });

  it('conflict under a symbol, and between a method and an attribute', () => {
    const iterable = () =>
      class extends Role {
        *[Symbol.iterator]() {}
      };
    expectRefusal(() => modelOver(withRoles(Model, iterable(), iterable())), 'Symbol.iterator');
    expectRefusal(() => modelOver(withRoles(Model, Fragile, define({ snap: {} }, { extends: Role }))), 'snap');
  });

  it('conflict where two roles generate them', () => {
    const flag = (name) => define({ [name]: { predicate: 'isKnown' } }, { extends: Role });
    expectRefusal(() => modelOver(withRoles(Model, flag('left'), flag('right'))), 'isKnown');
  });
});

describe('attributes of the same name', () => {
  @role
  class Small extends Role {
    @has({ isa: z.int().max(9), default: 1, predicate: 'hasSize' }) accessor size!: number;
  }
  @role
  class Large extends Role {
    @has({ isa: z.int().min(10), default: 10 }) accessor size!: number;
  }

  it('in two roles conflict', () => {
    expectRefusal(() => modelOver(withRoles(Model, Small, Large)), 'size', 'Small', 'Large');
  });

  it('are settled by the class’s own declaration', () => {
    @model
    class Medium extends withRoles(Model, Small, Large) {
      @has({ isa: z.int(), default: 5 }) accessor size!: number;
    }
    expect([new Medium().size, new Medium({ size: 50 }).size]).toEqual([5, 50]);
  });

  it('redeclare the role’s, in a class or in a role, and leave the role alone', () => {
    @model
    class Box extends withRoles(Model, Small) {
      @has({ default: 2 }) accessor size!: number;
    }
    @role
    class Tiny extends withRoles(Role, Small) {
      @has({ default: 0 }) accessor size!: number;
    }
    const Seed = modelOver(withRoles(Model, Tiny));
    expect([new Box().size, new Seed().size, new (modelOver(withRoles(Model, Small)))().size]).toEqual([2, 0, 1]);
    expect(new Box().hasSize()).toBe(true);
    expect(issuesOf(() => new Box({ size: 10 }))).toEqual(['invalid at size']);
    expect(issuesOf(() => new Seed({ size: 10 }))).toEqual(['invalid at size']);
  });

  it('in a role keep the options of the parent’s that they do not mention', () => {
    const Parent = define({ size: { isa: z.int(), default: 1 } });
    const Child = modelOver(withRoles(Parent, define({ size: { default: 2 } }, { extends: Role })));
    expect([new Parent().size, new Child().size]).toEqual([1, 2]);
    expect(issuesOf(() => new Child({ size: 'a' }))).toEqual(['invalid at size']);
  });

  it('in a role cannot be hidden by a method of the class', () => {
    expectRefusal(
      () => {
        @model
        class Box extends withRoles(Model, Small) {
          size() {}
        }
        return Box;
      },
      'size',
      '@has()',
    );
  });

  it('in a role beat the parent’s', () => {
    const Child = modelOver(withRoles(define({ size: { isa: z.string(), default: 'M' } }), Large));
    expect(new Child().size).toBe(10);
    expect(issuesOf(() => new Child({ size: 'M' }))).toEqual(['invalid at size']);
  });
});

describe('a diamond', () => {
  const log = [];
  @role
  class Top extends Role {
    #id = log.push('field');
    @has({ predicate: 'hasName' }) accessor name = 'top';
    id() {
      return this.#id;
    }
    BUILD() {
      log.push('BUILD');
    }
    @after('id') afterId() {
      log.push('modifier');
    }
    @invariant('always') holds() {
      return log.push('invariant') > 0;
    }
  }
  @role
  class Left extends withRoles(Role, Top) {}
  @role
  class Right extends withRoles(Role, Top) {}

  it.each([
    ['through two roles', () => withRoles(Model, Left, Right)],
    ['directly and through a role', () => withRoles(Model, Top, Left)],
    ['twice in one list', () => withRoles(Model, Top, Top)],
    ['through the parent and a role', () => withRoles(modelOver(withRoles(Model, Left)), Right)],
  ])('%s is no conflict, and applies once', (_, base) => {
    log.length = 0;
    const object = new (modelOver(base()))();
    expect([object.id(), object.name]).toEqual([1, 'top']);
    expect(log).toEqual(['field', 'BUILD', 'invariant', 'modifier']);
  });

  it('does not undo the parent’s override of the shared role', () => {
    @model
    class Parent extends withRoles(Model, Fragile) {
      snap() {
        return 'parent snap';
      }
    }
    expect(new (modelOver(withRoles(Parent, Fragile)))().snap()).toBe('parent snap');
  });
});
