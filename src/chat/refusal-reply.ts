import { PlanWaits } from '../course/record/change.js';
import { describeWaiting } from '../course/record/plan-wording.js';
import { describeError, log } from '../log.js';
import { Refusal } from '../refusal.js';
import { code, text } from '../reply/blocks.js';
import { type Offer, offerIn } from '../reply/offer.js';
import type { Command } from './command.js';
import type { Outcome } from './request.js';

/** The one place where an error becomes a reply. */
export function refusalOutcome(error: unknown, command?: Command): Outcome {
  if (error instanceof PlanWaits) return { reply: describeWaiting(error.waiting), waiting: error.waiting };
  if (!(error instanceof Refusal)) {
    log('error', 'A command failed', { command: command?.name, ...describeError(error) });
    return {
      error: 'internal',
      reply: {
        blocks: [
          text(
            'Something went wrong on our side. It cost you nothing: please try again, and tell the course staff if it goes on.',
          ),
        ],
      },
    };
  }
  const { excerpt, suggestion, wellTyped } = error.details;
  const { blocks: more = [], form, ...controls } = offerIn(error);
  const blocks = [text(error.message), ...(excerpt ? [code(excerpt)] : []), ...more];
  if (suggestion) blocks.push(text('Try ', { command: suggestion }));
  else if (error.kind === 'input' && command && !wellTyped && !offersMore(command, offerIn(error)))
    blocks.push(text('Example: ', { command: command.example }));
  return { error: error.kind, form, reply: { blocks, ...controls } };
}

/** A course command's example is about some other assignment, so it gives way to anything about this one. */
function offersMore(command: Command, { buttons, menus, form }: Offer): boolean {
  return Boolean(buttons ?? menus ?? ('handle' in command && form && Object.keys(form.options).length > 0));
}
