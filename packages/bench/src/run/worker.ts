// The process of one subject. It is compiled on its own and run by plain Node, so it may import only types.
import type { ProgramModule } from '../programs/program.js';
import type { Reply, Request } from './protocol.js';

const CLEARLY_BETTER = 0.9;
const CLOSE = 1.25;
const CLOSE_ROUNDS = 3;
/** A subject that never settles is measured after this many quiet spells. */
const PATIENCE = 6;
const WEIGHED_OBJECTS = 100_000;

let program: ProgramModule;
let perRound = 1;

function nanosecondsEach(count: number): number {
  const start = process.hrtime.bigint();
  const done = program.run(count);
  return Number(process.hrtime.bigint() - start) / done;
}

/**
 * Runs until no round has been clearly better for `quietMs` and the last rounds are close to the best, and finds how
 * many operations fill a round. A second call goes on with rounds of that size.
 */
function warm(roundMs: number, quietMs: number): number {
  const start = performance.now();
  let improvedAt = start;
  let best = Number.POSITIVE_INFINITY;
  let closeRounds = 0;
  // Slow growth means many calls, which gets the loop compiled as a whole function and not just while it runs.
  for (let count = perRound; ; count = Math.min(perRound, Math.ceil(count * 1.3))) {
    const each = nanosecondsEach(count);
    const now = performance.now();
    if (each < best * CLEARLY_BETTER) improvedAt = now;
    best = Math.min(best, each);
    perRound = Math.ceil((roundMs * 1e6) / best);
    // A short run can fall between two of the compiler's interruptions, so only a full round counts.
    closeRounds = count >= perRound / 2 && each < best * CLOSE ? closeRounds + 1 : 0;
    const settled = now - improvedAt > quietMs && closeRounds >= CLOSE_ROUNDS;
    if (settled || now - start > quietMs * PATIENCE) return perRound;
  }
}

function timeRound(): number {
  // Other subjects have had the processor, so its caches are refilled before the clock starts.
  program.run(Math.floor(perRound / 10));
  return nanosecondsEach(perRound);
}

function heapInUse(): number {
  const collect = globalThis.gc as () => void;
  // What only a weak table held goes in the second collection.
  collect();
  collect();
  return process.memoryUsage().heapUsed;
}

function bytesEach(): number {
  // Code is compiled and the array gets its full size first, so that only the objects count.
  program.run(WEIGHED_OBJECTS / 100);
  program.results.fill(null);
  while (program.results.length < WEIGHED_OBJECTS) program.results.push(null);
  const before = heapInUse();
  const done = program.run(WEIGHED_OBJECTS);
  return (heapInUse() - before) / done;
}

async function answer(request: Request): Promise<number> {
  switch (request.do) {
    case 'load':
      program = await import(request.url);
      program.prove(false);
      return 0;
    case 'warm':
      return warm(request.roundMs, request.quietMs);
    case 'time':
      return timeRound();
    case 'memory':
      return bytesEach();
    case 'prove':
      program.prove(true);
      return 0;
  }
}

const send = (reply: Reply) => process.send?.(reply);

process.on('message', (request: Request) => {
  answer(request).then(
    (value) => send({ value }),
    (error) => send({ error: String(error?.stack ?? error) }),
  );
});
// Leaving normally lets V8 write its profiles.
process.on('disconnect', () => process.exit());
