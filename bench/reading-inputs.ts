// Files of any size, for each reader that the benchmark measures.
import { readRoster } from '../src/course/people/roster/read.js';
import { LIMITS } from '../src/limits.js';
import { readEquation } from '../src/notation/algebra/equation.js';
import { readMatrix } from '../src/notation/algebra/matrix.js';
import { readGraph } from '../src/notation/graphs/read.js';
import { readList } from '../src/notation/lists/list.js';
import { readInteger } from '../src/notation/numbers/number.js';
import { decodeText } from '../src/notation/text/decode.js';

export interface Input {
  /** The largest size within the limits. */
  most: number;
  write(size: number): string;
  read(bytes: Uint8Array): unknown;
}

const asText = (read: (text: string) => unknown) => (bytes: Uint8Array) => read(decodeText(bytes));
const scattered = (i: number, below: number): number => (Math.imul(i + 1, 0x9e3779b1) >>> 0) % below;

function joined(count: number, separator: string, item: (i: number) => string | number): string {
  return Array.from({ length: count }, (_, i) => item(i)).join(separator);
}

function list(item: (i: number) => string | number): Input {
  return { most: LIMITS.listItems, write: (size) => joined(size, '\n', item), read: asText(readList) };
}

/** Each vertex starts five edges, no two of them alike. Labels have one width, so the bytes grow as the edges do. */
function graph(edge: (u: number, v: number) => string, separator: string, open = '', close = ''): Input {
  const write = (size: number): string => {
    const vertices = Math.ceil(size / 5);
    const label = (v: number): number => 100_000 + (v % vertices);
    const ends = (i: number): [number, number] => [label(Math.floor(i / 5)), label(Math.floor(i / 5) + 7 ** (i % 5))];
    return open + joined(size, separator, (i) => edge(...ends(i))) + close;
  };
  return { most: LIMITS.edges, write, read: asText(readGraph) };
}

function matrix(entries: number): string {
  const side = Math.ceil(Math.sqrt(entries));
  return joined(side, '\n', (row) => joined(side, ' ', (column) => scattered(row * side + column, 1000)));
}

export const INPUTS: Record<string, Input> = {
  'list of integers': list((i) => scattered(i, 1e9)),
  'list of decimals': list((i) => scattered(i, 1e6) / 100),
  'graph, numbered edges': graph((u, v) => `${u} ${v}`, '\n'),
  'graph, named edges in CSV': graph((u, v) => `v${u},v${v}`, '\n', 'Source,Target\n'),
  'graph, typed 1-2': graph((u, v) => `${u}-${v}`, ', '),
  'graph, Python pairs': graph((u, v) => `(${u}, ${v})`, ', ', '[', ']'),
  'graph, DOT': graph((u, v) => `${u} -- ${v}`, '\n', 'graph {', '}'),
  matrix: { most: LIMITS.matrixSide ** 2, write: matrix, read: asText(readMatrix) },
  polynomial: {
    most: LIMITS.expressionLength,
    write: (length) => joined(Math.ceil(length / 10), '+', (i) => `${100 + (i % 900)}x^2y^3`),
    read: asText(readEquation),
  },
  roster: {
    most: LIMITS.rosterRows,
    write: (rows) => `Name,ID,Email\n${joined(rows, '\n', (i) => `"Sample, Zoë",${1e6 + i},s${i}@example.edu`)}`,
    read: readRoster,
  },
};

/** Past a limit in other ways than by one item too many. */
export const ABSURD: Record<string, Omit<Input, 'most'>> = {
  '9^9^9': { write: () => '9^9^9', read: asText(readInteger) },
  '10 MiB of digits': { write: (bytes) => '7'.repeat(bytes), read: asText(readList) },
  '10 MiB of items': { write: (bytes) => '1 '.repeat(bytes / 2), read: asText(readList) },
  '10 MiB of brackets': { write: (bytes) => '['.repeat(bytes), read: asText(readGraph) },
  '10 MiB of rows': { write: (bytes) => 'a,1\n'.repeat(bytes / 4), read: readRoster },
  'too many vertices': { write: () => joined(LIMITS.vertices, '\n', (i) => `a${i} b${i}`), read: asText(readGraph) },
};
