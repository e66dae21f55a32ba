export const PHONE_COLUMNS = 42;
const GAP = '  ';
const INDENT = '  ';
const DOUBLE_WIDTH = /[\p{Emoji_Presentation}\p{sc=Han}\p{sc=Hangul}\p{sc=Hiragana}\p{sc=Katakana}]/gu;

type Row = string[];

/** A table as lines that fit a phone, in the most compact of three layouts that does. No cell loses anything. */
export function tableText({ header, rows }: { header: Row; rows: Row[] }): string {
  const all = [header, ...rows].map((row) => row.map((cell) => cell.replace(/\s*\n\s*/g, ' ')));
  return (aligned(all) ?? widestApart(all) ?? labelled(all)).join('\n');
}

/** The columns that a text takes in a fixed-width font. */
export function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  return [...text.replace(/\p{M}/gu, '').replace(DOUBLE_WIDTH, '..')].length;
}

function columnWidths(rows: Row[]): number[] {
  return rows[0].map((_, i) => rows.reduce((widest, row) => Math.max(widest, widthOf(row[i])), 0));
}

/** A line for each row. */
function aligned(rows: Row[]): string[] | undefined {
  const widths = columnWidths(rows);
  const padded = (cell: string, i: number): string => cell + ' '.repeat(widths[i] - widthOf(cell));
  const lines = rows.map((row) => row.map(padded).join(GAP).trimEnd());
  return lines.every((line) => widthOf(line) <= PHONE_COLUMNS) ? lines : undefined;
}

/** The widest column, often a title, goes under the rest of its row. */
function widestApart(rows: Row[]): string[] | undefined {
  const widths = columnWidths(rows);
  const widest = widths.indexOf(Math.max(...widths));
  if (widest === 0 || widths.length < 3) return undefined;
  const lines = aligned(rows.map((row) => row.toSpliced(widest, 1)));
  return lines?.flatMap((line, i) => [line, ...wrapped(rows[i][widest], INDENT)]);
}

/** A line for each cell, with its column's name. */
function labelled([header, ...rows]: Row[]): string[] {
  return rows.flatMap((row) =>
    row.flatMap((cell, i) => (cell ? wrapped(header[i] ? `${header[i]}: ${cell}` : cell, i === 0 ? '' : INDENT) : [])),
  );
}

/** Breaks between words, and within one only if it is longer than a line. */
function wrapped(text: string, firstIndent: string): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ').flatMap(linePieces)) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && widthOf(longer) <= PHONE_COLUMNS) lines[lines.length - 1] = longer;
    else lines.push((lines.length === 0 ? firstIndent : INDENT) + word);
  }
  return lines;
}

function linePieces(word: string): string[] {
  const room = PHONE_COLUMNS - INDENT.length;
  if (widthOf(word) <= room) return word ? [word] : [];
  const characters = widthOf(word) > [...word].length ? room / 2 : room;
  return word.match(new RegExp(`.{1,${characters}}`, 'gsu')) ?? [];
}
