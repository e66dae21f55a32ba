import { abs, bitLength, integerRoot } from '../arithmetic/integers.js';

/** Each part is a real number times 2^precision. */
export interface Complex {
  re: bigint;
  im: bigint;
}

export function plus(u: Complex, v: Complex): Complex {
  return { re: u.re + v.re, im: u.im + v.im };
}

export function minus(u: Complex, v: Complex): Complex {
  return { re: u.re - v.re, im: u.im - v.im };
}

/** Complex arithmetic with `precision` bits after the point. Each operation loses a few of the last. */
export class FixedPoint {
  readonly one: Complex;
  readonly pi: bigint;

  constructor(readonly precision: bigint) {
    this.one = this.integer(1n);
    // Machin's formula.
    this.pi = 16n * this.arctanOfInverse(5n) - 4n * this.arctanOfInverse(239n);
  }

  integer(value: bigint): Complex {
    return { re: value << this.precision, im: 0n };
  }

  squareRoot(value: number): bigint {
    return integerRoot(BigInt(value) << (2n * this.precision), 2);
  }

  times(u: Complex, v: Complex): Complex {
    return { re: (u.re * v.re - u.im * v.im) >> this.precision, im: (u.re * v.im + u.im * v.re) >> this.precision };
  }

  over(u: Complex, v: Complex): Complex {
    const norm = (v.re * v.re + v.im * v.im) >> this.precision;
    return { re: (u.re * v.re + u.im * v.im) / norm, im: (u.im * v.re - u.re * v.im) / norm };
  }

  /** By repeated squaring, for an exponent ≥ 1. */
  power(u: Complex, exponent: number): Complex {
    if (exponent === 1) return u;
    const half = this.power(this.times(u, u), exponent >> 1);
    return exponent % 2 === 1 ? this.times(half, u) : half;
  }

  /** Taylor's series on u/2^k, where it converges fast, and then k squarings. */
  exp(u: Complex): Complex {
    const halvings = BigInt(bitLength((abs(u.re) + abs(u.im)) >> this.precision) + 12);
    const small = { re: u.re >> halvings, im: u.im >> halvings };
    let sum = this.one;
    for (let [term, i] = [small, 2n]; !isNegligible(term); i++) {
      sum = plus(sum, term);
      const { re, im } = this.times(term, small);
      term = { re: re / i, im: im / i };
    }
    for (let i = 0; i < halvings; i++) sum = this.times(sum, sum);
    return sum;
  }

  private arctanOfInverse(x: bigint): bigint {
    let sum = 0n;
    for (let [power, i] = [this.one.re / x, 1n]; power !== 0n; i += 2n) {
      sum += power / i;
      power /= -x * x;
    }
    return sum;
  }
}

/** Whether nothing is left but rounding error. */
export function isNegligible({ re, im }: Complex): boolean {
  return abs(re) + abs(im) < 8n;
}
