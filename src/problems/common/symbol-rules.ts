// Which steps between products of Jacobi symbols follow a rule. Signs are no part of this: they are checked by value.
import { abs, gcd, integerRoot, mod, product } from '../../algorithms/arithmetic/integers.js';
import { type JacobiSymbol, writeSymbol } from '../../notation/numbers/jacobi-symbol.js';

/** Sharing out more new symbols than this among the old ones would take too long. */
const MOST_SHARED_SYMBOLS = 8;
/** The squares modulo anything up to this are known by sight. */
const LARGEST_KNOWN_BOTTOM = 13n;

/** Whether each symbol that changes follows a rule. Several may change at once, as they do in a product. */
export function followsRules(from: JacobiSymbol[], to: JacobiSymbol[]): boolean {
  const [gone, come] = [without(from, to), without(to, from)];
  if (gone.length === 0) return come.length === 0;
  if (come.length === 1 && gone.length > 1 && isSplit(come[0], gone, false)) return true;
  return canShare(gone, come) || canShare(withoutPairs(gone), come);
}

/** Its value follows from the rules for 0, ±1, twos and squares, after at most a reduction. */
export function isKnown({ a, n }: JacobiSymbol): boolean {
  return n <= 1n || a % n === 0n || topsOf({ a, n }).some(isPlain);
}

/** Whether the new symbols can be shared out so that each old one becomes its share. */
function canShare(gone: JacobiSymbol[], come: JacobiSymbol[]): boolean {
  if (gone.length === 1) return becomes(gone[0], come);
  if (come.length > MOST_SHARED_SYMBOLS) return false;
  const everything = 2 ** come.length - 1;
  let used = new Set([0]);
  for (const symbol of gone) {
    const shares = Array.from({ length: everything + 1 }, (_, bits) => bits).filter((bits) =>
      becomes(
        symbol,
        come.filter((_, i) => bits & (1 << i)),
      ),
    );
    used = new Set(
      [...used].flatMap((before) => shares.filter((bits) => !(bits & before)).map((bits) => bits | before)),
    );
    if (used.size === 0) return false;
  }
  return used.has(everything);
}

/** One flip at most, with any reducing and factoring on either side of it. */
function becomes(from: JacobiSymbol, parts: JacobiSymbol[]): boolean {
  const { a, n } = from;
  if (parts.length === 0) return isKnown(from) || n <= LARGEST_KNOWN_BOTTOM || gcd(a, n) > 1n;
  const flips = topsOf(from)
    .filter((top) => top > 0n && top % 2n === 1n)
    .map((top) => ({ a: n, n: top }));
  return (
    isSplit(from, parts, true) || flips.some((flipped) => isSplit(flipped, parts, false)) || splitsBottom(from, parts)
  );
}

/** (bc/n) = (b/n)(c/n), less any plain factor. */
function isSplit(from: JacobiSymbol, parts: JacobiSymbol[], mayFlip: boolean): boolean {
  const { a, n } = from;
  const isFlipped = (part: JacobiSymbol): boolean => mayFlip && (part.a - n) % part.n === 0n;
  if (!parts.every((part) => part.n === n || isFlipped(part))) return false;
  const top = product(parts.map((part) => (part.n === n ? part.a : part.n)));
  const leavesPlain = (whole: bigint): boolean => top !== 0n && whole % top === 0n && isPlain(whole / top);
  return (a - top) % n === 0n || topsOf(from).some(leavesPlain);
}

/** (a/mn) = (a/m)(a/n), less any square. */
function splitsBottom({ a, n }: JacobiSymbol, parts: JacobiSymbol[]): boolean {
  const bottom = product(parts.map((part) => part.n));
  return n % bottom === 0n && isPlain(n / bottom) && parts.every((part) => (part.a - a) % part.n === 0n);
}

/** The top as written, and as reduced to either side of 0. */
function topsOf({ a, n }: JacobiSymbol): bigint[] {
  return [a, mod(a, n), mod(a, n) - n];
}

/** ±s² or ±2s², whose symbol takes no work. */
export function isPlain(t: bigint): boolean {
  return t !== 0n && [abs(t), 2n * abs(t)].some((value) => integerRoot(value, 2) ** 2n === value);
}

function without(symbols: JacobiSymbol[], removed: JacobiSymbol[]): JacobiSymbol[] {
  const rest = [...symbols];
  for (const { a, n } of removed) {
    const at = rest.findIndex((symbol) => symbol.a === a && symbol.n === n);
    if (at >= 0) rest.splice(at, 1);
  }
  return rest;
}

/** A symbol times itself may be dropped. */
function withoutPairs(symbols: JacobiSymbol[]): JacobiSymbol[] {
  const odd = new Map<string, JacobiSymbol>();
  for (const symbol of symbols) if (!odd.delete(writeSymbol(symbol))) odd.set(writeSymbol(symbol), symbol);
  return [...odd.values()];
}
