import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, join, parse } from 'node:path';
import type { Attachment, Outcome } from '../../chat/request.js';
import type { Router } from '../../chat/router.js';
import { badInput, type RefusalKind } from '../../refusal.js';
import type { Button, Invocation, Reply, ReplyFile } from '../../reply/reply.js';
import { asText } from './text.js';

export const ADMINISTRATOR = 'instructor';

type Show = (reply: Reply) => string;

export interface TerminalRequest {
  text: string;
  /** The button that the text stands for. */
  pressed?: Invocation;
  as?: string;
  at?: number;
  file?: string | string[];
  id?: string;
  server?: string;
  /** Where pictures and files go. Without it, none are made. */
  out?: string;
  /** In place of the usual way to put a reply or a notice into text. */
  show?: Show;
  onProgress?(status: string): void;
}

export type TerminalResult = { text: string; notices: { to: string; text: string }[] } & (
  | { ok: true; data: object; files: string[] }
  | { ok: false; error: RefusalKind }
);

/** The one channel that the terminal has. */
const CHANNEL = '#channel';
/** A script may work on a chat platform's course, whose notices are for that platform to send. */
const LIVE_SERVER = /^(?:discord|slack):/;

/** One request, through the same router as the chat platforms. It throws only if a path cannot be read or written. */
export async function exchange(router: Router, request: TerminalRequest): Promise<TerminalResult> {
  const {
    text,
    pressed,
    as = ADMINISTRATOR,
    at = Date.now(),
    file = [],
    id,
    server = 'terminal',
    out,
    onProgress,
  } = request;
  const { show = (reply) => asText(reply, router.commands) } = request;
  const isLive = LIVE_SERVER.test(server);
  const { outcome } = router.handle({
    input: pressed ?? { line: text },
    server,
    channel: isLive ? undefined : CHANNEL,
    user: { id: as, name: as, isAdmin: () => as === ADMINISTRATOR },
    at,
    delivery: id,
    files: [file].flat().map(openFile),
    can: {
      open: openPaths,
      draw: out === undefined ? 'never' : 'always',
      confirm: false,
      data: true,
      mention: false,
      share: false,
    },
    onProgress,
  });
  const result = toResult(await outcome, show, out);
  return { ...result, notices: await takeNotices(router, server, at, show) };
}

/** What the bot has to say unasked by this time. */
export async function takeNotices(
  router: Router,
  server: string,
  at: number,
  show: Show,
): Promise<TerminalResult['notices']> {
  const isLive = LIVE_SERVER.test(server);
  if (!isLive) await catchUpWithLms(router, server, at);
  // If they cannot be marked as sent, they stay for the next request.
  const notices = isLive ? router.outbox.peek(server, at) : await router.outbox.drain(server, at).catch(() => []);
  return notices.map(({ to, reply }) => ({ to: 'user' in to ? to.user : CHANNEL, text: show(reply) }));
}

/** Whatever cannot be done now stays for the next request, and shows in `/lms status`. */
async function catchUpWithLms({ services }: Router, server: string, now: number): Promise<void> {
  const course = services.store.courses.current(server);
  if (course && services.store.lms.of(course.id))
    await (await import('../lms.js')).catchUp(services, course, now).catch(() => {});
}

export function toResult(
  { reply, waiting, error = waiting && 'input' }: Outcome,
  show: Show,
  out?: string,
): TerminalResult {
  if (error) return { ok: false, text: show(reply), error, notices: [] };
  const files = reply.files ?? [];
  const saved = out === undefined ? [] : files.map((file) => save(file, out));
  const unsaved =
    out === undefined && files.length > 0
      ? `\nTo get ${files.map(({ name }) => name).join(' and ')}, add --out DIR.`
      : '';
  return {
    ok: true,
    text: show(withPaths(reply, saved)) + unsaved,
    data: reply.data ?? {},
    files: saved,
    notices: [],
  };
}

/** A button that names one of its reply's files gets the path where that was saved. */
function withPaths({ buttons, ...reply }: Reply, saved: string[]): Reply {
  const withPath = (button: Button): Button => {
    const path = saved[reply.files?.findIndex(({ name }) => name === button.options.file) ?? -1];
    return path ? { ...button, options: { ...button.options, file: path } } : button;
  };
  return { ...reply, buttons: buttons?.map(withPath) };
}

/** The reply, the files saved, and what the bot says unasked. */
export function printable(result: TerminalResult, saved: (path: string) => string = String): string {
  const notices = result.notices.map(({ to, text }) => `\nTo ${to}:\n${text}`);
  return [result.text, ...(result.ok ? result.files.map(saved) : []), ...notices].join('\n');
}

/** One path or, if there is no such file, several with commas between them. */
function openPaths(typed: string): Attachment[] {
  const unquoted = (path: string): string => path.trim().replace(/^["'“](.*)["'”]$/, '$1');
  return (existsSync(unquoted(typed)) ? [typed] : typed.split(',')).map((path) => openFile(unquoted(path)));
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
