import { setTimeout as sleep } from 'node:timers/promises';

const PATIENCE_MS = 30_000;

/** Waits until `look` gives something, and gives that. */
export async function until(look, describe = () => `${look}`) {
  for (const giveUpAt = performance.now() + PATIENCE_MS; performance.now() < giveUpAt; await sleep(5)) {
    const found = await look();
    if (found) return found;
  }
  throw new Error(`Gave up waiting for ${describe()}`);
}

/** One thing that a user did, and all that they saw come of it. */
export class Exchange {
  acknowledgedAt = undefined;
  /** Each has `text`, `route`, `isPublic`, `redraws`, `buttons`, `menus`, `files`, `live` markup and `at`. */
  messages = [];
  /** It has its `statement`, the names of its `fields`, their `initial` values and their `choices`. */
  modal = undefined;

  constructor(
    private readonly platform,
    readonly user,
    readonly sentAt = Date.now(),
    readonly id = platform.newId(sentAt),
  ) {}

  sees(pattern) {
    return this.wait(pattern, () => this.messages.find(({ text }) => pattern.test(text)));
  }

  /** The file, with where it was shown. */
  file(pattern) {
    const all = () => this.messages.flatMap(({ files, ...message }) => files.map((file) => ({ ...message, ...file })));
    return this.wait(pattern, () => all().find(({ name }) => pattern.test(name)));
  }

  /** The first message that is not a report of progress. */
  reply() {
    return this.sees(/^(?!Working|No result)./);
  }

  /** By its label, or a pattern for that. */
  button(label) {
    const matches = (button) => (typeof label === 'string' ? button.label === label : label.test(button.label));
    return this.wait(label, () => this.messages.flatMap(({ buttons }) => buttons).find(matches));
  }

  /** On a busy machine a form can miss its moment. Then the user presses the button that comes instead. */
  async form() {
    const opener = () => this.messages.flatMap(({ buttons }) => buttons).find(({ label }) => label === 'Open the form');
    const found = await this.wait('a form', () => this.modal ?? opener());
    return this.modal ?? this.platform.press(this.user, found).form();
  }

  private wait(what, look) {
    return until(look, () => `${what}; ${this.user} saw ${JSON.stringify(this.messages.map(({ text }) => text))}`);
  }
}
