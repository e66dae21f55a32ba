import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, join, parse } from 'node:path';
import { type Command, positionalNames } from '../../chat/command.js';
import type { Attachment, Outcome } from '../../chat/request.js';
import type { Router } from '../../chat/router.js';
import { badInput, type RefusalKind } from '../../refusal.js';
import { plainDialect, renderAll } from '../../reply/render.js';
import type { Button, Reply, ReplyFile } from '../../reply/reply.js';

export const ADMINISTRATOR = 'instructor';

export interface TerminalRequest {
  text: string;
  as?: string;
  at?: number;
  file?: string;
  id?: string;
  server?: string;
  /** Where pictures and files go. Without it, none are made. */
  out?: string;
  onProgress?(status: string): void;
}

export type TerminalResult =
  { ok: true; text: string; data: object; files: string[] } | { ok: false; text: string; error: RefusalKind };

/** One request, through the same router as the chat platforms. It throws only if a path cannot be read or written. */
export async function exchange(
  router: Router,
  { text, as = ADMINISTRATOR, at = Date.now(), file, id, server = 'terminal', out, onProgress }: TerminalRequest,
): Promise<TerminalResult> {
  const { outcome } = router.handle({
    input: { line: text },
    server,
    user: { id: as, name: as, isAdmin: () => as === ADMINISTRATOR },
    at,
    delivery: id,
    files: file === undefined ? [] : [openFile(file)],
    can: {
      open: (path) => openFile(path.replace(/^["'“](.*)["'”]$/, '$1')),
      draw: out === undefined ? 'never' : 'always',
      confirm: false,
      data: true,
      mention: false,
      share: false,
    },
    onProgress,
  });
  return toResult(await outcome, router.commands, out);
}

export function toResult({ reply, error }: Outcome, commands: readonly Command[], out?: string): TerminalResult {
  const parts = [reply, ...(reply.announcement ? [reply.announcement] : [])].map((message) =>
    asText(message, commands),
  );
  if (error) return { ok: false, text: parts[0], error };
  const files = reply.files ?? [];
  if (out === undefined && files.length > 0)
    parts.push(`To get ${files.map(({ name }) => name).join(' and ')}, add --out DIR.`);
  return {
    ok: true,
    text: parts.join('\n'),
    data: reply.data ?? {},
    files: out === undefined ? [] : files.map((file) => save(file, out)),
  };
}

function asText({ blocks, buttons = [] }: Reply, commands: readonly Command[]): string {
  const typedOut = ({ label, command: name, options }: Button): string => {
    const command = commands.find((candidate) => candidate.name === name) as Command;
    const positional = positionalNames(command);
    const words = Object.entries(options).map(([option, value]) =>
      positional.includes(option) ? value : `${option}:${value || '…'}`,
    );
    const more = positional.some(
      (option) => !(option in options) && (command.options[option].orFile || command.options[option].required),
    );
    return `[${label}] /${[name, ...words, ...(more ? ['…'] : [])].join(' ')}`;
  };
  // Control characters in a stored name must not reach the terminal.
  return [renderAll(blocks, plainDialect()), ...buttons.map(typedOut)].join('\n').replace(/[^\P{Cc}\n\t]/gu, '');
}

function openFile(path: string): Attachment {
  const unreadable = badInput(`There is no readable file at ${path}. Check the path.`);
  const attempt = <T>(read: () => T): T => {
    try {
      return read();
    } catch {
      throw unreadable;
    }
  };
  const stats = attempt(() => statSync(path));
  if (!stats.isFile()) throw unreadable;
  return { name: basename(path), size: stats.size, read: async () => attempt(() => readFileSync(path)) };
}

/** Never overwrites: a second graph.png becomes graph-2.png. */
function save({ name, bytes }: ReplyFile, folder: string): string {
  const { name: stem, ext } = parse(name);
  let path = join(folder, name);
  for (let copy = 2; existsSync(path); copy++) path = join(folder, `${stem}-${copy}${ext}`);
  try {
    mkdirSync(folder, { recursive: true });
    writeFileSync(path, bytes, { mode: 0o600 });
  } catch {
    throw badInput(`The command ran, but ${path} could not be written. Choose another folder.`);
  }
  return path;
}
