import { badInput, overLimit } from '../refusal.js';
import { askWithForm, RefusalWithOffer } from '../reply/offer.js';
import type { Menu } from '../reply/reply.js';
import { checkSizes } from './attachments.js';
import type { Command } from './command.js';
import { formFor } from './invocation.js';
import type { Option } from './options.js';
import type { Attachment, Request } from './request.js';

/** Checks that nothing required is missing, and that the files are within their limits. */
export function completeOptions(
  command: Command,
  { file: path, ...options }: Record<string, string>,
  request: Request,
  menuFor: (option: string) => Menu | undefined = () => undefined,
): { options: Record<string, string>; attachments: Attachment[] } {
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
  const most = command.options.file?.most ?? 1;
  if (most === 1 && attachments.length > 1) throw badInput('Send one file.');
  if (attachments.length > most) throw overLimit('That', most, 'files');
  checkSizes(attachments);
  return { options, attachments };
}
