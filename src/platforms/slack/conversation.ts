import { setTimeout as sleep } from 'node:timers/promises';
import type { ViewOutput, ViewResponseAction } from '@slack/bolt';
import type { ModalView, WebClient } from '@slack/web-api';
import type { Handling, Outcome, Request } from '../../chat/request.js';
import type { Router } from '../../chat/router.js';
import { ifReadyWithin } from '../../chat/timing.js';
import { shorten } from '../../notation/text/clean.js';
import { text } from '../../reply/blocks.js';
import { plainDialect, renderAll } from '../../reply/render.js';
import { INCOMPLETE_FORM, mayShowProgress } from '../connection.js';
import { formView, type Origin, resultView } from './blocks.js';
import type { Courier } from './courier.js';

const ACKNOWLEDGE_BY_MS = 1000;
/** An update that overtook the acknowledgement would be overwritten by it. */
const VIEW_SETTLES_MS = 500;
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
    const acknowledged = (action?: ViewResponseAction): Promise<boolean> => succeeds(ack(action));
    // If the acknowledgement cannot be sent, as when the socket has dropped, its contents go as a message.
    if (early?.error === 'input') {
      if (!(await acknowledged(fieldError(early, view)))) await this.courier.send(early.reply, origin, false);
    } else if (handling.isPublic) {
      await acknowledged();
      await this.deliver(await finish(), handling, origin, undefined);
    } else if (early) {
      const rendered = this.courier.render(early.reply);
      const shown = await acknowledged({ response_action: 'update', view: resultView(rendered.blocks, origin) });
      await (shown
        ? this.courier.sendExtras(early.reply, rendered, origin, false)
        : this.courier.send(early.reply, origin, false));
    } else {
      const { blocks } = this.courier.render({
        blocks: [text('Working on it. If you close this, the result comes as a message.')],
      });
      const shown = await acknowledged({ response_action: 'update', view: resultView(blocks, origin) });
      const [outcome] = await Promise.all([finish(), sleep(VIEW_SETTLES_MS)]);
      await this.deliver(outcome, handling, origin, shown ? view.id : undefined);
    }
  }

  private start(request: Request, origin: Origin): { handling: Handling; finish(): Promise<Outcome> } {
    const posts: Promise<void>[] = [];
    let nextAt = 0;
    const onProgress = (status: string): void => {
      if (posts.length >= PROGRESS_POSTS || Date.now() < nextAt || !mayShowProgress()) return;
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

  /** Gives false if the trigger has expired, the modal has been closed, or Slack is rate-limiting views. */
  private show(modal: ModalView, view: string | undefined, trigger = ''): Promise<boolean> {
    const call = view
      ? this.client.views.update({ view_id: view, view: modal })
      : this.client.views.open({ trigger_id: trigger, view: modal });
    return succeeds(call);
  }
}

function succeeds(call: Promise<unknown>): Promise<boolean> {
  return call.then(
    () => true,
    () => false,
  );
}

/** The refusal, under the field that it names. */
function fieldError({ reply, form }: Outcome, view: ViewOutput): ViewResponseAction {
  const cause = form ? INCOMPLETE_FORM : renderAll(reply.blocks.slice(0, 1), plainDialect());
  const message = shorten(cause.replace(/ You sent:$/, ''), 600);
  const fields = Object.keys(view.state.values);
  const named = fields.find(
    (name) => message.includes(`“${name.split('.')[1]}”`) || message.startsWith(`${name.split('.').pop()}:`),
  );
  return { response_action: 'errors', errors: { [named ?? fields[0]]: message } };
}
