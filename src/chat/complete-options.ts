import { LIMITS } from '../limits.js';
import { badInput, overLimit } from '../refusal.js';
import { askWithForm } from '../reply/offer.js';
import type { Command, RawOptions } from './command.js';
import { formFor } from './invocation.js';
import type { Request } from './request.js';

/** Checks that nothing required is missing, and fetches the file. */
export async function completeOptions(
  command: Command,
  { file: path, ...options }: Record<string, string>,
  request: Request,
): Promise<RawOptions> {
  const attachment = request.files?.[0] ?? (path ? request.can.open?.(path) : undefined);
  if (attachment && !command.options.file) throw badInput(`${command.name} takes no file.`);
  const missing = Object.entries(command.options).flatMap(([name, option]) => {
    const present = options[name] || (attachment && (option.orFile || option.type === 'file'));
    return option.required && !present ? [name] : [];
  });
  const wantsFile = path !== undefined && !attachment;
  if (missing.length > 0 || wantsFile) {
    const needs = missing
      .map((name) => `${name} (${command.options[name].description.replace(/^./, (first) => first.toLowerCase())})`)
      .join(' and ');
    const cause =
      wantsFile && !request.can.open
        ? 'A path works only in the terminal. In chat, attach the file.'
        : `${command.name} needs ${needs || 'a path after file:'}.`;
    const long =
      wantsFile ||
      missing.some((name) => command.options[name].orFile || command.options[name].prose || name === 'file');
    throw askWithForm(cause, long ? formFor(command, options, missing) : undefined);
  }
  if (!attachment) return options;
  if (attachment.size > LIMITS.fileBytes) throw overLimit('The file', LIMITS.fileBytes / 2 ** 20, 'MiB');
  return { ...options, file: { name: attachment.name, bytes: await attachment.read() } };
}
