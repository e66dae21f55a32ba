import { createCipheriv, createHash, randomBytes } from 'node:crypto';
import { bitLength } from './arithmetic/integers.js';

const WORD = 2 ** 32;

/** Unbiased choices from any source of 32-bit words. */
export class Random {
  constructor(readonly word: () => number) {}

  /** Uniform in 0…bound−1, for a bound up to 2^32. It takes the high bits, the best of a weak source. */
  below(bound: number): number {
    if (!(bound >= 1 && bound <= WORD)) throw new RangeError('The bound must be between 1 and 2^32.');
    const bucket = Math.floor(WORD / bound);
    for (;;) {
      const value = Math.floor(this.word() / bucket);
      if (value < bound) return value;
    }
  }

  /** Uniform in low…high, both included. */
  between(low: number, high: number): number {
    return low + this.below(high - low + 1);
  }

  /** Uniform in low…high, both included. */
  bigBetween(low: bigint, high: bigint): bigint {
    const span = high - low;
    if (span < WORD) return low + BigInt(this.below(Number(span) + 1));
    const bits = bitLength(span);
    const bytes = Buffer.alloc(4 * Math.ceil(bits / 32));
    for (;;) {
      for (let at = 0; at < bytes.length; at += 4) bytes.writeUInt32BE(this.word(), at);
      const value = BigInt.asUintN(bits, BigInt(`0x${bytes.toString('hex')}`));
      if (value <= span) return low + value;
      // An odd number of words to an attempt, or a source whose period is a power of 2 could fail the same way for ever.
      if (bytes.length % 8 === 0) this.word();
    }
  }

  chance(probability: number): boolean {
    return this.word() < probability * WORD;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }

  /** Fisher–Yates, on a copy. */
  shuffled<T>(items: readonly T[]): T[] {
    const result = [...items];
    for (let i = result.length - 1; i > 0; i--) {
      const j = this.below(i + 1);
      [result[i], result[j]] = [result[j], result[i]];
    }
    return result;
  }
}

/** An AES-CTR keystream: the same on every machine, and unpredictable without the seed. */
export function seededRandom(seed: string): Random {
  const cipher = createCipheriv('aes-256-ctr', createHash('sha256').update(seed).digest(), Buffer.alloc(16));
  const zeros = Buffer.alloc(1024);
  let block = zeros;
  let at = block.length;
  return new Random(() => {
    if (at === block.length) {
      block = cipher.update(zeros);
      at = 0;
    }
    at += 4;
    return block.readUInt32LE(at - 4);
  });
}

/** A stream that nobody can predict or replay. */
export function secretRandom(): Random {
  return seededRandom(randomBytes(32).toString('hex'));
}
