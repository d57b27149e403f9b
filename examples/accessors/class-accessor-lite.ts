// Class::Accessor::Lite: a constructor, and methods that read or write by argument count.
import { accessors } from 'antlers/accessors';

class Ticket extends accessors<{ id: number; title: string; labels?: string[] }>()({
  ro: ['id'],
  rw: ['title', 'labels'],
}) {
  summary(): string {
    return `#${this.id()} ${this.title()} [${this.labels()?.join(', ') ?? ''}]`;
  }
}

const ticket = new Ticket({ id: 7, title: 'Door sticks' });
ticket.title('Front door sticks');
ticket.labels('house', 'urgent');
console.log(ticket.summary());

try {
  // @ts-expect-error: the compiler refuses it too.
  ticket.id(8);
} catch (error) {
  console.log(String(error));
}
