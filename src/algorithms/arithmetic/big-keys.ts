// V8 hashes a bigint by its lowest 64 bits, so a plain Map or Set takes quadratic time on keys such as i·2⁶⁴.

type Key = number | string;

const SMALL = 2n ** 30n;

/** Text is hashed whole, with a secret seed. */
function keyOf(n: bigint): Key {
  return n >= 0n && n < SMALL ? Number(n) : n.toString(32);
}

/** A map that stays quick whatever its keys have in common. */
export class BigMap<Value> {
  private readonly values = new Map<Key, Value>();

  constructor(entries: Iterable<readonly [bigint, Value]> = []) {
    for (const [n, value] of entries) this.values.set(keyOf(n), value);
  }

  get(n: bigint): Value | undefined {
    return this.values.get(keyOf(n));
  }

  delete(n: bigint): void {
    this.values.delete(keyOf(n));
  }
}

/** Each number once, in the order first met. */
export function distinct(numbers: readonly bigint[]): bigint[] {
  return [...new Map(numbers.map((n) => [keyOf(n), n])).values()];
}

/** The test of being among the numbers. */
export function among(numbers: readonly bigint[]): (n: bigint) => boolean {
  const keys = new Set(numbers.map(keyOf));
  return (n) => keys.has(keyOf(n));
}
