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
