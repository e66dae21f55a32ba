/** Jacobian coordinates: the point (x/z², y/z³), or infinity if z = 0. Doubling is faster with w = az⁴ at hand. */
interface Point {
  x: bigint;
  y: bigint;
  z: bigint;
  w: bigint;
}

const INFINITY: Point = { x: 1n, y: 1n, z: 0n, w: 0n };

/** The curve y² = x³ + ax + b modulo a prime n, with b such that it passes through the base point (x, y). */
export class WeierstrassCurve {
  constructor(
    private readonly n: bigint,
    readonly a: bigint,
    readonly x: bigint,
    readonly y: bigint,
  ) {}

  /** Whether k times the base point is infinity. One doubling for each bit of k ≥ 1, and a sum for one in three. */
  isKilledBy(k: bigint): boolean {
    // The digits of 3k less those of k are 0 or ±1, and spell 2k with no two neighbours both non-zero.
    const triple = (3n * k).toString(2);
    const single = k.toString(2).padStart(triple.length, '0');
    let point = INFINITY;
    for (let i = 0; i < triple.length - 1; i++) {
      point = this.double(point);
      if (triple[i] !== single[i]) point = this.addBase(point, triple[i] === '1' ? this.y : -this.y);
    }
    return point.z === 0n;
  }

  private double(point: Point): Point {
    const { n } = this;
    const twiceY = point.y << 1n;
    const twiceYSquared = (twiceY * point.y) % n;
    const slope = (3n * point.x * point.x + point.w) % n;
    const scaledX = ((point.x << 1n) * twiceYSquared) % n;
    const scaledY = (twiceYSquared << 1n) * twiceYSquared;
    const x = (slope * slope - (scaledX << 1n)) % n;
    const y = (slope * (scaledX - x) - scaledY) % n;
    return { x, y, z: (twiceY * point.z) % n, w: point.w && ((scaledY % n) * (point.w << 1n)) % n };
  }

  /** Adds the base point or, given −y, its negative. */
  private addBase(point: Point, baseY: bigint): Point {
    const { n, a } = this;
    if (point.z === 0n) return { x: this.x, y: baseY, z: 1n, w: a };
    const zSquared = (point.z * point.z) % n;
    const run = (this.x * zSquared - point.x) % n;
    const rise = (baseY * point.z * zSquared - point.y) % n;
    if (run === 0n) return rise === 0n ? this.double(point) : INFINITY;
    const runSquared = (run * run) % n;
    const runCubed = (runSquared * run) % n;
    const scaledX = (point.x * runSquared) % n;
    const x = (rise * rise - runCubed - 2n * scaledX) % n;
    const y = (rise * (scaledX - x) - point.y * runCubed) % n;
    return { x, y, z: (point.z * run) % n, w: point.w && (point.w * runCubed * run) % n };
  }
}
