/** The positions of a longest series of rising numbers, the last first. It skips `undefined`, and takes O(n log n). */
export function longestRise(numbers: readonly (number | undefined)[]): number[] {
  // For each length, where the rise ends that has the least last number. For each position, the one before in its rise.
  const ends: number[] = [];
  const before: (number | undefined)[] = [];
  numbers.forEach((number, position) => {
    if (number === undefined) return;
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((numbers[ends[middle] as number] as number) < number) low = middle + 1;
      else high = middle;
    }
    ends[low] = position;
    before[position] = ends[low - 1];
  });
  const rise: number[] = [];
  for (let position = ends.at(-1); position !== undefined; position = before[position]) rise.push(position);
  return rise;
}
