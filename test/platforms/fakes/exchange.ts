import { setTimeout as sleep } from 'node:timers/promises';

const PATIENCE_MS = 30_000;

/** Waits until `look` gives something, and gives that. */
export async function until(look, describe = () => `${look}`) {
  for (const giveUpAt = Date.now() + PATIENCE_MS; Date.now() < giveUpAt; await sleep(5)) {
    const found = await look();
    if (found) return found;
  }
  throw new Error(`Gave up waiting for ${describe()}`);
}

/** One thing that a user did, and all that they saw come of it. */
export class Exchange {
  sentAt = Date.now();
  acknowledgedAt = undefined;
  /** Each has `text`, `route`, `isPublic`, `buttons`, `files` and `at`. */
  messages = [];
  modal = undefined;

  constructor(
    readonly id,
    readonly user,
  ) {}

  sees(pattern) {
    return this.wait(pattern, () => this.messages.find(({ text }) => pattern.test(text)));
  }

  /** The file, with where it was shown. */
  file(pattern) {
    const all = () => this.messages.flatMap(({ files, ...message }) => files.map((file) => ({ ...message, ...file })));
    return this.wait(pattern, () => all().find(({ name }) => pattern.test(name)));
  }

  button(label) {
    return this.wait(label, () => this.messages.flatMap(({ buttons }) => buttons).find((b) => b.label === label));
  }

  form() {
    return this.wait('a form', () => this.modal);
  }

  private wait(what, look) {
    return until(look, () => `${what}; ${this.user} saw ${JSON.stringify(this.messages.map(({ text }) => text))}`);
  }
}
