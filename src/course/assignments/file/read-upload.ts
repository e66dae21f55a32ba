// A whole upload: its assignment file, with the macros, figures and files that each problem needs.
import { posix } from 'node:path';
import { parseDocument } from '../../../document/parse.js';
import { VALUE } from '../../../document/reading.js';
import { plainText } from '../../../document/text.js';
import { numberOf, type Problem } from '../../../problems/assignment.js';
import { withValuesMarked } from '../../../problems/authored/template.js';
import { someOf } from '../../../reply/phrases.js';
import { unicodeText } from '../../../reply/prose.js';
import { type ReadOptions, readSource, sourceOf, type Uploaded } from './read.js';
import { digestOf, Texts } from './texts.js';
import { Attachments, type SentFile, unpack } from './upload.js';

export interface UploadOptions extends ReadOptions {
  /** The files that the course's assignments have now, by id in lower case and then by name: where each is on disk. */
  kept?: Record<string, Record<string, string>>;
  /** A folder on disk that the assignment file is in. */
  folder?: string;
}

export interface ReadUpload extends Uploaded {
  /** To be stored. The name of a figure's image starts with a slash, as no uploaded file's can. */
  files: SentFile[];
  warnings: string[];
}

const OPENS_WITH_MARKUP = /^(?:[$>]|(?:(?!<<)[^$\n]){0,40}(?:[\\*_`#[~]|<[a-z]+[ >]))/;
const LONGEST_OPENING = 60;
const MOST_NAMED = 10;

export async function readUpload(sent: readonly SentFile[], options: UploadOptions = {}): Promise<ReadUpload> {
  const unpacked = unpack(sent);
  const source = sourceOf(unpacked.source);
  const read = readSource(source, options);
  const { assignment } = read;
  const kept = new Map(Object.entries(options.kept?.[assignment.id.toLowerCase()] ?? {}));
  const { folder } = options;
  const attachments = new Attachments(unpacked.folder, (path) => (folder ? posix.join(folder, path) : kept.get(path)));
  const texts = new Texts(source, attachments, assignment.preamble?.macros);
  await texts.check();
  if (source.faults.length === 0) {
    for (const problem of assignment.problems) complete(problem, texts);
    assignment.preamble = texts.preamble();
    const title = unicodeText(assignment.title, assignment.preamble) || assignment.title;
    if (title !== assignment.title) Object.assign(assignment, { title, writtenTitle: assignment.title });
  }
  const images = [...texts.images.values()].map((bytes) => ({ name: `/${digestOf(bytes)}.png`, bytes }));
  const { used, unused, spared } = attachments;
  const list = (names: string[], before: string, after: string): string[] =>
    names.length > 0 ? [before + someOf(names, MOST_NAMED) + after] : [];
  return {
    ...read,
    files: [...[...used].map(([name, bytes]) => ({ name, bytes })), ...images],
    warnings: [
      ...texts.warnings,
      ...list(
        unused,
        'Nothing uses these files, so they are left out: ',
        '. To give one to students, name it in a problem’s “files”.',
      ),
      ...list(folder ? [] : spared, 'These files were not sent, so those of the last upload are kept: ', '.'),
    ],
  };
}

/** A written problem always has the macros, for its markers' comments. */
function complete(problem: Problem, texts: Texts): void {
  const preamble = texts.preamble(numberOf(problem));
  if (preamble && (preamble.figures || problem.kind === 'written' || JSON.stringify(problem).includes('\\\\')))
    problem.preamble = preamble;
  if (problem.files) problem.files = problem.files.map((written) => texts.fileNames.get(written) ?? written);
  const text = problem.authored?.text ?? '';
  if (problem.title || !OPENS_WITH_MARKUP.test(text)) return;
  const shown = plainText(
    parseDocument(
      withValuesMarked(text, () => 0),
      preamble,
    ).document,
  );
  problem.opening = shown.split(VALUE.opens)[0].split('\n')[0].slice(0, LONGEST_OPENING).trim();
}
