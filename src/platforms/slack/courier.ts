import type { WebClient } from '@slack/web-api';
import { describeError, log } from '../../log.js';
import { shorten } from '../../notation/text/clean.js';
import { code, text } from '../../reply/blocks.js';
import type { Reply, ReplyFile } from '../../reply/reply.js';
import { MOST, type Origin, type Rendered, render } from './blocks.js';
import { patiently } from './client.js';
import { respond } from './response-url.js';

const FILES_BY_DM = 'Any file or picture follows in a direct message from Witness.';
/** Slack counts calls by the minute, so this outlasts two full waits. */
const PATIENCE_SECONDS = 150;
const INLINE_BYTES = 2500;

/** Gets replies and files to people, by the next route whenever one is closed. Nothing private touches a channel. */
export class Courier {
  private readonly directChannels = new Map<string, string>();

  constructor(
    private readonly client: WebClient,
    private readonly slashCommand: string,
  ) {}

  render(reply: Reply, fileNote = FILES_BY_DM): Rendered {
    return render(reply, this.slashCommand, fileNote);
  }

  /** The text goes first, so it never waits for a rate-limited upload. */
  async send(reply: Reply, origin: Origin, isPublic: boolean): Promise<void> {
    const rendered = this.render(reply, isPublic ? '' : FILES_BY_DM);
    await this.post(rendered, origin, isPublic);
    await this.sendExtras(reply, rendered, origin, isPublic);
  }

  /** What follows a reply, wherever its text was shown. */
  async sendExtras({ announcement }: Reply, { files }: Rendered, origin: Origin, isPublic: boolean): Promise<void> {
    if (announcement) await this.send(announcement, origin, true);
    if (files.length === 0) return;
    if (isPublic && origin.channel && (await this.upload(files, async () => origin.channel as string))) return;
    if (await this.upload(files, () => this.directChannel(origin.user))) {
      if (isPublic)
        await this.notify(
          'I could not post the files here, so they are in a direct message. Invite Witness to this channel, if it is not in it.',
          origin,
        );
      return;
    }
    const documents = files.filter(({ alt }) => !alt);
    if (documents.length === 0)
      return this.notify('Slack would not take the picture. The text says all that it shows.', origin);
    const blocks = documents.flatMap(({ name, bytes }) =>
      bytes.length <= INLINE_BYTES
        ? [text(`Slack would not take ${name}, so here it is as text:`), code(Buffer.from(bytes).toString().trim())]
        : [
            text(
              `Slack would not take ${name}. Ask an administrator to allow uploads and direct messages from Witness.`,
            ),
          ],
    );
    await this.post(this.render({ blocks }), origin, false);
  }

  /** A passing note, not worth another route. */
  async notify(line: string, origin: Origin): Promise<void> {
    const { text: summary, blocks } = this.render({ blocks: [text(line)] });
    await respond(origin.responseUrl, { text: summary, blocks, response_type: 'ephemeral' });
  }

  /** By the response address or, once that is spent, by the Web API. */
  private async post({ text: summary, blocks }: Rendered, origin: Origin, isPublic: boolean): Promise<void> {
    if (
      await respond(origin.responseUrl, { text: summary, blocks, response_type: isPublic ? 'in_channel' : 'ephemeral' })
    )
      return;
    const { channel, user } = origin;
    const message = { text: summary, blocks, unfurl_links: false };
    if (isPublic && channel && (await this.succeeds(() => this.client.chat.postMessage({ channel, ...message }))))
      return;
    if (
      await this.succeeds(async () =>
        this.client.chat.postMessage({ channel: await this.directChannel(user), ...message }),
      )
    )
      return;
    if (!channel) throw new Error('No route is left.');
    await this.client.chat.postEphemeral({ channel, user, text: summary, blocks });
  }

  private upload(files: ReplyFile[], channel: () => Promise<string>): Promise<boolean> {
    const file_uploads = files.map(({ name, bytes, alt }) => ({
      filename: name,
      file: Buffer.from(bytes),
      alt_text: alt && shorten(alt, MOST.altText),
    }));
    return this.succeeds(async () => this.client.filesUploadV2({ channel_id: await channel(), file_uploads }));
  }

  private async directChannel(user: string): Promise<string> {
    const channel =
      this.directChannels.get(user) ?? ((await this.client.conversations.open({ users: user })).channel?.id as string);
    this.directChannels.set(user, channel);
    return channel;
  }

  private async succeeds(call: () => Promise<unknown>): Promise<boolean> {
    try {
      await patiently(PATIENCE_SECONDS, call);
      return true;
    } catch (error) {
      log('info', 'Slack refused one route for a reply', describeError(error));
      return false;
    }
  }
}
