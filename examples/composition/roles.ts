// Roles: behaviour and state shared by classes that have no parent in common.
import { adapt, after, does, has, Model, model, Role, role, withRoles } from 'antlers';
import * as z from 'zod';

@role({ requires: ['compare'] })
abstract class Comparable extends Role {
  abstract compare(other: this): number;

  lessThan(other: this): boolean {
    return this.compare(other) < 0;
  }

  describe(): string {
    return 'can be compared';
  }
}

@role({ requires: ['amount'] })
abstract class Audited extends Role {
  #changes = 0;

  @after('amount')
  countChange(): void {
    this.#changes++;
  }

  describe(): string {
    return `changed ${this.#changes} times`;
  }
}

@model
class Money extends withRoles(Model<Money, 'amount'>, adapt(Comparable, { excludes: ['describe'] }), Audited) {
  @has({ isa: z.int(), required: true }) accessor amount!: number;

  compare(other: Money): number {
    return this.amount - other.amount;
  }
}

const price = new Money({ amount: 5 });
price.amount = 6;
price.amount = 7;
console.log(price.lessThan(new Money({ amount: 10 })), does(Money, Comparable), price.describe());

try {
  @model
  abstract class Broken extends withRoles(Model, Comparable, Audited) {}
  console.log(Broken.name);
} catch (error) {
  console.log(String(error));
}
