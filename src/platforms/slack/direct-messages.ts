import type { WebClient } from '@slack/web-api';
import type { Outbox } from '../../course/record/outbox.js';

/** Each user's direct message with the app. Slack opens only 50 a minute, so its id is stored with the course. */
export class DirectMessages {
  constructor(
    private readonly client: WebClient,
    private readonly outbox: Outbox,
    private readonly server: string,
  ) {}

  known(user: string): string | undefined {
    return this.outbox.conversationOf(this.server, user);
  }

  /** The id can be asked for again, so a database that cannot be written is no reason to fail. */
  async keep(user: string, channel: string): Promise<void> {
    if (this.known(user) !== channel) await this.outbox.keepConversation(this.server, user, channel).catch(() => {});
  }

  async channelOf(user: string): Promise<string> {
    const channel = this.known(user) ?? ((await this.client.conversations.open({ users: user })).channel?.id as string);
    await this.keep(user, channel);
    return channel;
  }
}
