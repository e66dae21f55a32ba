/** The squares among the units modulo 2 ≤ m ≤ 2^26, ascending, each with its least root. O(m). */
export function quadraticResidues(m: number): { residue: number; root: number }[] {
  const sharesFactor = new Uint8Array(m + 1);
  for (let p = 2; p <= m; p++) {
    if (m % p === 0 && !sharesFactor[p])
      for (let multiple = p; multiple <= m; multiple += p) sharesFactor[multiple] = 1;
  }
  const leastRoot = new Int32Array(m);
  for (let x = m >> 1; x >= 1; x--) if (!sharesFactor[x]) leastRoot[(x * x) % m] = x;
  const residues: { residue: number; root: number }[] = [];
  for (const [residue, root] of leastRoot.entries()) if (root > 0) residues.push({ residue, root });
  return residues;
}

/** Every square modulo 2 ≤ m ≤ 2^26, unit or not, ascending, each with all its roots. O(m). */
export function allSquares(m: number): { square: number; roots: number[] }[] {
  const rootsOf = Array.from({ length: m }, (): number[] => []);
  for (let x = 0; x < m; x++) rootsOf[(x * x) % m].push(x);
  return rootsOf.flatMap((roots, square) => (roots.length > 0 ? [{ square, roots }] : []));
}
