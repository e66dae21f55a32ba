import { isAscii, isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import { badInput } from '../../refusal.js';

/** How other kinds of file start. */
const OTHER_FORMATS: [string, string][] = [
  ['PK\x03', 'a zip archive or an Office document'],
  ['\xD0\xCF\x11\xE0', 'an old Excel or Word file'],
  ['%PDF-', 'a PDF'],
  ['{\\rtf', 'rich text (RTF)'],
  ['\x89PNG', 'a picture'],
  ['\xFF\xD8\xFF', 'a picture'],
  ['GIF8', 'a picture'],
  ['\x1F\x8B', 'compressed with gzip'],
  ['\x93NUMPY', 'a NumPy array'],
];
const END_OF_FILE = '\x1A';
/** Western text has neither four accented letters in a row, nor a small letter followed by what UTF-8 makes of one. */
const NOT_WINDOWS_1252 = /[\x80-\x9F\xA1-\xFF]{4}|[a-z]\xC3[\x80-\xBF]|^\xEF\xBB\xBF/;
/** Where an old Mac's é, ü or ñ would come out as Ž, Ÿ or nothing. */
const MAC_ROMAN = /[a-z][\x80-\x83\x86-\x90\x9D\x9F]/;

/** A text file as any editor or spreadsheet saves it: UTF-8, UTF-16 or Windows-1252, with any line ending. */
export function decodeText(file: Uint8Array): string {
  const bytes = Buffer.from(file.buffer, file.byteOffset, file.byteLength);
  const start = bytes.toString('latin1', 0, 8);
  const [, format] = OTHER_FORMATS.find(([mark]) => start.startsWith(mark)) ?? [];
  if (format) throw badInput(`That file is ${format}, not text. Save it as plain text or CSV.`);
  const encoding = encodingOf(bytes);
  const text = encoding === 'utf8' || encoding === 'latin1' ? bytes.toString(encoding) : decodeRare(bytes, encoding);
  if (text.includes('\0')) throw badInput('That file is not text. Save it as plain text or CSV.');
  const unmarked = (text.endsWith(END_OF_FILE) ? text.slice(0, -1) : text).replace(/^\uFEFF+/, '');
  return unmarked.includes('\r') ? unmarked.replace(/\r\r?\n|\r/g, '\n') : unmarked;
}

function encodingOf(bytes: Buffer): string {
  const mark = bytes.toString('hex', 0, 4);
  if (mark === 'fffe0000' || mark === '0000feff') return 'utf32';
  // Without a mark, UTF-16 shows in every other byte being zero. One stray zero is no such sign.
  const start = bytes.subarray(0, 256);
  const zeros = start.filter((byte) => byte === 0).length;
  if (mark.startsWith('fffe') || mark.startsWith('feff') || 4 * zeros > start.length) return 'utf16';
  if (isAscii(bytes)) return 'latin1';
  if (isUtf8(bytes)) return 'utf8';
  const raw = bytes.toString('latin1');
  if (NOT_WINDOWS_1252.test(raw) || MAC_ROMAN.test(raw))
    throw badInput(
      'I cannot tell that file’s encoding, so I might garble it. Save it as UTF-8 (in Excel, “CSV UTF-8”).',
    );
  return 'windows-1252';
}

/** Node 20's own decoder gets Windows-1252 wrong. The library is loaded late, since most files never need it. */
function decodeRare(bytes: Buffer, encoding: string): string {
  const iconv: { decode(bytes: Buffer, encoding: string): string } = createRequire(import.meta.url)('iconv-lite');
  if (encoding === 'utf16' && bytes.length % 2 === 1)
    throw badInput('That file is cut short or not text. Save it again as UTF-8.');
  return iconv.decode(bytes, encoding);
}
