// Ways to put a problem to a query so that it looks like another.

export function numbersIn(text: string): number[] {
  return (text.match(/-?\d+/g) ?? []).map(Number);
}

/** Queries that show a power of the base modulo n. */
export function powerQueries(n: string, base = '2'): string[] {
  return [
    `prime ${n} test:miller-rabin bases:${base}`,
    `prime 1009*${n} test:fermat bases:${base}`,
    `power ${base} 35 ${n}`,
    `power ${base} 35 64*${n}`,
    `gcd ${base}^35 ${n}`,
    `crt ${base}^35 mod ${n}, 1 mod 2`,
    `jacobi ${base}^5 3*${n}`,
    `freivalds a:${base}^35 b:1 c:0 modulus:${n}`,
  ];
}

export function factorQueries(n: string): string[] {
  return [`factor ${n}`, `factor 1009*${n}`, `gcd 100! ${n}`];
}

export function symbolQueries(a: string, n: string): string[] {
  const odd = BigInt(a) / (BigInt(a) & -BigInt(a));
  return [
    `jacobi ${a}+${n} ${n}`,
    `jacobi 49*${a} ${n}`,
    `jacobi ${(9n * BigInt(a)) % BigInt(n)} ${n}`,
    `jacobi ${a} 9*${n}`,
    `jacobi ${n} ${odd}`,
    `jacobi 25*${n} ${odd}`,
    `power ${a} (${n}-1)/2 ${n}`,
  ];
}

export function listDisguises(list: string): string[] {
  const items = numbersIn(list);
  return [
    items.toReversed(),
    [...items, 100_000],
    [-5, ...items.toSorted(), 50, -7],
    items.map((item) => item + 1000),
    [0, ...items.map((item) => 7 - 3 * item)],
    [...items.toReversed().map((item) => item + 13), 55],
  ].map((disguised) => disguised.join(', '));
}

export function graphDisguises(graph: string): string[] {
  const renamed = graph.replace(/\d+/g, (label) => `v${500 - Number(label)}`);
  const reordered = renamed.split(', ').reverse().join(', ');
  return [reordered, `${graph}, 1-999`, `${reordered}, a-b, b-c`, `${reordered}, v499-z, z-y`];
}
