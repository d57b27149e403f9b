import { readFileSync } from 'node:fs';
import type { Profiler } from 'node:inspector';
import { basename } from 'node:path';

const SHOWN = 10;

/** Prints where a subject's measuring loops spent their own time, and what the garbage collector took. */
export function printProfile(subject: string, file: string): void {
  const { nodes }: Profiler.Profile = JSON.parse(readFileSync(file, 'utf8'));
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const hits = new Map<string, number>();

  const visit = ({ callFrame, hitCount = 0, children = [] }: Profiler.ProfileNode, measuring: boolean) => {
    const { functionName, url, lineNumber } = callFrame;
    const counts = measuring || functionName === 'nanosecondsEach' || functionName === '(garbage collector)';
    const place = `${functionName || '(anonymous)'} ${url && `${basename(url)}:${lineNumber + 1}`}`;
    if (counts && hitCount > 0) hits.set(place, (hits.get(place) ?? 0) + hitCount);
    for (const id of children) visit(byId.get(id) as Profiler.ProfileNode, counts);
  };
  visit(nodes[0] as Profiler.ProfileNode, false);

  const total = [...hits.values()].reduce((sum, count) => sum + count, 0);
  console.log(`  ${subject}: ${file}`);
  for (const [place, count] of [...hits].sort((a, b) => b[1] - a[1]).slice(0, SHOWN)) {
    console.log(`    ${((100 * count) / total).toFixed(1).padStart(5)}%  ${place}`);
  }
}
