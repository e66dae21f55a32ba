import { setTimeout as sleep } from 'node:timers/promises';

const PATIENCE_MS = 30_000;
const NOT_OPENED = /form could not be opened/;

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
  /** The button, if one was pressed. */
  pressed = undefined;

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

  /** The answer itself, if it has come: not a report of progress, nor a notice that arrived meanwhile. */
  get result() {
    const isAnswer = ({ text, route }) =>
      !/^(?:Working|No result)/.test(text) && !['direct', 'channel'].includes(route);
    return this.messages.find(isAnswer);
  }

  reply() {
    return this.wait('a reply', () => this.result);
  }

  /** By its label, or a pattern for that. */
  button(label) {
    const matches = (button) => (typeof label === 'string' ? button.label === label : label.test(button.label));
    return this.wait(label, () => this.messages.flatMap(({ buttons }) => buttons).find(matches));
  }

  /** On a busy machine a form can miss its moment. Then the user does as the reply says. */
  async form() {
    const found = await this.wait(
      'a form',
      () => this.modal ?? this.messages.find(({ text }) => NOT_OPENED.test(text)),
    );
    if (this.modal) return this.modal;
    const opener = found.buttons.find(({ label }) => label === 'Open the form');
    return this.platform.press(this.user, opener ?? this.pressed).form();
  }

  private wait(what, look) {
    return until(look, () => `${what}; ${this.user} saw ${JSON.stringify(this.messages.map(({ text }) => text))}`);
  }
}
