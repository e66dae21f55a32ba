import { isAscii, isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import { badInput } from '../refusal.js';

const OTHER_FORMATS: [RegExp, string][] = [
  [/^PK\x03/, 'a zip archive or an Office document'],
  [/^\xD0\xCF\x11\xE0/, 'an old Excel or Word file'],
  [/^%PDF-/, 'a PDF'],
  [/^\{\\rtf/, 'rich text (RTF)'],
  [/^(?:\x89PNG|\xFF\xD8\xFF|GIF8)/, 'a picture'],
  [/^\x1F\x8B/, 'compressed with gzip'],
];

/** A text file as any editor or spreadsheet saves it: UTF-8, UTF-16 or Windows-1252, with any line ending. */
export function decodeText(file: Uint8Array): string {
  const bytes = Buffer.from(file.buffer, file.byteOffset, file.byteLength);
  const format = OTHER_FORMATS.find(([start]) => start.test(bytes.toString('latin1', 0, 8)))?.[1];
  if (format) throw badInput(`That file is ${format}, not text. Save it as plain text or CSV.`);
  const encoding = encodingOf(bytes);
  const text = encoding === 'utf8' || encoding === 'latin1' ? bytes.toString(encoding) : decodeRare(bytes, encoding);
  if (text.includes('\0')) throw badInput('That file is not text. Save it as plain text or CSV.');
  const unmarked = text.replace(/^\uFEFF+/, '');
  return unmarked.includes('\r') ? unmarked.replace(/\r*\n|\r/g, '\n') : unmarked;
}

function encodingOf(bytes: Buffer): string {
  const mark = bytes.toString('hex', 0, 4);
  if (mark === 'fffe0000' || mark === '0000feff') return 'utf32';
  if (mark.startsWith('fffe') || mark.startsWith('feff') || bytes.subarray(0, 64).includes(0)) return 'utf16';
  return isAscii(bytes) ? 'latin1' : isUtf8(bytes) ? 'utf8' : 'windows-1252';
}

/** Node 20's own decoder gets Windows-1252 wrong. The library is loaded late, since most files never need it. */
function decodeRare(bytes: Buffer, encoding: string): string {
  const iconv: { decode(bytes: Buffer, encoding: string): string } = createRequire(import.meta.url)('iconv-lite');
  if (encoding === 'utf16' && bytes.length % 2 === 1)
    throw badInput('That file is cut short or not text. Save it again as UTF-8.');
  return iconv.decode(bytes, encoding);
}
