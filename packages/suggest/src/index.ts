/** Longer keys are data, not typos, and comparing them would take quadratic time. */
const LONGEST_KEY = 64;

/**
 * The end of an error message about an unknown key: ` Did you mean "name"?`, with the leading space, or `''` if
 * no known key is close. Case is ignored, and the first of equally close keys wins.
 */
export function didYouMean(key: string, known: Iterable<string>): string {
  if (key.length > LONGEST_KEY) return '';
  let suggestion = '';
  // One edit is forgiven in a key of two to five characters, two up to eight, and three beyond.
  let editsToBeat = 1 + [1, 5, 8].filter((length) => key.length > length).length;
  for (const candidate of known) {
    if (candidate === key || Math.abs(candidate.length - key.length) >= editsToBeat) continue;
    const edits = countEdits(key.toLowerCase(), candidate.toLowerCase());
    if (edits < editsToBeat) {
      editsToBeat = edits;
      suggestion = ` Did you mean ${JSON.stringify(candidate)}?`;
    }
  }
  return suggestion;
}

/** The fewest insertions, deletions, substitutions and swaps of neighbours that turn one string into the other. */
function countEdits(from: string, to: string): number {
  const table: number[][] = [];
  const at = (i: number, j: number): number => table[i]?.[j] ?? Math.max(i, j);
  for (let i = 1; i <= from.length; i++) {
    const row: number[] = [];
    table[i] = row;
    for (let j = 1; j <= to.length; j++) {
      const swapped = i > 1 && j > 1 && from[i - 1] === to[j - 2] && from[i - 2] === to[j - 1];
      row[j] = Math.min(
        at(i - 1, j) + 1,
        at(i, j - 1) + 1,
        at(i - 1, j - 1) + (from[i - 1] === to[j - 1] ? 0 : 1),
        swapped ? at(i - 2, j - 2) + 1 : Infinity,
      );
    }
  }
  return at(from.length, to.length);
}
