// The process of one subject, or of several that share it.
// It is compiled on its own and run by plain Node, so it may import only types.
import type { ProgramModule } from '../programs/program.js';
import type { Practice, Reply, Request } from './protocol.js';

const CLEARLY_BETTER = 0.9;
const CLOSE = 1.25;
const CLOSE_ROUNDS = 3;
const MOST_PRACTICE_OBJECTS = 1000;

interface Subject {
  readonly program: ProgramModule;
  /** How many operations fill a round. */
  perRound: number;
  /** The least time that an operation has taken, and when that last fell clearly. */
  best: number;
  improvedAt: number;
}

const subjects = new Map<string, Subject>();

function nanosecondsEach({ program }: Subject, count: number): number {
  const start = process.hrtime.bigint();
  const done = program.run(count);
  return Number(process.hrtime.bigint() - start) / done;
}

/** Runs until `isDone`, finding how many operations fill a round. `isDone` gets the time of each full round. */
function practise(subject: Subject, { roundMs, longestMs }: Practice, isDone: (each: number) => boolean): number {
  const start = performance.now();
  // Slow growth means many calls, which gets the loop compiled as a whole function and not just while it runs.
  for (let count = subject.perRound; ; count = Math.min(subject.perRound, Math.ceil(count * 1.3))) {
    const each = nanosecondsEach(subject, count);
    if (each < subject.best * CLEARLY_BETTER) subject.improvedAt = performance.now();
    subject.best = Math.min(subject.best, each);
    subject.perRound = Math.ceil((roundMs * 1e6) / subject.best);
    // A short run can fall between two of the compiler's interruptions, so only a full round counts.
    const isFull = count >= subject.perRound / 2;
    if ((isFull && isDone(each)) || performance.now() - start > longestMs) return subject.perRound;
  }
}

/** Until no round has been clearly better for `quietMs`. Other processes may be busy meanwhile. */
const warm = (subject: Subject, request: Request & { do: 'warm' }) =>
  practise(subject, request, () => performance.now() - subject.improvedAt > request.quietMs);

/** Until the last rounds are close to the best, which takes a quiet machine. */
function settle(subject: Subject, request: Practice): number {
  let closeRounds = 0;
  return practise(subject, request, (each) => {
    closeRounds = each < subject.best * CLOSE ? closeRounds + 1 : 0;
    return closeRounds >= CLOSE_ROUNDS;
  });
}

function timeRound(subject: Subject): number {
  // Other subjects have had the processor, so its caches are refilled before the clock starts.
  subject.program.run(Math.floor(subject.perRound / 10));
  return nanosecondsEach(subject, subject.perRound);
}

function heapInUse(): number {
  const collect = globalThis.gc as () => void;
  // What only a weak table held goes in the second collection.
  collect();
  collect();
  return process.memoryUsage().heapUsed;
}

function bytesEach({ program }: Subject, objects: number): number {
  // Code is compiled and the array gets its full size first, so that only the objects count.
  program.run(Math.min(objects, MOST_PRACTICE_OBJECTS));
  program.results.fill(null);
  while (program.results.length < objects) program.results.push(null);
  let peak: number | undefined;
  program.onPeak(() => {
    peak = heapInUse();
  });
  const before = heapInUse();
  const done = program.run(objects);
  return ((peak ?? heapInUse()) - before) / done;
}

async function answer(request: Request): Promise<number> {
  if (request.do === 'load') {
    const program = await import(request.url);
    subjects.set(request.subject, { program, perRound: 1, best: Number.POSITIVE_INFINITY, improvedAt: 0 });
  }
  const subject = subjects.get(request.subject) as Subject;
  switch (request.do) {
    case 'load':
      subject.program.prove(false);
      return 0;
    case 'warm':
      return warm(subject, request);
    case 'settle':
      return settle(subject, request);
    case 'time':
      return timeRound(subject);
    case 'memory':
      return bytesEach(subject, request.objects);
    case 'prove':
      subject.program.prove(true);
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
