// Object::AutoAccessor: a tree in which every key has methods.
import { AutoAccessor } from 'antlers/wrap';

interface Site {
  title: string;
  owner: { name: string };
  theme?: { colour: string };
}

const site = AutoAccessor.build<Site>({ title: 'Notes', owner: { name: 'Ann' } });
site.owner().setName('Bob');
site.newNode('theme').colour('green');
console.log(`${site.getTitle()} by ${site.owner().name()}`);
console.log(`values: ${site.param()}; nodes: ${site.node()}`);

site.autoload(false);
site.param('title', 'Field notes');
console.log(JSON.stringify(site.toObject()));
