// What was uploaded: an assignment file, and the files beside it. No path leads anywhere else.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename, posix } from 'node:path';
import { LIMITS } from '../../../limits.js';
import { quote, shorten } from '../../../notation/text/clean.js';
import { type Folder, isZip, pathWithin, readZip } from '../../../notation/zip.js';
import { badInput, overLimit } from '../../../refusal.js';

export interface SentFile {
  name: string;
  bytes: Uint8Array;
}

/** Where on disk a file may be that was not sent. */
type Spares = (path: string) => string | undefined;

/** LaTeX tries these, in this order, for a figure that is named without one. */
const EXTENSIONS = ['', '.pdf', '.png', '.jpg', '.jpeg', '.svg'];

/** The assignment file, and the others by their paths from its folder. It holds the answers, so it is not among them. */
export function unpack(sent: readonly SentFile[]): { source: Uint8Array; folder: Folder } {
  if (sent.length === 1 && !isZip(sent[0].bytes)) return { source: sent[0].bytes, folder: new Map() };
  const files = sent.length === 1 ? readZip(sent[0].bytes) : attached(sent);
  const name = assignmentIn(files);
  const home = name.slice(0, name.lastIndexOf('/') + 1);
  const beside = [...files].filter(([path]) => path !== name && path.startsWith(home));
  return {
    source: files.get(name) as Uint8Array,
    folder: new Map(beside.map(([path, bytes]) => [path.slice(home.length), bytes])),
  };
}

function attached(sent: readonly SentFile[]): Folder {
  const files = new Map<string, Uint8Array>();
  for (const { name, bytes } of sent) {
    const path = basename(name).normalize('NFC');
    if (files.has(path)) throw badInput(`Two attachments are named ${quote(path)}. Rename one, or upload a zip.`);
    files.set(path, bytes);
  }
  return files;
}

function assignmentIn(files: Folder): string {
  const named = [...files.keys()].filter((path) => /\.(?:ya?ml|json)$/i.test(path));
  const hasProblems = (path: string): boolean => /\bproblems"?\s*:/i.test(new TextDecoder().decode(files.get(path)));
  const found = named.length > 1 ? named.filter(hasProblems) : named;
  if (found.length === 1) return found[0];
  if (found.length > 1)
    throw badInput(
      `There are several assignment files: ${found
        .slice(0, 5)
        .map((path) => quote(path))
        .join(', ')}. Upload one at a time.`,
      { wellTyped: true },
    );
  const isSheet = [...files.keys()].some((path) => /\.(?:tex|md)$/i.test(path));
  throw badInput(
    `None of the files is an assignment file, whose name ends in .yaml or .json.${isSheet ? ' To make one from a LaTeX or Markdown sheet, import it.' : ''}`,
    { wellTyped: true, suggestion: isSheet ? 'assignment import' : undefined },
  );
}

/** Finds the files that an assignment names, and remembers which it used. */
export class Attachments {
  readonly used = new Map<string, Uint8Array>();
  private bytes = 0;

  constructor(
    private readonly folder: Folder,
    private readonly spares: Spares,
  ) {}

  get unused(): string[] {
    return [...this.folder.keys()].filter((path) => !this.used.has(path));
  }

  /** Those that were used without being sent. */
  get spared(): string[] {
    return [...this.used.keys()].filter((path) => !this.folder.has(path));
  }

  take(written: string, isFigure: boolean): SentFile {
    const path = pathWithin(written);
    if (path === undefined)
      throw badInput(
        `“${shorten(written, 80)}” leads out of the upload. Put the file beside the assignment file, or in a folder there.`,
      );
    const paths = (isFigure ? EXTENSIONS : ['']).map((extension) => path + extension);
    const name =
      matching(paths, (found) => this.folder.has(found)) ?? matching(paths, (found) => isFile(this.spares(found)));
    if (name === undefined)
      throw badInput(
        `“${shorten(written, 80)}” is not in the upload. Attach it too, or zip it with the assignment file.`,
      );
    if (!this.used.has(name)) this.use(name);
    return { name, bytes: this.used.get(name) as Uint8Array };
  }

  private use(name: string): void {
    const [sent, spare = ''] = [this.folder.get(name), this.spares(name)];
    this.bytes += sent?.length ?? statSync(spare).size;
    if (this.bytes > LIMITS.assignmentFilesBytes)
      throw overLimit('The size of the figures and files together', LIMITS.assignmentFilesBytes / 2 ** 20, 'MiB');
    if (this.used.size === LIMITS.assignmentFiles)
      throw overLimit('The assignment', LIMITS.assignmentFiles, 'figures and files');
    this.used.set(name, sent ?? readFileSync(spare));
  }
}

/** An attachment has lost its folder, and Discord turns the spaces in its name into underscores. */
function matching(paths: readonly string[], exists: (path: string) => boolean): string | undefined {
  const asAttached = paths.map((path) => posix.basename(path)).flatMap((name) => [name, name.replaceAll(' ', '_')]);
  return [...paths, ...asAttached].find(exists);
}

function isFile(path: string | undefined): boolean {
  return path !== undefined && existsSync(path) && statSync(path).isFile();
}
