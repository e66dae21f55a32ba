// CSV, and the same with another mark between the cells.
import { parse } from 'csv-parse/sync';
import { badInput, overLimit } from '../../refusal.js';
import { checkColumnCount, checkRowsIn, MOST_COLUMNS, type Sheet } from './size.js';

/** Commas also turn up in names and decimals, so the rarer marks count for more. */
const DELIMITER_WEIGHTS = { '\t': 3, ';': 2, '|': 1, ',': 1, ':': 0.9 };
const DECLARED_DELIMITER = /^"?sep=(.)"?[,;\t]*\n/i;
const LONGEST_ROW = 100_000;
const EMPTY_ROW_OR_FENCE = /^(?:[ \t,;]*\n|```\w*$)/gm;
const FILLED_ROW = /^[ \t,;"]*[^\s,;"]/gm;
const QUOTED = /"[^"]*"/g;
/** In a time, an address or a sentence. */
const COLON_IN_A_CELL = /(?<=\b\d\d?):(?=\d\d\b)|(?<=mailto):|:(?=[ /])/g;

export function readDelimited(text: string): Sheet {
  checkRowsIn(text, FILLED_ROW);
  const [declaration = '', declared] = DECLARED_DELIMITER.exec(text) ?? [];
  const table = text.slice(declaration.length).replace(EMPTY_ROW_OR_FENCE, '');
  const delimiter = declared ?? likeliestDelimiter(table);
  for (const [line] of table.matchAll(/.+/g)) {
    if (line.length > LONGEST_ROW) throw overLimit('A row of the table', LONGEST_ROW, 'characters');
    if (line.length > MOST_COLUMNS) checkColumnCount(line.split(delimiter).length);
  }
  try {
    return parse(table, {
      delimiter,
      relax_column_count: true,
      relax_quotes: true,
      ltrim: delimiter !== '\t',
      skip_records_with_empty_values: true,
    });
  } catch {
    throw badInput('The table cannot be read: a quotation mark is not closed. Save it again as CSV.');
  }
}

/** The mark that most lines have the same number of. */
function likeliestDelimiter(text: string): string {
  const lines = text.slice(0, 20_000).replace(QUOTED, '').replace(COLON_IN_A_CELL, '').split('\n');
  const score = ([mark, weight]: [string, number]): number => {
    const counts = lines.map((line) => line.split(mark).length - 1).filter(Boolean);
    const usual = counts.sort((a, b) => a - b)[counts.length >> 1] ?? 0;
    return weight * usual * counts.filter((count) => count === usual).length;
  };
  const [best] = Object.entries(DELIMITER_WEIGHTS).sort((a, b) => score(b) - score(a));
  return score(best) > 0 ? best[0] : ',';
}
