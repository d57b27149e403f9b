import { startShop } from './server.js';

const { url, stop } = await startShop({ folder: 'data', port: Number(process.env.PORT ?? 3000) });
console.log(`The shop is at ${url}, and keeps its data in ./data. It has no login, so it listens on loopback only.`);
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, stop);
