// Disguises of a matrix product: padded, scaled, transposed, or with rows and columns in another order.
import type { Matrix, ProductClaim } from '../../algorithms/arithmetic/matrix.js';

type Grid = Float64Array[];

/** A block with fewer entries turns up in a large matrix by chance. */
const UNMISTAKABLE_ENTRIES = 16;

/** Whether `asked` holds both factors of a given product. About one pass for each product. */
export function productFinder(asked: ProductClaim): (held: ProductClaim) => boolean {
  const grids = [asked.a, asked.b].map(asGrid);
  const holds = (matrix: Matrix): boolean => {
    const block = asGrid(matrix);
    return grids.some(
      (grid) => isRearranged(grid, block) || hasBlock(grid, block) || hasBlock(grid, transposed(block)),
    );
  };
  return ({ a, b }) => holds(a) && holds(b);
}

function asGrid(matrix: Matrix): Grid {
  return matrix.map((row) => new Float64Array(row.map(Number)));
}

function transposed(grid: Grid): Grid {
  return Array.from(grid[0], (_, j) => Float64Array.from(grid, (row) => row[j]));
}

function sizeOf(grid: Grid): number {
  return grid.length * grid[0].length;
}

/** The same rows in any order, each with its entries in any order. */
function isRearranged(grid: Grid, other: Grid): boolean {
  const rows = (of: Grid): string =>
    of
      .map((row) => row.toSorted().join())
      .sort()
      .join(';');
  return sizeOf(grid) === sizeOf(other) && rows(grid) === rows(other);
}

/** Whether a non-zero multiple of the block stands anywhere in the grid. */
function hasBlock(grid: Grid, block: Grid): boolean {
  if (sizeOf(block) < UNMISTAKABLE_ENTRIES && sizeOf(grid) > sizeOf(block) ** 3) return false;
  const row = block.findIndex((entries) => entries.some(Boolean));
  if (row < 0) return false;
  const column = block[row].findIndex(Boolean);
  const standsAt = (top: number, left: number): boolean => {
    const [image, entry] = [grid[top + row][left + column], block[row][column]];
    if (image === 0) return false;
    for (let i = 0; i < block.length; i++) {
      for (let j = 0; j < block[i].length; j++)
        if (grid[top + i][left + j] * entry !== block[i][j] * image) return false;
    }
    return true;
  };
  for (let top = 0; top + block.length <= grid.length; top++) {
    for (let left = 0; left + block[0].length <= grid[0].length; left++) if (standsAt(top, left)) return true;
  }
  return false;
}
