import { ChannelType, type Client, GatewayDispatchEvents, type Interaction, PermissionFlagsBits } from 'discord.js';
import { LRUCache } from 'lru-cache';

const THREADS = [ChannelType.AnnouncementThread, ChannelType.PublicThread, ChannelType.PrivateThread];
const { ViewChannel, SendMessages, SendMessagesInThreads } = PermissionFlagsBits;
const NAMES = new Map([
  [ViewChannel, 'View Channel'],
  [SendMessages, 'Send Messages'],
  [SendMessagesInThreads, 'Send Messages in Threads'],
]);

/** What the bot may do where a command was used. Each interaction says, though a reply needs none of it. */
export class Permissions {
  private readonly threads = new LRUCache<string, true>({ max: 1000 });

  constructor({ ws }: Client) {
    // With no intents the library keeps no channels, so their kind must be read from the payload.
    ws.on(GatewayDispatchEvents.InteractionCreate, ({ channel }) => {
      if (THREADS.includes(channel?.type)) this.threads.set(channel.id, true);
    });
  }

  whyCannotPost({ channelId, appPermissions }: Interaction): string | undefined {
    const needed = [ViewChannel, this.threads.has(`${channelId}`) ? SendMessagesInThreads : SendMessages];
    const missing = needed.filter((permission) => !appPermissions.has(permission));
    return missing.length > 0
      ? `The bot needs ${missing.map((permission) => NAMES.get(permission)).join(' and ')} in the channel`
      : undefined;
  }
}
