// The files of a written answer.
import { LIMITS } from '../../limits.js';
import { quote, shorten } from '../../notation/text/clean.js';
import { decodeText } from '../../notation/text/decode.js';
import { badInput, overLimit, Refusal } from '../../refusal.js';
import { type FileType, SIGNATURE_BYTES, typeOf } from '../../reply/pictures/file-type.js';
import type { StoredFile } from '../../store/files/files.js';
import type { Store } from '../../store/store.js';

export interface WrittenAnswer {
  answer: string;
  files: StoredFile[];
}

/** PDFs and photographs are kept as they are. A text file joins the typed text. */
export async function readWritten(store: Store, typed: string, sent: StoredFile[]): Promise<WrittenAnswer> {
  const [texts, files] = [[typed.trim()], [] as StoredFile[]];
  for (const file of sent) {
    const type = typeOf(await store.files.readStart(file, SIGNATURE_BYTES));
    if (type) files.push({ ...file, name: plainName(file.name, type) });
    else texts.push(await readAsText(store, file));
  }
  return { answer: joined(texts), files };
}

/** An earlier answer with more after it. What it has already is not added twice. */
export function addedTo(earlier: WrittenAnswer, more: WrittenAnswer): WrittenAnswer {
  const isNew = ({ digest }: StoredFile): boolean => !earlier.files.some((file) => file.digest === digest);
  const files = [...earlier.files, ...more.files.filter(isNew)];
  if (files.length > LIMITS.answerFiles) throw overLimit('The answer, with these added,', LIMITS.answerFiles, 'files');
  if (files.reduce((sum, { size }) => sum + size, 0) > LIMITS.answerBytes)
    throw overLimit('The answer, with these added,', LIMITS.answerBytes / 2 ** 20, 'MiB');
  const isSaid = `\n\n${earlier.answer}`.endsWith(`\n\n${more.answer}`);
  return { answer: joined([earlier.answer, isSaid ? '' : more.answer]), files };
}

export function isSame(one: WrittenAnswer, other: WrittenAnswer): boolean {
  const digests = ({ files }: WrittenAnswer): string => files.map(({ digest }) => digest).join();
  return one.answer === other.answer && digests(one) === digests(other);
}

function joined(texts: string[]): string {
  const answer = texts.filter(Boolean).join('\n\n');
  if (answer.length > LIMITS.answerLength) throw overLimit('The answer', LIMITS.answerLength, 'characters');
  return answer;
}

async function readAsText(store: Store, file: StoredFile): Promise<string> {
  const refusal = badInput(
    `${quote(file.name)} is ${file.size === 0 ? 'empty' : 'not a PDF, a photograph or plain text'}, so nothing was taken. Save it as a PDF, and send it again.`,
    { wellTyped: true },
  );
  if (file.size > 4 * LIMITS.answerLength) throw refusal;
  const { bytes } = await store.files.read(file);
  try {
    const text = decodeText(bytes).trim();
    if (text) return text;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
  throw refusal;
}

/** Safe as a file's name anywhere, and with the extension of what it holds. */
function plainName(name: string, type: FileType): string {
  const stem = name.replace(/\.\w{1,5}$/, '').replace(/[^\p{L}\p{N}_-]+/gu, '-');
  return `${shorten(stem, 60).replace(/^-+|…$/g, '') || 'answer'}.${type}`;
}
