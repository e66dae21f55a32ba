/** Vertices 0…size−1, merged into groups: union–find with path halving, at O(log size) amortized for each call. */
export class Groups {
  private readonly parent: Int32Array;
  count: number;

  constructor(size: number) {
    this.parent = new Int32Array(size);
    for (let v = 0; v < size; v++) this.parent[v] = v;
    this.count = size;
  }

  /** The least vertex of v's group. */
  leader(vertex: number): number {
    const { parent } = this;
    let v = vertex;
    while (parent[v] !== v) {
      parent[v] = parent[parent[v]];
      v = parent[v];
    }
    return v;
  }

  /** False if u and v were already together. */
  merge(u: number, v: number): boolean {
    const first = this.leader(u);
    const second = this.leader(v);
    if (first === second) return false;
    this.parent[Math.max(first, second)] = Math.min(first, second);
    this.count--;
    return true;
  }

  /** Each vertex's group, as a number in 0…count−1. */
  numbered(): Int32Array {
    const numbers = new Int32Array(this.parent.length);
    let next = 0;
    for (let v = 0; v < numbers.length; v++) numbers[v] = this.parent[v] === v ? next++ : numbers[this.parent[v]];
    return numbers;
  }
}
