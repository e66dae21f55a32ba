import { gcd, inverse } from '../arithmetic/integers.js';
import { primeFlags } from '../arithmetic/sieve.js';
import type { Random } from '../random.js';
import { MontgomeryCurve, type Point } from './montgomery-curve.js';
import { smoothExponent } from './p-minus-one.js';

/** First-stage bounds that suit factors of about 12, 15, 19 and 25 digits. */
const LEVELS = [
  { bound: 400, curves: 8 },
  { bound: 2_000, curves: 14 },
  { bound: 8_000, curves: 150 },
  { bound: 50_000, curves: Number.POSITIVE_INFINITY },
];
const SECOND_STAGE_RATIO = 100;

/** The second stage writes each prime as giant·width ± baby, so that one product covers both signs. */
interface Plan {
  exponent: bigint[];
  width: number;
  /** For giant = 1, 2, …, the baby steps that give a prime. */
  babiesByGiant: number[][];
}

const plans = new Map<number, Plan>();

/**
 * Lenstra's method: a random curve reveals p when its order mod p is smooth, apart from one larger prime that the
 * second stage looks for. Expected cost exp(√(2 ln p ln ln p)) multiplications, whatever the size of n.
 */
export function ellipticCurves(
  n: bigint,
  random: Random,
  keepGoing: () => boolean,
  mostCurves = Number.POSITIVE_INFINITY,
): bigint | undefined {
  let curvesLeft = mostCurves;
  for (const { bound, curves } of LEVELS) {
    for (let tried = 0; tried < curves; tried++) {
      if (curvesLeft-- <= 0 || !keepGoing()) return undefined;
      const plan = plans.get(bound) ?? makePlan(bound);
      plans.set(bound, plan);
      const divisor = gcd(tryCurve(n, BigInt(random.between(6, 2 ** 31)), plan, keepGoing), n);
      if (divisor > 1n && divisor < n) return divisor;
    }
  }
  return undefined;
}

/** Gives a number that shares a factor with n if the curve was lucky. Suyama's curves have an order divisible by 12. */
function tryCurve(n: bigint, sigma: bigint, plan: Plan, keepGoing: () => boolean): bigint {
  const [u, v] = [sigma * sigma - 5n, 4n * sigma];
  const denominator = 16n * u ** 3n * v;
  const scale = inverse(denominator, n);
  if (scale === undefined) return denominator;
  const curve = new MontgomeryCurve(n, ((v - u) ** 3n * (3n * u + v) * scale) % n);
  let point: Point = { x: u ** 3n % n, z: v ** 3n % n };
  for (const chunk of plan.exponent) {
    const x = curve.affine([point])?.[0];
    if (x === undefined || !keepGoing()) return point.z;
    point = curve.multiply(x, chunk);
  }
  const x = curve.affine([point])?.[0];
  return x === undefined ? point.z : secondStage(curve, x, plan, keepGoing);
}

function secondStage(
  curve: MontgomeryCurve,
  x: bigint,
  { width, babiesByGiant }: Plan,
  keepGoing: () => boolean,
): bigint {
  const start = { x, z: 1n };
  const babies = curve.progression(start, curve.multiply(x, 3n), curve.double(start), Math.ceil(width / 4));
  const stride = curve.multiply(x, BigInt(width));
  const giants = curve.progression(stride, curve.double(stride), stride, babiesByGiant.length);
  const xs = curve.affine([...babies, ...giants]);
  if (!xs) return [...babies, ...giants].reduce((all, point) => (all * point.z) % curve.n, 1n);
  let differences = 1n;
  for (let giant = 0; giant < giants.length && keepGoing(); giant++) {
    const giantX = xs[babies.length + giant];
    for (const baby of babiesByGiant[giant]) differences = (differences * (giantX - xs[baby >> 1])) % curve.n;
  }
  return differences;
}

function makePlan(bound: number): Plan {
  const width = bound < 2310 ? 210 : 2310;
  const giants = Math.ceil((bound * SECOND_STAGE_RATIO) / width);
  const isPrime = primeFlags((giants + 1) * width);
  const odd = Array.from({ length: Math.ceil(width / 4) }, (_, i) => 2 * i + 1);
  const babiesByGiant = Array.from({ length: giants }, (_, i) =>
    odd.filter((baby) => isPrime[(i + 1) * width - baby] || isPrime[(i + 1) * width + baby]),
  );
  return { exponent: smoothExponent(bound), width, babiesByGiant };
}
