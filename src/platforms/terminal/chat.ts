import { createInterface } from 'node:readline';
import type { Bot } from '../../chat/bot.js';
import { exampleNames } from '../../course/assignments/examples.js';
import { timeAfter } from '../../course/record/due-times.js';
import { readLength, readMoment, writeTime } from '../../notation/time/time.js';
import { Refusal } from '../../refusal.js';
import { Buttons } from './buttons.js';
import { ADMINISTRATOR, exchange, printable, takeNotices } from './exchange.js';

const FILES_FOLDER = 'witness-files';
const WELCOME = `Witness, in the terminal. No Discord or Slack tokens are set; see .env.example for those.
You are the instructor. Try:
  /prime 561 test:miller-rabin bases:2
  /matching petersen
  /as student1          switch user
  /hw list
  /hw show primality 1
  1 ANSWER              press a button by its number, with anything that it needs
  /at 2 weeks           move the clock on, or to a date; /at now puts it back
  /help                 what else you can do; /quit leaves
`;

/** A chat on the local database, typed or piped. */
export async function chat(bot: Bot): Promise<void> {
  const { router, store } = bot;
  console.log(WELCOME);
  if (!store.courses.current('terminal')) {
    for (const name of exampleNames())
      for (const step of ['upload', 'publish']) await exchange(router, { text: `assignment ${step} ${name}` });
  }
  const session = new Session(bot);
  const lines = createInterface({ input: process.stdin, output: process.stdin.isTTY ? process.stdout : undefined });
  let open = true;
  lines.on('close', () => {
    open = false;
  });
  const prompt = (): void => {
    lines.setPrompt(session.prompt);
    if (open) lines.prompt();
  };
  prompt();
  for await (const line of lines) {
    const text = line.trim();
    if (/^\/?(?:quit|exit)$/i.test(text)) break;
    if (text) console.log(`${await session.answer(text)}\n`);
    prompt();
  }
  lines.close();
}

/** Who is typing, what time it is for them, and which buttons they can press. */
class Session {
  private user = ADMINISTRATOR;
  /** The clock runs on from wherever it is put. */
  private aheadMs = 0;
  private readonly buttons: Buttons;

  constructor(private readonly bot: Bot) {
    this.buttons = new Buttons(bot.router.commands);
  }

  get prompt(): string {
    return `${this.user}${this.aheadMs === 0 ? '' : `, ${writeTime(this.now, this.zone, 'd LLL HH:mm')}`}> `;
  }

  private get now(): number {
    return Date.now() + this.aheadMs;
  }

  private get zone(): string {
    return this.bot.store.courses.current('terminal')?.zone ?? 'UTC';
  }

  async answer(line: string): Promise<string> {
    const [, word, value] = /^\/?(as|at)(?:\s+(.+))?$/i.exec(line) ?? [];
    this.buttons.nextRequest();
    try {
      if (word === undefined) return await this.send(line);
      return word.toLowerCase() === 'as' ? this.become(value) : await this.moveClock(value);
    } catch (error) {
      if (error instanceof Refusal) return error.message;
      throw error;
    }
  }

  private become(name: string | undefined): string {
    this.user = name?.replace(/^@/, '') || this.user;
    return `You are ${this.user}.`;
  }

  /** Whatever falls due by then is shown at once. */
  private async moveClock(typed: string | undefined): Promise<string> {
    const { now, zone } = this;
    if (typed?.toLowerCase() === 'now') this.aheadMs = 0;
    else if (typed) {
      const length = readLength(typed);
      this.aheadMs = (length ? timeAfter(now, zone, length) : readMoment(typed, zone).start) - Date.now();
    }
    const text = `It is ${writeTime(this.now, zone)} (${zone}).`;
    const notices = await takeNotices(this.bot.router, 'terminal', this.now, this.buttons.show);
    return printable({ ok: true, text, data: {}, files: [], notices });
  }

  private async send(text: string): Promise<string> {
    const result = await exchange(this.bot.router, {
      text,
      pressed: this.buttons.pressed(text),
      as: this.user,
      at: this.now,
      out: FILES_FOLDER,
      show: this.buttons.show,
      onProgress: (status) => console.error(`… ${status}`),
    });
    return printable(result, (path) => `Saved ${path}`);
  }
}
