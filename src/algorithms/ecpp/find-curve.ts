// From a number of points to a curve that has it.
import type { EcppStep } from '../arithmetic/ecpp-step.js';
import { mod } from '../arithmetic/integers.js';
import { powMod } from '../arithmetic/power.js';
import type { Random } from '../random.js';
import { classPolynomial } from './class-polynomial.js';
import type { Field, Order } from './orders.js';
import { findRoot } from './polynomial-root.js';
import { WeierstrassCurve } from './weierstrass-curve.js';

/** The curves with one j-invariant fall into `count` twists, each with its own number of points. */
interface Twists {
  count: bigint;
  /** A curve with a point on it. Two are the same twist if their labels differ by a `count`-th power. */
  draw(x: bigint, y: bigint): { curve: WeierstrassCurve; label: bigint };
}

const MOST_DRAWS = 200;

/** A curve with this order, and a point that s does not kill. Undefined only if n is composite or tiny. */
export function findCurve(field: Field, order: Order, s: bigint, random: Random): EcppStep | undefined {
  const { n } = field;
  const twists = twistsOf(field, order, random);
  if (!twists) return undefined;
  const ruledOut = new Set<bigint>();
  const coordinate = (): bigint => random.bigBetween(1n, 2n ** 30n) % n;
  for (let draws = 0; draws < MOST_DRAWS; draws++) {
    const { curve, label } = twists.draw(coordinate(), coordinate());
    const twist = powMod(label, (n - 1n) / twists.count, n);
    if (twist === 0n || ruledOut.has(twist) || curve.isKilledBy(s)) continue;
    // On a tiny field a point of the wrong twist may pass the test, and is then as good. The last twist needs no test.
    const isLast = BigInt(ruledOut.size + 1) === twists.count;
    if (isLast || curve.isKilledBy(n + 1n - order.t)) return { n, t: order.t, s, a: curve.a, x: curve.x, y: curve.y };
    ruledOut.add(twist);
  }
  return undefined;
}

function twistsOf(field: Field, { discriminant }: Order, random: Random): Twists | undefined {
  if (discriminant.d === -3) return sexticTwists(field.n);
  if (discriminant.d === -4) return quarticTwists(field.n);
  const polynomial = classPolynomial(discriminant, field.n, (p) => field.rootOf(p));
  const j = findRoot(polynomial, field.n, field.squareRoot, random);
  return j === undefined ? undefined : quadraticTwists(field.n, j);
}

/** j = 0: the curves y² = x³ + b. */
function sexticTwists(n: bigint): Twists {
  return { count: 6n, draw: (x, y) => ({ curve: new WeierstrassCurve(n, 0n, x, y), label: y * y - x ** 3n }) };
}

/** j = 1728: the curves y² = x³ + ax. The point (x, xy) lies on the one with a = x(y² − x). */
function quarticTwists(n: bigint): Twists {
  return {
    count: 4n,
    draw(x, y) {
      const a = mod(x * (y * y - x), n);
      return { curve: new WeierstrassCurve(n, a, x, (x * y) % n), label: a };
    },
  };
}

/** Any other j. If v = x³ + ax + b, then (xv, v²) lies on y² = x³ + av²x + bv³, so a point costs no square root. */
function quadraticTwists(n: bigint, j: bigint): Twists {
  const a = mod(3n * j * (1728n - j), n);
  const b = mod(2n * j * (1728n - j) ** 2n, n);
  return {
    count: 2n,
    draw(x) {
      const v = (x ** 3n + a * x + b) % n;
      return { curve: new WeierstrassCurve(n, (a * v * v) % n, (x * v) % n, (v * v) % n), label: a === 0n ? 0n : v };
    },
  };
}
