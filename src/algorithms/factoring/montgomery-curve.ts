import { inverse } from '../arithmetic/integers.js';

/** A point as (x : z), without y. Coordinates may be negative residues. */
export interface Point {
  x: bigint;
  z: bigint;
}

/** The curve By² = x³ + Ax² + x modulo n, given a24 = (A + 2)/4. Sums need no inversion. */
export class MontgomeryCurve {
  constructor(
    readonly n: bigint,
    private readonly a24: bigint,
  ) {}

  double({ x, z }: Point): Point {
    const { n } = this;
    const [plus, minus] = [x + z, x - z];
    const sum = (plus * plus) % n;
    const difference = (minus * minus) % n;
    const cross = sum - difference;
    return { x: (sum * difference) % n, z: (cross * (difference + this.a24 * cross)) % n };
  }

  /** p + q, given p − q. */
  add(p: Point, q: Point, difference: Point): Point {
    const { n } = this;
    const one = (p.x - p.z) * (q.x + q.z);
    const other = (p.x + p.z) * (q.x - q.z);
    const u = (one + other) % n;
    const v = (one - other) % n;
    return { x: (difference.z === 1n ? u * u : u * u * difference.z) % n, z: (v * v * difference.x) % n };
  }

  /** Montgomery's ladder: one sum and one doubling for each bit of k ≥ 1. */
  multiply(x: bigint, k: bigint): Point {
    const start = { x, z: 1n };
    let [low, high] = [start, this.double(start)];
    for (const bit of k.toString(2).slice(1)) {
      const sum = this.add(low, high, start);
      low = bit === '1' ? sum : this.double(low);
      high = bit === '1' ? this.double(high) : sum;
    }
    return low;
  }

  /** first, second = first + step, second + step, … */
  progression(first: Point, second: Point, step: Point, length: number): Point[] {
    const points = [first, second];
    for (let i = 2; i < length; i++) points.push(this.add(points[i - 1], step, points[i - 2]));
    return points;
  }

  /** Each x/z, with a single inversion between them; undefined if some z shares a factor with n. */
  affine(points: Point[]): bigint[] | undefined {
    const prefixes = [1n];
    for (const [i, { z }] of points.entries()) prefixes.push((prefixes[i] * z) % this.n);
    let scale = inverse(prefixes[points.length], this.n);
    if (scale === undefined) return undefined;
    const xs = new Array<bigint>(points.length);
    for (let i = points.length - 1; i >= 0; i--) {
      xs[i] = (points[i].x * prefixes[i] * scale) % this.n;
      scale = (scale * points[i].z) % this.n;
    }
    return xs;
  }
}
