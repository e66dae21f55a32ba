import { isUtf8 } from 'node:buffer';
import type { WebClient } from '@slack/web-api';
import { describeError, log } from '../../log.js';
import { shorten } from '../../notation/text/clean.js';
import { code, text } from '../../reply/blocks.js';
import type { Dialect } from '../../reply/render.js';
import type { Block, Reply, ReplyFile } from '../../reply/reply.js';
import type { Place } from '../turn.js';
import { patiently, succeeds, withPlainFallback } from './client.js';
import type { DirectMessages } from './direct-messages.js';
import { homeView } from './home.js';
import { type Rendered, render } from './messages.js';
import { resultView } from './modals.js';
import type { Origin } from './origin.js';
import { respond } from './response-url.js';

/** Slack counts calls by the minute, so this outlasts two full waits. */
const PATIENCE_SECONDS = 150;
const INLINE_BYTES = 2500;
const LONGEST_ALT_TEXT = 1000;
const NOT_IN_CHANNEL =
  'I could not post the files here, so they are in a direct message. Invite Witness to this channel, if it is not in it.';

/** Gets replies and files to people, by the next route whenever one is closed. Nothing private touches a channel. */
export class Courier {
  constructor(
    private readonly clients: { views: WebClient; posts: WebClient },
    private readonly directMessages: DirectMessages,
    private readonly dialect: Dialect,
  ) {}

  /** The text goes first, so it never waits for a rate-limited upload. */
  async send(reply: Reply, origin: Origin, place: Place, asker?: string): Promise<void> {
    const message = render(reply, this.dialect, place === 'public' ? asker : undefined);
    if (place !== 'redraw' || !(await this.showInView(message, origin))) await this.post(message, origin, place);
    if (message.files.length > 0) await this.sendFiles(message.files, origin, place === 'public');
  }

  /** A passing note, not worth another route. */
  async mention(line: string, origin: Origin): Promise<void> {
    await respond(origin.responseUrl, render({ blocks: [text(line)] }, this.dialect), 'private');
  }

  /** Gives false if the control was in a message, or the view cannot be changed. */
  private async showInView({ blocks }: Rendered, origin: Origin): Promise<boolean> {
    const { views } = this.clients.views;
    const { holder, user } = origin;
    if (holder === 'home') return succeeds(views.publish({ user_id: user, view: homeView(blocks) }));
    if (typeof holder !== 'object') return false;
    return succeeds(views.update({ view_id: holder.modal, view: resultView(blocks, origin) }));
  }

  /** By the response address or, once that is spent, by the Web API. */
  private async post(message: Rendered, { responseUrl, channel, user }: Origin, place: Place): Promise<void> {
    if (await respond(responseUrl, message, place)) return;
    const { chat } = this.clients.posts;
    const postTo = (target: string): Promise<unknown> =>
      withPlainFallback(message, (blocks) =>
        chat.postMessage({ channel: target, text: message.text, blocks, unfurl_links: false }),
      );
    if (place === 'public' && channel && (await this.takes(() => postTo(channel)))) return;
    // Given a user, Slack opens the direct message itself.
    if (await this.takes(() => postTo(user))) return;
    if (!channel) throw new Error('No route is left.');
    await withPlainFallback(message, (blocks) => chat.postEphemeral({ channel, user, text: message.text, blocks }));
  }

  private async sendFiles(files: ReplyFile[], origin: Origin, isPublic: boolean): Promise<void> {
    const { channel, user } = origin;
    if (isPublic && channel && (await this.upload(files, async () => channel))) return;
    if (await this.upload(files, () => this.directMessages.channelOf(user))) {
      if (isPublic) await this.mention(NOT_IN_CHANNEL, origin);
      return;
    }
    const documents = files.filter(({ alt }) => !alt);
    if (documents.length === 0)
      return this.mention('Slack would not take the picture. The text says all that it shows.', origin);
    await this.post(render({ blocks: documents.flatMap(inPlaceOf) }, this.dialect), origin, 'private');
  }

  private upload(files: ReplyFile[], channel: () => Promise<string>): Promise<boolean> {
    const file_uploads = files.map(({ name, bytes, alt }) => ({
      filename: name,
      file: Buffer.from(bytes),
      alt_text: alt && shorten(alt, LONGEST_ALT_TEXT),
    }));
    return this.takes(async () => this.clients.posts.filesUploadV2({ channel_id: await channel(), file_uploads }));
  }

  /** Whether Slack takes the call, once any rate limit has been waited out. */
  private async takes(call: () => Promise<unknown>): Promise<boolean> {
    try {
      await patiently(PATIENCE_SECONDS, call);
      return true;
    } catch (error) {
      log('info', 'Slack refused one route for a reply', describeError(error));
      return false;
    }
  }
}

/** What is said of a file that Slack would not take. */
function inPlaceOf({ name, bytes }: ReplyFile): Block[] {
  if (bytes.length <= INLINE_BYTES && isUtf8(bytes))
    return [text(`Slack would not take ${name}, so here it is as text:`), code(Buffer.from(bytes).toString().trim())];
  return [
    text(`Slack would not take ${name}. Ask an administrator to allow uploads and direct messages from Witness.`),
  ];
}
