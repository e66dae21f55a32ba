import type { ViewOutput, ViewResponseAction } from '@slack/bolt';
import type { ModalView, WebClient } from '@slack/web-api';
import type { Outcome, Request } from '../../chat/request.js';
import type { Router } from '../../chat/router.js';
import { ifReadyWithin } from '../../chat/timing.js';
import type { Dialect } from '../../reply/render.js';
import { mayShowProgress } from '../connection.js';
import { Presenter, type Submitted } from '../presenter.js';
import { succeeds } from './client.js';
import type { Courier } from './courier.js';
import { fieldError, formView } from './modals.js';
import type { Origin } from './origin.js';

const ACKNOWLEDGE_BY_MS = 1000;
/** A response address takes five posts, and the result and its notes need the rest. */
const PROGRESS_POSTS = 2;
const PROGRESS_EVERY_MS = 7000;

/** What lasts as long as the connection. */
export interface Service {
  router: Router;
  client: WebClient;
  courier: Courier;
  dialect: Dialect;
}

/** What happens between one Slack request and its reply: acknowledgements, modals and progress. */
export class Conversation {
  private readonly presenter: Presenter;
  private readonly progress: Promise<void>[] = [];
  private nextProgressAt = 0;

  constructor(
    private readonly service: Service,
    private readonly request: Request,
    private readonly origin: Origin,
    form?: Submitted,
  ) {
    const watched = { ...request, onProgress: (status: string) => this.showProgress(status) };
    const holder = origin.holder && (origin.holder === 'message' ? 'message' : 'view');
    this.presenter = new Presenter(service.router, watched, { holder, form });
  }

  /** A slash command, a button or a menu. */
  answer(ack: () => Promise<void>): Promise<void> {
    return this.present(ack).finally(this.presenter.finish);
  }

  answerForm(ack: (action?: ViewResponseAction) => Promise<void>, view: ViewOutput): Promise<void> {
    return this.presentForm(ack, view).finally(this.presenter.finish);
  }

  private async present(ack: () => Promise<void>): Promise<void> {
    const { presenter, origin } = this;
    // Homework is acknowledged once it is on disk, which takes milliseconds.
    if (!presenter.isPublic) await ifReadyWithin(ACKNOWLEDGE_BY_MS, presenter.outcome);
    await succeeds(ack());
    const outcome = await presenter.outcome;
    const { form } = outcome;
    // The form replaces any modal that it is opened from, so its result cannot go there.
    const returnTo = typeof origin.holder === 'object' ? { ...origin, holder: undefined } : origin;
    if (form && (await this.open(formView(form, presenter.restorer(form), returnTo, this.service.dialect)))) return;
    await this.deliver(outcome);
  }

  /** An unreadable form stays open, with what was typed still in it. Any other closes. */
  private async presentForm(ack: (action?: ViewResponseAction) => Promise<void>, view: ViewOutput): Promise<void> {
    const early = await ifReadyWithin(ACKNOWLEDGE_BY_MS, this.presenter.outcome);
    const error = early && fieldError(early, view, this.service.dialect);
    // If the acknowledgement cannot be sent, as when the socket has dropped, the error goes as a message.
    if ((await succeeds(ack(error))) && error) return;
    await this.deliver(await this.presenter.outcome);
  }

  /** These notes cannot be taken back, so a message that is being redrawn gets none. */
  private showProgress(status: string): void {
    const isDue = this.progress.length < PROGRESS_POSTS && performance.now() >= this.nextProgressAt;
    if (this.origin.holder || !isDue || !mayShowProgress()) return;
    this.nextProgressAt = performance.now() + PROGRESS_EVERY_MS;
    this.progress.push(this.service.courier.mention(`Working: ${status}…`, this.origin));
  }

  private async deliver(outcome: Outcome): Promise<void> {
    await Promise.all(this.progress);
    const { reply, place } = this.presenter.present(outcome);
    await this.service.courier.send(reply, this.origin, place, this.request.user.name);
  }

  /** Gives false if the trigger has expired, or Slack is rate-limiting views. */
  private open(view: ModalView): Promise<boolean> {
    const { views } = this.service.client;
    const { holder } = this.origin;
    return succeeds(
      typeof holder === 'object'
        ? views.update({ view_id: holder.modal, view })
        : views.open({ trigger_id: this.request.delivery as string, view }),
    );
  }
}
