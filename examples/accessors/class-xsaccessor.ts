// Class::XSAccessor: separate getters, setters and predicates, a named constructor, and chained writes.
import { accessors, installAccessors } from 'antlers/accessors';

class Query extends accessors<{ table?: string; limit?: number | null }>()({
  constructors: ['create'],
  getters: { getTable: 'table', getLimit: 'limit' },
  setters: { setTable: 'table', setLimit: 'limit' },
  predicates: { hasLimit: 'limit' },
  existsPredicates: { wasLimitChosen: 'limit' },
  chained: true,
}) {}

const query = Query.create().setTable('users').setLimit(null);
console.log(`${query.getTable()}: limited ${query.hasLimit()}, chosen ${query.wasLimitChosen()}`);

class Account {
  balance = 25;
}
const AccountWithGetter = installAccessors(Account, { getters: { getBalance: 'balance' } });
console.log(`Balance: ${new AccountWithGetter().getBalance()}`);
