// An assignment's files in the store. A figure is sent only with a text that shows it, so it is as secret as that text.
import { figuresIn } from '../../document/tree.js';
import type { Problem } from '../../problems/assignment.js';
import type { Images } from '../../reply/html.js';
import { documentsIn } from '../../reply/prose.js';
import type { Block, ReplyFile } from '../../reply/reply.js';
import { definitionOf, type StoredAssignment } from '../../store/assignments.js';
import type { StoredFile } from '../../store/files/files.js';
import type { Store } from '../../store/store.js';
import type { Services } from '../record/context.js';
import { ASSIGNMENT_JOBS } from './jobs.js';

/** The figures of these blocks, as attachments. */
export async function figureFiles(store: Store, blocks: readonly Block[]): Promise<ReplyFile[]> {
  const images = await imagesIn(store, blocks);
  const figures = new Map(figuresIn(documentsIn(blocks)).map((figure) => [figure.image ?? '', figure]));
  return [...figures].flatMap(([image, { path, description }]) => {
    const [bytes, name] = [images.get(image), `${path.replace(/.*\/|\.\w{3,4}$/g, '')}.png`];
    return bytes ? { name, bytes, alt: description || 'A figure' } : [];
  });
}

export async function imagesIn(store: Store, blocks: readonly Block[]): Promise<Images> {
  const images = new Map<string, Uint8Array>();
  for (const { image } of figuresIn(documentsIn(blocks))) {
    const bytes = image && !images.has(image) && (await contentOf(store, image));
    if (bytes) images.set(image, bytes);
  }
  return images;
}

/** What a problem's `files` names. */
export function problemFiles({ files }: Store, { key }: StoredAssignment, problem: Problem): Promise<ReplyFile[]> {
  const named = problem.files ? files.of({ assignment: key }).filter(({ name }) => problem.files?.includes(name)) : [];
  return Promise.all(named.map((file) => files.read({ ...file, name: file.name.replace(/.*\//, '') })));
}

/** As they were uploaded, without the images that were made of the figures. */
export function uploadedFiles({ files }: Store, { key }: StoredAssignment): StoredFile[] {
  return files.of({ assignment: key }).filter(({ name }) => !name.startsWith('/'));
}

/** One file that uploads as this assignment: its YAML, or a zip. */
export async function packAssignment({ store, remote }: Services, assignment: StoredAssignment): Promise<ReplyFile> {
  const files = await Promise.all(uploadedFiles(store, assignment).map((file) => store.files.read(file)));
  return remote(ASSIGNMENT_JOBS).writeUpload(definitionOf(assignment), files);
}

/** Call it inside a write. A withdrawn problem keeps its old text, so then no old file is let go unless it is replaced. */
export function replaceFiles(
  { files }: Store,
  { key }: StoredAssignment,
  uploaded: StoredFile[],
  hasWithdrawn: boolean,
): void {
  const old = hasWithdrawn ? files.of({ assignment: key }) : [];
  files.drop({ assignment: key });
  for (const file of new Map([...old, ...uploaded].map((kept) => [kept.name, kept])).values())
    files.keep({ assignment: key }, file);
}

async function contentOf({ files }: Store, digest: string): Promise<Uint8Array | undefined> {
  const file = files.ofAssignments(digest);
  return file && (await files.read(file)).bytes;
}
