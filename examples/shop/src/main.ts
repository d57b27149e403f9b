import { startShop } from './server.js';

const { DATABASE_URL: databaseUrl, PORT = 3000 } = process.env;
const { url, stop } = await startShop({ databaseUrl, folder: 'data', port: Number(PORT) });
console.log(`The shop is at ${url}/openapi.json, and keeps its data in ${databaseUrl ? 'DATABASE_URL' : './data'}.`);
console.log('It has no login, so it listens on loopback only.');
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, stop);
