// The files of a written answer.
import { LIMITS } from '../../limits.js';
import { quote, shorten } from '../../notation/text/clean.js';
import { decodeText } from '../../notation/text/decode.js';
import { badInput, overLimit, Refusal } from '../../refusal.js';
import type { StoredFile } from '../../store/submissions.js';

/** By extension, how a file of that type begins. */
const SIGNATURES: Record<string, RegExp> = {
  pdf: /^[\s\S]{0,8}%PDF-/,
  jpg: /^\xFF\xD8\xFF/,
  png: /^\x89PNG/,
  gif: /^GIF8[79]a/,
  webp: /^RIFF[\s\S]{4}WEBP/,
  heic: /^[\s\S]{4}ftyp(?:hei[cxms]|hev[cx]|m[is]f1)/,
  avif: /^[\s\S]{4}ftypavif/,
};

function typeOf(bytes: Uint8Array): string | undefined {
  const start = Buffer.from(bytes.subarray(0, 16)).toString('latin1');
  return Object.keys(SIGNATURES).find((type) => SIGNATURES[type].test(start));
}

/** PDFs and photographs are kept as they are. A text file joins the typed text. */
export function readWritten(typed: string, sent: StoredFile[]): { answer: string; files: StoredFile[] } {
  const texts = sent.filter(({ bytes }) => !typeOf(bytes)).map(readAsText);
  const answer = [typed.trim(), ...texts].filter(Boolean).join('\n\n');
  if (answer.length > LIMITS.answerLength) throw overLimit('The answer', LIMITS.answerLength, 'characters');
  const files = sent
    .filter(({ bytes }) => typeOf(bytes))
    .map(({ name, bytes }) => ({ name: plainName(name, bytes), bytes }));
  return { answer, files };
}

function readAsText({ name, bytes }: StoredFile): string {
  const refusal = badInput(
    `${quote(name)} is ${bytes.length === 0 ? 'empty' : 'not a PDF, a photograph or plain text'}, so nothing was taken. Save it as a PDF, and send it again.`,
    { wellTyped: true },
  );
  if (bytes.length > 4 * LIMITS.answerLength) throw refusal;
  try {
    const text = decodeText(bytes).trim();
    if (text) return text;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
  throw refusal;
}

/** Safe as a file's name anywhere, and with the extension of what it holds. */
function plainName(name: string, bytes: Uint8Array): string {
  const stem = name.replace(/\.\w{1,5}$/, '').replace(/[^\p{L}\p{N}_-]+/gu, '-');
  return `${shorten(stem, 60).replace(/^-+|…$/g, '') || 'answer'}.${typeOf(bytes)}`;
}

/** Under names that say nothing of their author. */
export function anonymous(answer: number, files: StoredFile[]): StoredFile[] {
  return files.map(({ bytes }, i) => ({ name: `answer-${answer}-${i + 1}.${typeOf(bytes)}`, bytes }));
}
