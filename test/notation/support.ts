import iconv from 'iconv-lite';
import { edgesOf } from '../../src/algorithms/matching/graph.js';
import { readGraph } from '../../src/notation/graphs/read.js';
import { itemsOf, readList, writeItem } from '../../src/notation/lists/list.js';
import { Refusal } from '../../src/refusal.js';

export const SEEDED = { seed: 1093, numRuns: 200 };
export const tex = String.raw;

/** `kind: message` of the refusal that `read` throws. Any other error goes on. */
export function refusalOf(read) {
  try {
    read();
    return 'not refused';
  } catch (error) {
    if (error instanceof Refusal) return `${error.kind}: ${error.message}`;
    throw error;
  }
}

/** From `{ meaning: [spellings] }` to rows of `[spelling, meaning]`. */
export function spellings(table) {
  return Object.entries<string[]>(table).flatMap(([meaning, texts]) => texts.map((text) => [text, meaning]));
}

export function listIn(text) {
  const list = readList(text);
  return itemsOf(list)
    .map((item) => writeItem(list, item))
    .join(' ');
}

/** The edges, sorted, and then any isolated vertices. */
export function describeGraph(graph) {
  const edges = edgesOf(graph).map((edge) => edge.map((v) => graph.labels[v]).sort());
  const isolated = graph.labels.filter((label) => !edges.flat().includes(label));
  return [...edges.map((edge) => edge.join('~')).sort(), ...isolated.sort()].join(' ');
}

export function graphIn(text) {
  return describeGraph(readGraph(text).graph);
}

/** The same text in each encoding and line ending, as rows of `[name, bytes]`. */
export function savedAgain(text) {
  const encodings = ['utf8', 'utf16le', 'utf16be', 'utf32le'].flatMap((encoding) => [
    [`${encoding} with a BOM`, (lines) => iconv.encode(lines, encoding, { addBOM: true })],
    ...(encoding === 'utf32le' ? [] : [[encoding, (lines) => iconv.encode(lines, encoding)]]),
  ]);
  encodings.push(['windows-1252', (lines) => iconv.encode(lines, 'windows-1252')]);
  return encodings.flatMap(([name, encode]) =>
    ['\n', '\r\n', '\r', '\r\r\n'].map((end) => [
      `${name}, ${JSON.stringify(end)}`,
      encode(text.replaceAll('\n', end)),
    ]),
  );
}

/** The same rows, the first being the header, laid out as different spreadsheets and people do. */
export function laidOutAgain(rows) {
  const [header, ...body] = rows;
  const blank = header.map(() => '');
  const layouts = {
    plain: rows,
    'title rows': [['Algorithms, spring term', ...blank.slice(1)], blank, ...rows],
    'empty rows': [blank, header, [], body[0], blank, ...body.slice(1), blank, []],
    'upper case': [header.map((cell) => cell.toUpperCase()), ...body],
    'lower case': [header.map((cell) => cell.toLowerCase()), ...body],
    'empty columns': rows.map((row) => [...row, '', '']),
  };
  return Object.entries(layouts).flatMap(([name, table]) =>
    [',', ';', '\t'].flatMap((mark) =>
      [false, true].map((quoteAll) => {
        const written = (cell) => ((quoteAll && cell) || cell.includes(mark) ? `"${cell}"` : cell);
        const text = table.map((row) => `${row.map(written).join(mark)}\n`).join('');
        return [`${name}, ${JSON.stringify(mark)}${quoteAll ? ', quoted' : ''}`, text];
      }),
    ),
  );
}
