import type { CommandContext } from '../../src/chat/command.js';
import { text } from '../../src/reply/blocks.js';
import type { Block } from '../../src/reply/reply.js';

/** Given if the bot cannot post an assignment's notices in this channel. */
export async function warningAboutChannel(id: string, { can, channel }: CommandContext): Promise<Block | undefined> {
  const fault = channel && (await can.messenger?.whyCannotPost());
  if (!fault) return undefined;
  return text(
    `I cannot post in this channel, so the class may get no announcement or reminder. ${fault}. Mend that, or in another channel use `,
    { command: `assignment announce ${id}` },
  );
}
