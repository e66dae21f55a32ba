import type { WebClient } from '@slack/web-api';

/** Each user's direct message with the app. Slack opens only 50 a minute, so each id is asked for once. */
export class DirectMessages {
  private readonly channels = new Map<string, string>();

  constructor(private readonly client: WebClient) {}

  async known(user: string): Promise<string | undefined> {
    return this.channels.get(user);
  }

  async keep(user: string, channel: string): Promise<void> {
    this.channels.set(user, channel);
  }

  async channelOf(user: string): Promise<string> {
    const known = await this.known(user);
    if (known) return known;
    const opened = (await this.client.conversations.open({ users: user })).channel?.id as string;
    await this.keep(user, opened);
    return opened;
  }
}
