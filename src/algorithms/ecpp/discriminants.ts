// Which imaginary quadratic fields to try, and in what order.

/** A fundamental discriminant D < 0. */
export interface Discriminant {
  d: number;
  /** The prime discriminants whose product is D: −4, ±8, and ±p ≡ 1 (mod 4) for odd primes p. Ascending in size. */
  factors: number[];
  /** The classes in each genus, which is the degree of the polynomial that must be solved to get a curve. */
  degree: number;
}

/** The quadratic form ax² + bxy + cy². */
export interface Form {
  a: number;
  b: number;
  c: number;
}

/** Each tier holds the discriminants within its bounds that no earlier tier has. Later ones are seldom needed. */
const TIERS = [
  { size: 2 ** 16, degree: 6 },
  { size: 2 ** 18, degree: 16 },
  { size: 2 ** 20, degree: 32 },
];

const computed: Discriminant[][] = [];

/** The cheapest first. With `all`, it goes on to those that are worth their cost only as a last resort. */
export function* discriminants(all: boolean): Generator<Discriminant> {
  for (let tier = 0; tier < (all ? TIERS.length : 1); tier++) {
    computed[tier] ??= listTier(tier);
    yield* computed[tier];
  }
}

function listTier(tier: number): Discriminant[] {
  const classNumbers = countReducedForms(TIERS[tier].size);
  const largestPrime = largestPrimeFactors(TIERS[tier].size);
  const found: Discriminant[] = [];
  for (let size = 3; size < classNumbers.length; size++) {
    const factors = classNumbers[size] > 0 && primeDiscriminants(size, largestPrime);
    if (!factors) continue;
    const degree = classNumbers[size] >> (factors.length - 1);
    const firstTier = TIERS.findIndex((bounds) => size < bounds.size && degree <= bounds.degree);
    if (firstTier === tier) found.push({ d: -size, factors, degree });
  }
  // Small primes come first because their square roots serve many discriminants.
  return found.sort((one, other) => one.degree - other.degree || largestPrime[-one.d] - largestPrime[-other.d]);
}

/** Undefined unless −size is a fundamental discriminant. */
function primeDiscriminants(size: number, largestPrime: Int32Array): number[] | undefined {
  const factors: number[] = [];
  let rest = -size;
  for (let p = largestPrime[size]; p > 2; p = largestPrime[Math.abs(rest)]) {
    if (rest % (p * p) === 0) return undefined;
    factors.unshift(p % 4 === 1 ? p : -p);
    rest /= factors[0];
  }
  if (rest === 1) return factors;
  return [-4, 8, -8].includes(rest) ? [rest, ...factors] : undefined;
}

function largestPrimeFactors(limit: number): Int32Array {
  const largest = new Int32Array(limit);
  for (let p = 2; p < limit; p++) {
    if (largest[p] === 0) for (let multiple = p; multiple < limit; multiple += p) largest[multiple] = p;
  }
  return largest;
}

/** Entry 4ac − b² counts the `reducedForms` of that discriminant. O(limit^1.5) for all of them. */
function countReducedForms(limit: number): Uint16Array {
  const counts = new Uint16Array(limit);
  for (let a = 1; 3 * a * a < limit; a++) {
    for (let b = 1 - a; b <= a; b++) {
      const leastC = b < 0 ? a + 1 : a;
      for (let size = 4 * a * leastC - b * b; size < limit; size += 4 * a) counts[size]++;
    }
  }
  return counts;
}

/** One form from each class of discriminant d: those with −a < b ≤ a ≤ c, and b ≥ 0 if a = c. */
export function reducedForms(d: number): Form[] {
  const forms: Form[] = [];
  for (let a = 1; 3 * a * a <= -d; a++) {
    for (let b = 1 - a; b <= a; b++) {
      const c = (b * b - d) / (4 * a);
      if (Number.isInteger(c) && c >= (b < 0 ? a + 1 : a)) forms.push({ a, b, c });
    }
  }
  return forms;
}
