/** Gaussian elimination over GF(2), one row at a time: finds sets of items whose vectors sum to zero. */
export class Dependencies<T> {
  private readonly words: number;
  /** The independent items so far. */
  private readonly items: T[] = [];
  /** By leading column. A row is a bit for each column, then a bit for each of the `items` that sum to it. */
  private readonly pivots: (Int32Array | undefined)[];

  constructor(private readonly columns: number) {
    this.words = (columns >> 5) + 1;
    this.pivots = new Array(columns).fill(undefined);
  }

  /** Adds an item whose vector is the sum of these unit vectors. If it depends on earlier items, gives the whole set. */
  add(item: T, ones: readonly number[]): T[] | undefined {
    const { words, items, pivots } = this;
    const row = new Int32Array(2 * words);
    for (const column of ones) row[column >> 5] ^= 1 << column;
    const end = words + (items.length >> 5);
    // The last columns are the sparsest, so starting there keeps the rows sparse for longest.
    for (let column = this.columns - 1; column >= 0; column--) {
      if (!(row[column >> 5] & (1 << column))) continue;
      const pivot = pivots[column];
      if (!pivot) {
        row[end] |= 1 << items.length;
        pivots[column] = row;
        items.push(item);
        return undefined;
      }
      for (let i = column >> 5; i >= 0; i--) row[i] ^= pivot[i];
      for (let i = words; i <= end; i++) row[i] ^= pivot[i];
    }
    return [item, ...items.filter((_, i) => row[words + (i >> 5)] & (1 << i))];
  }
}
