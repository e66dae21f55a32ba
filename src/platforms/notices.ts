// Sends the outbox's notices through one platform's sender.
import type { Router } from '../chat/router.js';
import { keepDraining } from './drain.js';
import type { Sender } from './sender.js';

/** Starts sending. Gives the function that finishes the notices in hand, and stops. */
export function sendNotices(router: Router, sender: Sender): () => Promise<void> {
  const { outbox } = router;
  return keepDraining(outbox, {
    perSecond: sender.perSecond,
    take: (now, most) => outbox.take(sender.prefix, now, most),
    send: async (notice) => sender.send({ ...notice, reply: await router.withPictures(notice.reply, 'always') }),
    explain: (error, notice) => sender.explain(error, notice),
  });
}
