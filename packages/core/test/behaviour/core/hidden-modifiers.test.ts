import { before, Model, model, Role, role, withRoles } from 'antlers';
import { describe, expect, it } from 'vitest';
import { expectDefinitionError } from './support.js';

class Parent extends Model {
  log = [];
  save() {
    this.log.push('method');
  }
}

@role
class Checked extends Role {
  @before('save') check() {
    this.log.push('before');
  }
}

describe('a field named like a modified method', () => {
  it('is refused if the modifier is the class’s own, a role’s or a subclass’s', () => {
    @model
    class Own extends Parent {
      save = () => {};
      @before('save') check() {}
    }
    @model
    class WithRole extends withRoles(Parent, Checked) {
      save = () => {};
    }
    class Middle extends Parent {
      save = () => {};
    }
    @model
    class Below extends Middle {
      @before(/^sa/) check() {}
    }
    for (const Class of [Own, WithRole, Below]) {
      for (const build of [() => new Class(), () => new Class(), () => Class.parse({})]) {
        expectDefinitionError(build, 'the field "save" hides the method');
      }
    }
  });

  it('may be made from the method, and then runs the modifiers', () => {
    @model
    class Bound extends withRoles(Parent, Checked) {
      save = this.save.bind(this);
    }
    const { save, log } = new Bound();
    save();
    expect(log).toEqual(['before', 'method']);
  });

  it('overrides a parent’s modified method, as a method would', () => {
    @model
    class Guarded extends withRoles(Parent, Checked) {}
    @model
    class Child extends Guarded {
      save = () => this.log.push('field');
    }
    const child = new Child();
    child.save();
    expect(child.log).toEqual(['field']);
  });
});
