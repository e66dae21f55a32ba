import { createInterface } from 'node:readline';
import type { Bot } from '../../chat/bot.js';
import { exampleNames } from '../../course/assignments/examples.js';
import { Refusal } from '../../refusal.js';
import { ADMINISTRATOR, exchange, printable } from './exchange.js';

const FILES_FOLDER = 'witness-files';
const WELCOME = `Witness, in the terminal. No Discord or Slack tokens are set; see .env.example for those.
You are the instructor. Try:
  /prime 561 test:miller-rabin bases:2
  /matching petersen
  /as student1          switch user
  /hw list
  /hw show primality 1
  /help                 all the commands; /quit leaves
`;

/** A chat on the local database, typed or piped. */
export async function chat({ router, store }: Bot): Promise<void> {
  console.log(WELCOME);
  if (!store.courses.current('terminal')) {
    for (const name of exampleNames())
      for (const step of ['upload', 'publish']) await exchange(router, { text: `assignment ${step} ${name}` });
  }
  let user = ADMINISTRATOR;
  const lines = createInterface({ input: process.stdin, output: process.stdin.isTTY ? process.stdout : undefined });
  let open = true;
  lines.on('close', () => {
    open = false;
  });
  const prompt = (): void => {
    lines.setPrompt(`${user}> `);
    if (open) lines.prompt();
  };
  prompt();
  for await (const line of lines) {
    const text = line.trim();
    if (/^\/?(?:quit|exit)$/i.test(text)) break;
    const [switching, name] = /^\/?as(?:\s+@?(.+))?$/i.exec(text) ?? [];
    user = name ?? user;
    if (switching) console.log(`You are ${user}.\n`);
    else if (text) console.log(`${await reply(router, text, user)}\n`);
    prompt();
  }
  lines.close();
}

async function reply(router: Bot['router'], text: string, as: string): Promise<string> {
  try {
    const result = await exchange(router, {
      text,
      as,
      out: FILES_FOLDER,
      onProgress: (status) => console.error(`… ${status}`),
    });
    return printable(result, (path) => `Saved ${path}`);
  } catch (error) {
    if (error instanceof Refusal) return error.message;
    throw error;
  }
}
