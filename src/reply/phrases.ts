/** A long number by its ends. */
export function brief(value: bigint | string): string {
  const digits = `${value}`;
  return digits.length <= 45
    ? digits
    : `${digits.slice(0, 10)}…${digits.slice(-10)} (${digits.replace('-', '').length} digits)`;
}

/** A residue, with n−1 marked as −1. */
export function residue(value: bigint, n: bigint): string {
  return value === n - 1n && n > 2n ? `${brief(value)} ≡ -1` : brief(value);
}

export function plural(count: number | bigint, noun: string, nouns = `${noun}s`): string {
  return `${count} ${Number(count) === 1 ? noun : nouns}`;
}

/** Points and credits, to two decimals at most. Quarters need no rounding, which is slow over a whole gradebook. */
export function points(value: number): string {
  return `${Number.isInteger(value * 4) ? value : Number(value.toFixed(2))}`;
}

/** A credit as `data` gives it. Scores come from the exact one. */
export function twoPlaces(credit: number): number {
  return Math.round(100 * credit) / 100;
}

export function percent(share: number): string {
  return `${Number((100 * share).toFixed(1))}%`;
}

export function ordinal(k: number): string {
  return `${k}${Math.floor(k / 10) % 10 === 1 ? 'th' : (['th', 'st', 'nd', 'rd'][k % 10] ?? 'th')}`;
}

/** The first few, and how many more there are. */
export function someOf(items: readonly string[], most = 12): string {
  return items.length <= most ? items.join(', ') : `${items.slice(0, most).join(', ')}, … (${items.length} in all)`;
}

export function byteSize(bytes: number): string {
  return bytes < 2 ** 30 ? `${(bytes / 2 ** 20).toFixed(1)} MiB` : `${(bytes / 2 ** 30).toFixed(1)} GiB`;
}
