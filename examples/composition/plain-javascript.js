// Plain JavaScript, with a role and a modifier. Node runs this file as it is.
import { define, does, Model, meta, Role, withRoles } from 'antlers';
import * as z from 'zod';

class Journalled extends define(
  { journal: { is: 'ro', isa: z.array(z.string()), default: () => [], trait: 'array', handles: { note: 'push' } } },
  { extends: Role, requires: ['balance'] },
) {
  statement() {
    return `${this.journal.join(', ')}; balance ${this.balance}`;
  }
}

class Account extends define(
  { balance: { isa: z.int().min(0), default: 0 } },
  { extends: withRoles(Model, Journalled) },
) {
  withdraw(amount) {
    this.balance -= amount;
  }
}

meta(Account).addModifier('after', 'withdraw', function (amount) {
  this.note(`withdrew ${amount}`);
});

const account = new Account({ balance: 100 });
account.withdraw(30);
try {
  account.withdraw(500);
} catch (error) {
  console.log(error.message);
}
console.log(account.statement(), does(account, Journalled));
