import type { Form } from './discriminants.js';
import { type Complex, type FixedPoint, isNegligible, minus, plus } from './fixed-point.js';

/**
 * Klein's j at τ = (−b + √D)/2a, for a reduced form of discriminant D < 0.
 * With q = e^(2πiτ) and u = (∏(1 − qⁿ) / ∏(1 − q²ⁿ))²⁴ / q, it is (u + 256)³/u².
 */
export function jInvariant({ a, b, c }: Form, numbers: FixedPoint): Complex {
  const { pi, precision } = numbers;
  // 1/q is large, so fixed point keeps all its digits, as it would not those of q.
  const inverseOfQ = numbers.exp({
    re: ((pi * numbers.squareRoot(4 * a * c - b * b)) >> precision) / BigInt(a),
    im: (pi * BigInt(b)) / BigInt(a),
  });
  const q = numbers.over(numbers.one, inverseOfQ);
  const ratio = numbers.over(eulerProduct(q, numbers), eulerProduct(numbers.times(q, q), numbers));
  const u = numbers.times(inverseOfQ, numbers.power(ratio, 24));
  return numbers.over(numbers.power(plus(u, numbers.integer(256n)), 3), numbers.times(u, u));
}

/** ∏(1 − qⁿ) = 1 − q − q² + q⁵ + q⁷ − …, by Euler's pentagonal number theorem. */
function eulerProduct(q: Complex, numbers: FixedPoint): Complex {
  let sum = numbers.one;
  for (let k = 1; ; k++) {
    const first = numbers.power(q, (k * (3 * k - 1)) / 2);
    if (isNegligible(first)) return sum;
    const pair = plus(first, numbers.times(first, numbers.power(q, k)));
    sum = k % 2 === 1 ? minus(sum, pair) : plus(sum, pair);
  }
}

/** An upper bound on log₂(|j| + 1), since j is within 2,100 of 1/q. */
export function bitsOfJ({ a, b, c }: Form): number {
  return Math.max(12, (Math.PI * Math.sqrt(4 * a * c - b * b)) / (a * Math.LN2)) + 1;
}
