// The numbers of points that curves with complex multiplication have modulo n. They are known before any curve is.
import { integerRoot, mod } from '../arithmetic/integers.js';
import { jacobi } from '../arithmetic/jacobi.js';
import { type SquareRoot, squareRootMap } from '../arithmetic/square-root.js';
import type { Random } from '../random.js';
import type { Discriminant } from './discriminants.js';

/** Some curve with this discriminant has n + 1 − t points. */
export interface Order {
  discriminant: Discriminant;
  t: bigint;
}

/** The integers modulo a probable prime n. It remembers square roots, since many discriminants share each factor. */
export class Field {
  readonly squareRoot: SquareRoot;
  /** ⌊2√n⌋, which by Hasse's theorem no trace t exceeds. */
  private readonly traceBound: bigint;
  private readonly symbols = new Map<number, number>();
  private readonly roots = new Map<number, bigint>();

  constructor(
    readonly n: bigint,
    random: Random,
  ) {
    this.squareRoot = squareRootMap(n, random);
    this.traceBound = integerRoot(4n * n, 2);
  }

  rootOf(p: number): bigint {
    const root = this.roots.get(p) ?? this.squareRoot(mod(BigInt(p), this.n));
    this.roots.set(p, root);
    return root;
  }

  /** One for each twist if 4n = t² + |D|v² has a solution, and otherwise none. */
  orders(discriminant: Discriminant): Order[] {
    const { d, factors } = discriminant;
    // By genus theory, there is no solution unless every factor of D is a square.
    if (!factors.every((p) => this.isSquare(p))) return [];
    const rootOfD = factors.reduce((root, p) => (root * this.rootOf(p)) % this.n, 1n);
    const solution = this.cornacchia(BigInt(-d), rootOfD);
    if (!solution) return [];
    const { t, v } = solution;
    const traces = [t];
    // These two fields have units other than ±1, and so more twists.
    if (d === -4) traces.push(2n * v);
    if (d === -3) traces.push((t + 3n * v) / 2n, (t - 3n * v) / 2n);
    return traces.flatMap((trace) => [trace, -trace]).map((trace) => ({ discriminant, t: trace }));
  }

  private isSquare(p: number): boolean {
    const symbol = this.symbols.get(p) ?? jacobi(BigInt(p), this.n);
    this.symbols.set(p, symbol);
    return symbol === 1;
  }

  /** Solves 4n = t² + size·v²: Euclid's algorithm on 2n and √−size, stopped at the first remainder below 2√n. */
  private cornacchia(size: bigint, root: bigint): { t: bigint; v: bigint } | undefined {
    const { n, traceBound } = this;
    let before = 2n * n;
    let t = root % 2n === size % 2n ? root : n - root;
    while (t > traceBound) {
      const next = before % t;
      before = t;
      t = next;
    }
    const rest = 4n * n - t * t;
    if (rest % size !== 0n) return undefined;
    const v = integerRoot(rest / size, 2);
    return size * v * v === rest ? { t, v } : undefined;
  }
}
