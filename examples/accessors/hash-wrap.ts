// Hash::Wrap: data from outside, on which a typo throws.
import { unwrap, wrap, wrapper } from 'antlers/wrap';

const config = wrap(JSON.parse('{ "server": { "host": "localhost", "port": 80 } }') as Settings, {
  deep: true,
  class: 'Config',
});
type Settings = { server: Record<string, string | number> };

config.server.port = 8080;
console.log(JSON.stringify(config));

try {
  console.log(config.server.prot);
} catch (error) {
  console.log(String(error));
}

const asRow = wrapper({ style: 'method', copy: true });
const row = asRow({ id: 1, name: 'Ann' });
row.name('Bob');
console.log(`${row.id()} is ${unwrap(row).name}`);
