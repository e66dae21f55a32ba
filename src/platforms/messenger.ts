import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import pLimit from 'p-limit';
import type { Messenger, NotSent, Sent } from '../chat/messenger.js';
import type { Request } from '../chat/request.js';
import type { Router } from '../chat/router.js';
import type { Reply } from '../reply/reply.js';
import type { Post, Sender } from './sender.js';

const LONGEST_WAIT_SECONDS = 5;
const BUSY = 'Too many messages are going out to try one just now';

/** Gives each request a way to send through the platform's sender, at that sender's pace. */
export class Messengers {
  private readonly inTurn = pLimit(1);

  constructor(
    private readonly router: Router,
    private readonly sender: Sender,
  ) {}

  /** `own` is the part that differs from platform to platform. */
  attach<R extends Request>(request: R, own: Omit<Messenger, 'send'>): R {
    const messenger: Messenger = { ...own, send: (to, reply) => this.send(request, to, reply) };
    return { ...request, can: { ...request.can, messenger } };
  }

  private async send(
    { server, channel, user }: Request,
    to: 'channel' | 'user',
    reply: Reply,
  ): Promise<Sent | NotSent> {
    const { router, sender } = this;
    if (this.inTurn.pendingCount >= LONGEST_WAIT_SECONDS * sender.perSecond) return { fault: BUSY };
    await this.inTurn(() => sleep(1000 / sender.perSecond));
    const person = { user: user.id, conversation: router.outbox.conversationOf(server, user.id) };
    const key = `trial-${randomBytes(8).toString('hex')}`;
    const post = { key, server, reply, to: to === 'user' ? person : { channel: channel as string }, needsId: true };
    try {
      const { posted, conversation, at } = await sender.send(post);
      // It can be asked for again, so a database that cannot be written is no reason to fail.
      if (conversation) await router.outbox.keepConversation(server, user.id, conversation).catch(() => {});
      person.conversation = conversation;
      return this.sent({ ...post, posted: posted as string }, (conversation ?? channel) as string, at as number);
    } catch (error) {
      const failure = sender.explain(error, post);
      return { fault: failure.reason, closed: failure.kind === 'final' && failure.closed };
    }
  }

  private sent(post: Post & { posted: string }, channel: string, at: number): Sent {
    const { router, sender } = this;
    const faultIn = (error: unknown): string => sender.explain(error, post).reason;
    return {
      at,
      async edit(reply) {
        const drawn = await router.withPictures(reply, 'always');
        return sender.send({ ...post, reply: drawn }).then(({ withoutPictures }) => withoutPictures, faultIn);
      },
      remove: () => sender.remove(channel, post.posted).then(() => undefined, faultIn),
    };
  }
}
