import { PLAN } from '../chat/confirmation.js';
import { decodeInvocation, type Entry, encodeInvocation } from '../chat/invocation.js';
import type { Handling, Outcome, Request } from '../chat/request.js';
import type { Router } from '../chat/router.js';
import { text } from '../reply/blocks.js';
import type { Field, Form, Invocation, Reply } from '../reply/reply.js';
import { Recent } from './recent.js';

export const INCOMPLETE_FORM = 'The form is incomplete. Fill it in, and submit it again.';

export interface Submitted {
  key: string;
  entries: Entry[];
}

/** How a request was made. */
export interface Source {
  /** By a button, menu or form of a message that only its user can see. */
  isPrivate: boolean;
  form?: Submitted;
}

/** In place of the private message that was used, as a new private one, or for the channel. */
export type Place = 'redraw' | 'private' | 'public';

/** Each user's last form, if it was refused. */
const refusedForms = new Recent<Submitted>(2000);

/** One request and its reply: the decisions that are the same on every chat platform. */
export class Turn {
  readonly handling: Handling;
  private readonly sender: string;

  constructor(
    router: Router,
    request: Request,
    readonly source: Source,
  ) {
    const input = source.isPrivate ? keptPrivate(router, request.input) : request.input;
    this.sender = `${request.server}/${request.user.id}`;
    this.handling = router.handle({ ...request, input });
    void this.handling.outcome.then(({ error }) => {
      if (!error) refusedForms.delete(this.sender);
      else if (source.form) refusedForms.set(this.sender, source.form);
    });
  }

  /** Known before the outcome is. */
  get placeOfSuccess(): Place {
    if (this.handling.isPublic) return 'public';
    return this.source.isPrivate ? 'redraw' : 'private';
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

  /** What to show as a message, and where. A refusal with no way on leaves the pressed message as it is. */
  present(outcome: Outcome): { reply: Reply; place: Place } {
    const { error, form } = outcome;
    if (!error) return { reply: outcome.reply, place: this.placeOfSuccess };
    const reply = form && this.source.form ? { ...outcome.reply, blocks: [text(INCOMPLETE_FORM)] } : outcome.reply;
    const place = this.placeOfSuccess === 'redraw' && hasControls(reply) ? 'redraw' : 'private';
    const openerRemains = place === 'private' && this.source.isPrivate && this.source.form !== undefined;
    const reopened = form ?? this.formToCorrect(outcome);
    return { reply: reopened && !openerRemains ? withOpener(reply, reopened) : reply, place };
  }

  private formToCorrect(outcome: Outcome): Invocation | undefined {
    const { form } = this.source;
    return form && needsCorrecting(outcome) ? decodeInvocation(form.key) : undefined;
  }
}

/** A plan that waits for its Confirm button is also refused as input, but nothing in it was mistyped. */
export function needsCorrecting({ error, reply: { buttons = [] } }: Outcome): boolean {
  return error === 'input' && !buttons.some(({ options }) => PLAN in options || 'confirm' in options);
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
