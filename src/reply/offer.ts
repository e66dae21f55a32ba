import { Refusal, type RefusalDetails, type RefusalKind } from '../refusal.js';
import type { Form, Reply } from './reply.js';

/** What follows a refusal's message. A `form` can collect what was missing. */
export type Offer = Partial<Pick<Reply, 'blocks' | 'buttons' | 'menus' | 'tone' | 'files'>> & { form?: Form };

/** A refusal that offers a way on. It is for the main thread: a worker's refusal arrives without its offer. */
export class RefusalWithOffer extends Refusal {
  constructor(
    kind: RefusalKind,
    message: string,
    readonly offer: Offer,
    details: RefusalDetails = {},
  ) {
    super(kind, message, details);
  }
}

export function offerIn(refusal: Refusal): Offer {
  return refusal instanceof RefusalWithOffer ? refusal.offer : {};
}

export function askWithForm(message: string, form: Form | undefined, details?: RefusalDetails): Refusal {
  return new RefusalWithOffer('input', message, { form }, details);
}
