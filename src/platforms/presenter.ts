import { LRUCache } from 'lru-cache';
import { decodeInvocation, type Entry, encodeInvocation } from '../chat/invocation.js';
import type { Outcome, Request } from '../chat/request.js';
import type { Router } from '../chat/router.js';
import { ifReadyWithin } from '../chat/timing.js';
import { text } from '../reply/blocks.js';
import type { Field, Form, Invocation, Reply } from '../reply/reply.js';

export const INCOMPLETE_FORM = 'The form is incomplete. Fill it in, and submit it again.';
const NOT_OPENED = 'The form could not be opened just now. Try again, or type the whole command.';

export interface Submitted {
  key: string;
  entries: Entry[];
}

/** How a request was made. */
export interface Source {
  /**
   * What held the button, menu or form, if only its user can see that. A view, such as Slack's Home tab, has no room
   * for another message beside it.
   */
  holder?: 'message' | 'view';
  form?: Submitted;
}

/** In place of the private message that was used, as a new private one, or for the channel. */
export type Place = 'redraw' | 'private' | 'public';

/** Each user's last form, if it was refused. */
const refusedForms = new LRUCache<string, Submitted>({ max: 2000 });

/** Each user's latest answer, until its receipt has been sent. */
const receiptsDue = new Map<string, Promise<unknown>>();
/** A receipt waits this long for an earlier one, whose files may still be downloading. */
const RECEIPT_WAIT_MS = 60_000;

/** Runs one request, and decides what is shown and where, in the ways that are the same on every chat platform. */
export class Presenter {
  readonly isPublic: boolean;
  /** That of an answer comes only after the user's earlier answers have their receipts. */
  readonly outcome: Promise<Outcome>;
  /** To be called once the outcome has been shown, or never will be. */
  finish: () => void = () => {};
  private readonly sender: string;

  constructor(
    router: Router,
    request: Request,
    readonly source: Source,
  ) {
    const input = source.holder ? keptPrivate(router, request.input) : request.input;
    this.sender = `${request.server}/${request.user.id}`;
    const { isPublic, isAnswer, outcome } = router.handle({ ...request, input });
    this.isPublic = isPublic;
    this.outcome = isAnswer ? this.inOrder(outcome) : outcome;
    void outcome.then(({ error }) => {
      if (!error) refusedForms.delete(this.sender);
      else if (source.form) refusedForms.set(this.sender, source.form);
    });
  }

  /** Known before the outcome is. */
  get placeOfSuccess(): Place {
    if (this.isPublic) return 'public';
    return this.source.holder ? 'redraw' : 'private';
  }

  /** Gives a form's fields back with what was typed, if that form has just been refused. */
  restorer(form: Form): (field: Field) => Field {
    const refused = refusedForms.get(this.sender);
    const typed = new Map(refused?.key === encodeInvocation(form) ? refused.entries : []);
    return (field) => {
      const value = typed.get(field.name);
      if (value === undefined || field.type === 'file') return field;
      return 'choices' in field ? { ...field, chosen: value.split(',') } : { ...field, value: value || field.value };
    };
  }

  /** What to show as a message, and where. */
  present(outcome: Outcome): { reply: Reply; place: Place } {
    if (!outcome.error) return { reply: outcome.reply, place: this.placeOfSuccess };
    const reply = outcome.form ? this.inPlaceOfForm(outcome.reply) : outcome.reply;
    const { holder } = this.source;
    // A refusal with no way on leaves the pressed message as it is, with the button that opens any form.
    if (holder === 'message' && !hasControls(reply)) return { reply, place: 'private' };
    const reopened = outcome.form ?? this.formToCorrect(outcome);
    return { reply: reopened ? withOpener(reply, reopened) : reply, place: holder ? 'redraw' : 'private' };
  }

  private async inOrder(handled: Promise<Outcome>): Promise<Outcome> {
    const earlier = receiptsDue.get(this.sender);
    const finished = new Promise<void>((resolve) => {
      this.finish = resolve;
    });
    const due = Promise.all([earlier, finished]).then(() => {
      if (receiptsDue.get(this.sender) === due) receiptsDue.delete(this.sender);
    });
    receiptsDue.set(this.sender, due);
    const outcome = await handled;
    // A form is no receipt, and must open within seconds.
    if (earlier && !outcome.form) await ifReadyWithin(RECEIPT_WAIT_MS, earlier);
    return outcome;
  }

  /** The command's own words are about typing it as a line. */
  private inPlaceOfForm(reply: Reply): Reply {
    return { ...reply, blocks: this.source.form ? [text(INCOMPLETE_FORM)] : [text(NOT_OPENED), ...reply.blocks] };
  }

  private formToCorrect(outcome: Outcome): Invocation | undefined {
    const { form } = this.source;
    return form && outcome.error === 'input' ? decodeInvocation(form.key) : undefined;
  }
}

function hasControls({ buttons = [], menus = [] }: Reply): boolean {
  return buttons.length + menus.length > 0;
}

/** A query that is started from a private message answers there too. */
function keptPrivate({ commands }: Router, input: Request['input']): Request['input'] {
  if ('line' in input || !commands.find(({ name }) => name === input.command)?.options.private) return input;
  return { ...input, options: { ...input.options, private: 'true' } };
}

function withOpener(reply: Reply, { command, options }: Invocation): Reply {
  const { buttons = [] } = reply;
  const key = encodeInvocation({ command, options });
  if (buttons.some((button) => encodeInvocation(button) === key)) return reply;
  return { ...reply, buttons: [{ label: 'Open the form', command, options }, ...buttons] };
}
