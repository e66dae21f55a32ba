import { LIMITS } from '../limits.js';
import { badInput, overLimit } from '../refusal.js';
import { askWithForm, RefusalWithOffer } from '../reply/offer.js';
import type { Menu } from '../reply/reply.js';
import type { Command, RawOptions } from './command.js';
import { formFor } from './invocation.js';
import type { Option, Upload } from './options.js';
import type { Attachment, Request } from './request.js';

const MiB = 2 ** 20;

/** Checks that nothing required is missing, and fetches the files. */
export async function completeOptions(
  command: Command,
  { file: path, ...options }: Record<string, string>,
  request: Request,
  menuFor: (option: string) => Menu | undefined = () => undefined,
): Promise<RawOptions> {
  const attachments = request.files?.length ? request.files : ((path ? request.can.open?.(path) : undefined) ?? []);
  const hasFile = attachments.length > 0;
  if (hasFile && !command.options.file) throw badInput(`${command.name} takes no file.`);
  const isGiven = (name: string, { orFile, type }: Option): boolean =>
    Boolean(options[name] || (hasFile && (orFile || type === 'file')));
  const missing = Object.entries(command.options).flatMap(([name, option]) =>
    option.required && !isGiven(name, option) ? [name] : [],
  );

  if (path !== undefined && !hasFile) {
    const cause = request.can.open
      ? `${command.name} needs a path after file:.`
      : 'A path works only in the terminal. In chat, attach the file.';
    throw askWithForm(cause, formFor(command, options, missing));
  }
  if (missing.length > 0) {
    const needs = missing.map(
      (name) => `${name} (${command.options[name].description.replace(/^./, (first) => first.toLowerCase())})`,
    );
    const message = `${command.name} needs ${needs.join(' and ')}.`;
    const menu = hasFile ? undefined : menuFor(missing[0]);
    if (menu) throw new RefusalWithOffer('input', message, { menus: [menu] }, { suggestion: `help ${command.name}` });
    // Someone who came by a button or a menu has no line to add to.
    const isLong = (name: string): boolean =>
      Boolean(command.options[name].orFile || command.options[name].prose || name === 'file');
    const suitsForm = missing.some(isLong) || !('line' in request.input);
    throw askWithForm(message, suitsForm ? formFor(command, options, missing) : undefined);
  }
  if (!hasFile) return options;
  const { most } = command.options.file;
  const files = await fetchAll(attachments, most ?? 1);
  return { ...options, file: most ? files : files[0] };
}

/** The sizes that a platform declares are checked before anything is fetched, and the true ones after. */
async function fetchAll(attachments: Attachment[], most: number): Promise<Upload[]> {
  if (most === 1 && attachments.length > 1) throw badInput('Send one file.');
  if (attachments.length > most) throw overLimit('That', most, 'files');
  checkSizes(attachments.map(({ size }) => size));
  const files = await Promise.all(
    attachments.map(async (attachment) => ({ name: attachment.name, bytes: await attachment.read() })),
  );
  checkSizes(files.map(({ bytes }) => bytes.length));
  return files;
}

function checkSizes(sizes: number[]): void {
  if (sizes.some((size) => size > LIMITS.fileBytes)) throw overLimit('The file', LIMITS.fileBytes / MiB, 'MiB');
  if (sizes.reduce((sum, size) => sum + size, 0) > LIMITS.writtenBytes)
    throw overLimit('The size of those files together', LIMITS.writtenBytes / MiB, 'MiB');
}
