// A student's own data as a file: one item, edge or row on each line.
import { writeValue } from '../../formula/value-text.js';
import { isCollection, itemsOf, type Value } from '../../formula/values.js';
import { LIMITS } from '../../limits.js';
import { overLimit } from '../../refusal.js';
import { textFile } from '../../reply/blocks.js';
import type { ReplyFile } from '../../reply/reply.js';

const DIGITS = 17;
const MOST_BYTES = LIMITS.fileBytes / LIMITS.problemFiles;

export function attachedFile(name: string, value: Value): ReplyFile {
  const gap = /\.csv$/i.test(name) ? ',' : /\.tsv$/i.test(name) ? '\t' : ' ';
  const within = (whole: Value): readonly Value[] => (isCollection(whole) ? itemsOf(whole) : [whole]);
  const lines = within(value).map(
    (row) =>
      `${within(row)
        .map((item) => writeValue(item, DIGITS))
        .join(gap)}\n`,
  );
  const file = textFile(name, lines.join(''));
  if (file.bytes.length > MOST_BYTES) throw overLimit('The file', MOST_BYTES / 2 ** 20, 'MiB');
  return file;
}
