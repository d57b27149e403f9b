import { define, does, has, Model, model, Role, role, withRoles } from 'antlers';
import { describe, expect, it } from 'vitest';
import { expectRefusal, issuesOf } from './support.js';

@role
class Walks extends Role {
  walk() {
    return 'walking';
  }
}
@role
class Swims extends Role {}
@role
class Amphibious extends withRoles(Role, Walks, Swims) {}
@model
class Frog extends withRoles(Model, Amphibious) {}
class Toad extends Frog {}
@model
class Dog extends withRoles(Model, Walks) {}

describe('does and instanceof', () => {
  it('cover direct, nested and inherited roles, for objects and classes', () => {
    for (const each of [Amphibious, Walks, Swims]) {
      expect([does(Frog, each), does(Toad, each), does(new Toad(), each)]).toEqual([true, true, true]);
      expect(new Toad()).toBeInstanceOf(each);
    }
    expect([does(Dog, Swims), does(new Dog(), Amphibious), new Dog() instanceof Swims]).toEqual([false, false, false]);
  });

  it('answer for a role too', () => {
    expect([does(Amphibious, Walks), does(Walks, Walks), does(Walks, Amphibious)]).toEqual([true, true, false]);
  });

  it('are false for look-alikes and for values that are no objects', () => {
    for (const value of [{ walk() {} }, Object.create(null), null, undefined, 1, 'Walks', Date]) {
      expect([does(value, Walks), value instanceof Walks]).toEqual([false, false]);
    }
  });

  it('keep a class apart from its instances', () => {
    expect(Dog instanceof Walks).toBe(false);
  });

  it('see through a Proxy', () => {
    expect(new Proxy(new Dog(), {})).toBeInstanceOf(Walks);
  });

  it('leave the chain of parents as it is', () => {
    @model
    class Newfoundland extends withRoles(Dog, Swims) {}
    expect(new Newfoundland()).toBeInstanceOf(Dog);
    expect(does(Dog, Swims)).toBe(false);
  });

  it('refuse a second argument that is no role', () => {
    expectRefusal(() => does(new Dog(), Dog), 'Dog', /role/i);
  });
});

describe('a role as isa', () => {
  @model
  class Leash extends Model {
    @has({ isa: Walks }) accessor pet!: object;
  }

  it('takes what does the role, as it is', () => {
    const toad = new Toad();
    expect(new Leash({ pet: toad }).pet).toBe(toad);
  });

  it('refuses a look-alike, and the class in place of an instance', () => {
    expect(issuesOf(() => new Leash({ pet: { walk() {} } }))).toEqual(['invalid at pet']);
    expect(issuesOf(() => new Leash({ pet: Dog }))).toEqual(['invalid at pet']);
  });
});

describe('a role is not a class', () => {
  it('so it cannot be built, even after a role’s constructor has thrown', () => {
    class Failing extends Role {
      field = JSON.parse('{');
    }
    expect(() => new (withRoles(Model, Failing))()).toThrow(SyntaxError);
    expectRefusal(() => new Walks(), 'Walks', 'withRoles');
    expectRefusal(() => new Amphibious(), 'withRoles');
    expectRefusal(() => new (define({}, { extends: Role }))(), 'withRoles');
  });

  it('so a model cannot extend it', () => {
    expectRefusal(() => {
      @model
      class Walker extends Walks {}
      return Walker;
    }, 'withRoles');
  });

  it('and a class cannot be taken, or marked as a role', () => {
    expectRefusal(() => withRoles(Model, Dog), 'Dog', /role/i);
    expectRefusal(() => withRoles(Model, undefined), /role/i);
    expectRefusal(() => withRoles(Date, Walks), 'Date', 'asModel');
    expectRefusal(() => {
      @role
      class Plain {}
      return Plain;
    }, 'Role');
  });
});

describe('@role', () => {
  it('takes a name for messages', () => {
    @role({ name: 'Renderable', requires: ['render'] })
    class R extends Role {}
    expectRefusal(() => new (withRoles(Model, R))(), 'Renderable');
  });

  it('refuses bad options', () => {
    const withOptions = (options) => () => {
      @role(options)
      class Bad extends Role {}
      return Bad;
    };
    expectRefusal(withOptions({ require: ['a'] }), 'require', 'requires');
    expectRefusal(withOptions({ requires: 'a' }), 'requires');
  });

  it('is not needed for a role of methods and fields', () => {
    class Greets extends Role {
      #word = 'hello';
      greet() {
        return this.#word;
      }
    }
    class Host extends withRoles(Model, Greets) {}
    expect([new Host().greet(), new Host() instanceof Greets]).toEqual(['hello', true]);
  });
});
