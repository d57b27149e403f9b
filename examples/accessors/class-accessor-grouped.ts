// Class::Accessor::Grouped: settings inherited from the class, and fields kept by your own handlers.
import { accessors, fieldsOf, installAccessors } from 'antlers/accessors';

class Columns extends accessors<{ name: string; email: string }>()({ group: 'column', rw: ['name', 'email'] }) {
  readonly changed = new Set<string>();

  getColumn(field: 'name' | 'email'): string {
    return fieldsOf(this)[field];
  }

  setColumn(field: 'name' | 'email', value: string): void {
    this.changed.add(field);
    fieldsOf(this)[field] = value.trim();
  }
}

const Row = installAccessors(Columns, { group: 'inherited', rw: ['schema', 'table'] });
Row.schema('public');

class User extends Row {}
User.table('users');

const user = new User({ name: 'Ann', email: 'ann@example.com' });
user.email('  lee@example.com ');
console.log(`${user.schema()}.${user.table()}: ${[...user.changed]} is now ${user.email()}`);

class CsvFormat {
  extension = 'csv';
}
class Report extends accessors<{ format: typeof CsvFormat }>()({ group: 'componentClass', rw: ['format'] }) {}

// In an application the loader is `() => import('./csv-format.js')`.
await Report.format(async () => ({ default: CsvFormat }));
const Format = new Report().format();
if (Format) console.log(`Reports are written as ${new Format().extension}`);
