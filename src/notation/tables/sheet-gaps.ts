// The xlsx reader fills the whole rectangle of a sheet's cells, which one stray cell in a far corner makes vast.

const DIMENSION = /<(?:\w+:)?dimension [^<>]*>(?:<\/(?:\w+:)?dimension>)?/;
const EMPTY_CELL = /<(?:\w+:)?c (?=[^<>]*\br=)[^<>]*\/>/g;
const EMPTY_ROW = /<(?:\w+:)?row (?=[^<>]*\br=)[^<>]*(?:\/>|>\s*<\/(?:\w+:)?row>)/g;
/** A row's number, or a cell's column and row. */
const PLACE = /(<(?:\w+:)?(?:row|c)\s(?:[^<>]*?\s)?r=["'])([A-Z]*)(\d+)/g;
const ROW = /<(?:\w+:)?row[\s>]/g;
/** Up to here a gap stays, so that rows and columns keep the numbers that the user sees. */
const WIDEST_GAP = 100;

/** A worksheet's XML with each wide gap of empty rows or columns closed up, and the size of the rectangle left. */
export function withoutWideGaps(sheet: string): { xml: string; cells: number } {
  const filled = sheet.replace(DIMENSION, '').replace(EMPTY_CELL, '').replace(EMPTY_ROW, '');
  const [rowsUsed, columnsUsed] = [new Set<number>(), new Set<number>()];
  for (const [, , letters, row] of filled.matchAll(PLACE)) {
    rowsUsed.add(Number(row));
    if (letters) columnsUsed.add(columnNumber(letters));
  }
  const [rows, columns] = [closedUp(rowsUsed), closedUp(columnsUsed)];
  const xml = filled.replace(PLACE, (_, opening, letters, row) => {
    const column = columnLetters(columns.places.get(columnNumber(letters)) ?? 0);
    return `${opening}${column}${rows.places.get(Number(row))}`;
  });
  // A row need not state its number.
  return { xml, cells: Math.max(rows.last, filled.match(ROW)?.length ?? 0) * Math.max(1, columns.last) };
}

function closedUp(used: Set<number>): { places: Map<number, number>; last: number } {
  const places = new Map<number, number>();
  let [previous, last] = [0, 0];
  for (const place of [...used].sort((a, b) => a - b)) {
    last += place - previous > WIDEST_GAP ? 2 : place - previous;
    places.set(place, last);
    previous = place;
  }
  return { places, last };
}

function columnNumber(letters: string): number {
  return [...letters].reduce((number, letter) => 26 * number + letter.charCodeAt(0) - 64, 0);
}

function columnLetters(number: number): string {
  return number === 0
    ? ''
    : columnLetters(Math.floor((number - 1) / 26)) + String.fromCharCode(65 + ((number - 1) % 26));
}
