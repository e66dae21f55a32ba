import { MessageFlags } from 'discord.js';
import type { Request } from '../../chat/request.js';
import type { Router } from '../../chat/router.js';
import { ifReadyWithin } from '../../chat/timing.js';
import { text } from '../../reply/blocks.js';
import type { Form, Reply } from '../../reply/reply.js';
import { mayShowProgress } from '../connection.js';
import { type Place, Presenter, type Source } from '../presenter.js';
import { isContainer, type Rendering, type Setting, toContainer, toLine, toPlainMessage } from './messages.js';
import { toModal } from './modals.js';
import { type Answerable, pressedMessage } from './requests.js';
import { isSpent, Responder } from './responder.js';

const REPLY_DIRECTLY_MS = 1000;
const EDIT_EVERY_MS = 3000;
const REFUSED = 'Discord refused my reply. The command itself ran: for homework, see `/hw score`.';

/** What happens between one Discord interaction and its reply: modals, deferring, progress and fallbacks. */
export class Conversation {
  private readonly responder: Responder;
  private progress: Promise<unknown> = Promise.resolve();
  private nextProgressAt = 0;

  constructor(
    private readonly interaction: Answerable,
    private readonly setting: Setting,
  ) {
    this.responder = new Responder(interaction);
  }

  answer(router: Router, request: Request, source: Source): Promise<void> {
    const presenter = new Presenter(router, { ...request, onProgress: (status) => this.showProgress(status) }, source);
    return this.present(presenter).finally(presenter.finish);
  }

  /** Replies directly if the answer is quick and has no file, and otherwise defers, shows progress and edits. */
  private async present(presenter: Presenter): Promise<void> {
    const early = await ifReadyWithin(REPLY_DIRECTLY_MS, presenter.outcome);
    if (early?.form && !presenter.source.form && (await this.openForm(early.form, presenter))) return;
    if (!early) await this.responder.defer(presenter.placeOfSuccess);

    const { reply, place } = presenter.present(await presenter.outcome);
    this.nextProgressAt = Number.POSITIVE_INFINITY;
    await this.progress;
    await this.deliver(reply, place);
  }

  private showProgress(status: string): void {
    if (!this.responder.isThinking || performance.now() < this.nextProgressAt || !mayShowProgress()) return;
    this.nextProgressAt = performance.now() + EDIT_EVERY_MS;
    // A container could never turn back into the plain message that is its fallback.
    const [message] = toPlainMessage({ blocks: [text(`Working: ${status}…`)] }, this.setting);
    this.progress = this.progress.then(() => this.responder.edit(message)).catch(() => {});
  }

  private async openForm(form: Form, presenter: Presenter): Promise<boolean> {
    const modal = toModal(form, presenter.restorer(form), this.setting);
    return modal !== undefined && accepted(this.responder.showModal(modal));
  }

  private async deliver(reply: Reply, place: Place): Promise<void> {
    const fresh = place === 'redraw' ? 'private' : place;
    const heldContainer = pressedMessage(this.interaction)?.flags.has(MessageFlags.IsComponentsV2);
    for (const [first, ...more] of this.renderings(reply)) {
      if (!(await accepted(this.responder.send(first, heldContainer && !isContainer(first) ? fresh : place)))) continue;
      for (const message of more) await this.responder.send(message, fresh);
      return;
    }
    await this.responder.send(toLine(REFUSED), fresh);
  }

  /** From the best to the plainest. Each is made only if the one before it is refused. */
  private *renderings(reply: Reply): Generator<Rendering> {
    const best = toContainer(reply, this.setting);
    yield best;
    const plain = toPlainMessage(reply, this.setting);
    yield plain;
    const withoutFiles = { ...this.setting, fileBytes: 0 };
    if (best[0].files.length > 0) yield toContainer(reply, withoutFiles);
    if (plain[0].files.length > 0) yield toPlainMessage(reply, withoutFiles);
  }
}

/** False if Discord refused the call, and something else may yet be sent. */
async function accepted(call: Promise<void>): Promise<boolean> {
  try {
    await call;
    return true;
  } catch (error) {
    if (isSpent(error)) throw error;
    return false;
  }
}
