import type { ViewOutput, ViewResponseAction } from '@slack/bolt';
import type { ModalView, WebClient } from '@slack/web-api';
import type { Handling, Outcome, Request } from '../../chat/request.js';
import type { Router } from '../../chat/router.js';
import { shorten } from '../../notation/clean.js';
import { text } from '../../reply/blocks.js';
import { plainDialect, renderAll } from '../../reply/render.js';
import { ifReadyWithin } from '../connection.js';
import { formView, type Origin, resultView } from './blocks.js';
import type { Courier } from './courier.js';

const ACKNOWLEDGE_BY_MS = 1000;
/** A response address takes five posts, and the result and its notes need the rest. */
const PROGRESS_POSTS = 2;
const PROGRESS_EVERY_MS = 7000;

/** What happens between a Slack request and its reply: acknowledgements, modals and progress. */
export class Conversation {
  constructor(
    private readonly router: Router,
    private readonly client: WebClient,
    private readonly courier: Courier,
  ) {}

  /** A slash command or a button. `view` is the modal that holds the button, if one does. */
  async answer(request: Request, origin: Origin, ack: () => Promise<void>, view?: string): Promise<void> {
    const { handling, finish } = this.start(request, origin);
    // Homework is acknowledged once it is on disk, which takes milliseconds.
    if (!handling.isPublic) await ifReadyWithin(ACKNOWLEDGE_BY_MS, handling.outcome);
    await ack().catch(() => {});
    const outcome = await finish();
    const modal = outcome.form && formView(outcome.form, origin);
    if (modal && (await this.show(modal, view, request.delivery))) return;
    const reply =
      outcome.form && modal
        ? { ...outcome.reply, buttons: [{ ...outcome.form, label: 'Open the form' }] }
        : outcome.reply;
    await this.deliver({ ...outcome, reply }, handling, origin, view);
  }

  /** A submitted form. An unreadable one stays open, with what was typed still in it. */
  async answerForm(
    request: Request,
    origin: Origin,
    ack: (action?: ViewResponseAction) => Promise<void>,
    view: ViewOutput,
  ): Promise<void> {
    const { handling, finish } = this.start(request, origin);
    const early = await ifReadyWithin(ACKNOWLEDGE_BY_MS, handling.outcome);
    if (early?.error === 'input') {
      const message = shorten(
        renderAll(early.reply.blocks.slice(0, 1), plainDialect()).replace(/ You sent:$/, ''),
        600,
      );
      const fields = Object.keys(view.state.values);
      const field =
        fields.find(
          (name) => message.includes(`“${name.split('.')[1]}”`) || message.startsWith(`${name.split('.').pop()}:`),
        ) ?? fields[0];
      return ack({ response_action: 'errors', errors: { [field]: message } });
    }
    if (early && !handling.isPublic) {
      const rendered = this.courier.render(early.reply);
      await ack({ response_action: 'update', view: resultView(rendered.blocks, origin) });
      return this.courier.sendExtras(early.reply, rendered, origin, false);
    }
    const waiting = resultView(
      this.courier.render({ blocks: [text('Working on it. If you close this, the result comes as a message.')] })
        .blocks,
      origin,
    );
    await ack(handling.isPublic ? undefined : { response_action: 'update', view: waiting }).catch(() => {});
    await this.deliver(await finish(), handling, origin, handling.isPublic ? undefined : view.id);
  }

  private start(request: Request, origin: Origin): { handling: Handling; finish(): Promise<Outcome> } {
    const posts: Promise<void>[] = [];
    let nextAt = 0;
    const onProgress = (status: string): void => {
      if (posts.length >= PROGRESS_POSTS || Date.now() < nextAt) return;
      nextAt = Date.now() + PROGRESS_EVERY_MS;
      posts.push(this.courier.notify(`Working: ${status}…`, origin));
    };
    const handling = this.router.handle({ ...request, onProgress });
    return { handling, finish: () => handling.outcome.finally(() => Promise.all(posts)) };
  }

  private async deliver(
    { reply, error }: Outcome,
    { isPublic }: Handling,
    origin: Origin,
    view: string | undefined,
  ): Promise<void> {
    if (view && !isPublic) {
      const rendered = this.courier.render(reply);
      if (await this.show(resultView(rendered.blocks, origin), view))
        return this.courier.sendExtras(reply, rendered, origin, false);
    }
    await this.courier.send(reply, origin, isPublic && !error);
  }

  /** Gives false if the trigger has expired, or the modal has been closed. */
  private show(modal: ModalView, view: string | undefined, trigger = ''): Promise<boolean> {
    const call = view
      ? this.client.views.update({ view_id: view, view: modal })
      : this.client.views.open({ trigger_id: trigger, view: modal });
    return call.then(
      () => true,
      () => false,
    );
  }
}
