// Finds the table of students in a file: its sheet, its header, and the titles above it.
import type { Sheet } from '../../../notation/tables/size.js';
import { keyOf, quote } from '../../../notation/text/clean.js';
import { badInput } from '../../../refusal.js';
import { identifies, isEmail, looksLikeName } from './cells.js';
import { meaningOf } from './headers.js';

export interface RosterTable {
  /** Empty if the file has none. */
  header: string[];
  /** Whether the header names a column that we know, or that staff named. */
  understood: boolean;
  titles: Sheet;
  body: Sheet;
  otherSheets: Sheet[];
}

const TITLE_ROWS = 30;
/** A WeBWorK class list has no header, but a fixed order, with a status in the fourth column. */
const WEBWORK_HEADER = 'Student ID,Last name,First name,Status,Comment,Section,Recitation,Email,Login'.split(',');
const WEBWORK_STATUS = /^(?:[ACDP]|current|enrolled|audit|drop|withdraw|proctor)$/i;

/** `named` holds the headers that staff have named, which may be in any language. */
export function findTable(all: Sheet[], named: string[]): RosterTable {
  const sheets = all
    .map((rows) => rows.filter(hasContent))
    .map(oneAddressPerRow)
    .filter((rows) => rows.length > 0);
  const namedKeys = new Set(named.map(keyOf).filter((key) => !/^(?:\d*|[a-z])$/.test(key)));
  const headers = sheets.map((rows) => likeliestHeader(rows, namedKeys));
  const best = headers.find(({ known }) => known > 1) ?? headers.find(({ known }) => known > 0) ?? headers[0];
  const { rows = [], at = 0, known = 0 } = best ?? {};
  const otherSheets = sheets.filter((sheet) => sheet !== rows);
  const webwork = asWebwork(rows);
  if (webwork) return { ...webwork, understood: true, otherSheets };
  if (known === 0) return { ...withoutKnownHeader(rows), understood: false, otherSheets };
  return { header: rows[at], understood: true, titles: rows.slice(0, at), body: rows.slice(at + 1), otherSheets };
}

type Parts = Pick<RosterTable, 'header' | 'titles' | 'body'>;

/** Neither empty, nor a rule such as |---|---|. */
function hasContent(row: string[]): boolean {
  return row.some((cell) => /[\p{L}\p{N}]/u.test(cell));
}

/** The “To” line of an email is one row with everyone in it. */
function oneAddressPerRow(rows: Sheet): Sheet {
  const cells = rows.length === 1 ? rows[0].filter(Boolean) : [];
  return cells.length > 1 && cells.every(isEmail) ? cells.map((cell) => [cell]) : rows;
}

/** The early row that names the most columns. */
function likeliestHeader(rows: Sheet, namedKeys: Set<string>): { rows: Sheet; at: number; known: number } {
  const counts = rows.slice(0, TITLE_ROWS).map((row) => {
    if (row.some(identifies)) return 0;
    const meanings = row.map((cell) => (namedKeys.has(keyOf(cell)) ? cell : meaningOf(cell)));
    return new Set(meanings.filter((meaning) => meaning && meaning !== 'role' && meaning !== 'section')).size;
  });
  const known = Math.max(...counts);
  return { rows, at: counts.indexOf(known), known };
}

function asWebwork(rows: Sheet): Parts | undefined {
  const isComment = (row: string[]): boolean => row[0].startsWith('#');
  const isRecord = (row: string[]): boolean => row.length >= WEBWORK_HEADER.length && WEBWORK_STATUS.test(row[3]);
  if (!rows.some(isRecord) || !rows.every((row) => isComment(row) || isRecord(row))) return undefined;
  const body = rows.filter((row) => !isComment(row)).map((row) => row.slice(0, WEBWORK_HEADER.length));
  return { header: WEBWORK_HEADER, titles: rows.filter(isComment), body };
}

/**
 * The first row with an email or a student number is surely a student's. A row above it is one too, unless it is a
 * title, which fills fewer cells, or a header, which has words in place of every email and number.
 */
function withoutKnownHeader(rows: Sheet): Parts {
  const sure = rows.findIndex((row) => row.some(identifies));
  if (sure <= 0) return { header: [], titles: [], body: rows };
  const places = rows[sure].flatMap((cell, i) => (identifies(cell) ? [i] : []));
  const isHeader = (row: string[]): boolean => places.every((i) => /^[^\d@]+$/.test(row[i] ?? ''));
  const isTitle = (row: string[]): boolean => row.filter(Boolean).length < 2 || row.length < rows[sure].length;
  const headerAt = rows.slice(0, sure).findLastIndex((row) => isHeader(row) && !isTitle(row));
  if (headerAt >= 0) return { header: rows[headerAt], titles: rows.slice(0, headerAt), body: rows.slice(headerAt + 1) };
  const start = rows.findIndex((row, i) => i === sure || !isTitle(row));
  const unclear = rows.slice(0, start).find((row) => row.filter(Boolean).length === 1 && row.some(couldBeFullName));
  if (unclear)
    throw badInput(
      `${quote(unclear.join(' ').trim())} may be a title or a student. Put a header row, such as Name, Email, just above the first student.`,
    );
  return { header: [], titles: rows.slice(0, start), body: rows.slice(start) };
}

function couldBeFullName(cell: string): boolean {
  const words = cell.split(' ');
  return (
    looksLikeName(cell) &&
    words.length > 1 &&
    [words[0], words[words.length - 1]].every((word) => /^\p{Lu}/u.test(word))
  );
}
