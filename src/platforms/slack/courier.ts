import { isUtf8 } from 'node:buffer';
import type { WebClient } from '@slack/web-api';
import { LRUCache } from 'lru-cache';
import { code, text } from '../../reply/blocks.js';
import type { Dialect } from '../../reply/render.js';
import type { Block, Reply, ReplyFile } from '../../reply/reply.js';
import type { Place } from '../presenter.js';
import { firstAccepted, patiently } from './client.js';
import type { DirectMessages } from './direct-messages.js';
import { innerPage } from './home.js';
import { type Rendered, render, renderings } from './messages.js';
import { resultView } from './modals.js';
import type { Origin } from './origin.js';
import { digestOf, type Pictures, toUpload } from './pictures.js';
import { respond } from './response-url.js';

/** Slack counts calls by the minute, so this outlasts two full waits. */
const PATIENCE_SECONDS = 150;
const INLINE_BYTES = 2500;
const PICTURE_WAIT_MS = 4000;
const PICTURE_REMEMBERED_MS = 3_600_000;
const NOT_IN_CHANNEL =
  'I could not post the files here, so they are in a direct message. Invite Witness to this channel, if it is not in it.';

/** Gets replies and files to people, by the next route whenever one is closed. Nothing private touches a channel. */
export class Courier {
  /** The pictures that have lately gone by direct message, and to whom. */
  private readonly sentPictures = new LRUCache<string, true>({ max: 10_000, ttl: PICTURE_REMEMBERED_MS });

  constructor(
    private readonly clients: { views: WebClient; posts: WebClient },
    private readonly directMessages: DirectMessages,
    private readonly pictures: Pictures,
    private readonly dialect: Dialect,
  ) {}

  /** The text waits only briefly for its pictures. Those that miss it follow, with any other files. */
  async send(reply: Reply, origin: Origin, place: Place, asker?: string): Promise<void> {
    const uploaded = await this.pictures.uploaded(reply.files, PICTURE_WAIT_MS);
    const all = renderings(reply, { dialect: this.dialect, askedBy: place === 'public' ? asker : undefined, uploaded });
    const inView = place === 'redraw' ? await this.showInView(all, origin) : undefined;
    const { files } = inView ?? (await this.post(all, origin, place));
    if (files.length > 0) await this.sendFiles(files, origin, place === 'public');
  }

  /** A passing note, not worth another route. */
  async mention(line: string, origin: Origin): Promise<void> {
    await respond(origin.responseUrl, [render({ blocks: [text(line)] }, { dialect: this.dialect })], 'private');
  }

  /** Gives nothing if the control was in a message, or the view cannot be changed. */
  private async showInView(all: Iterable<Rendered>, origin: Origin): Promise<Rendered | undefined> {
    const { views } = this.clients.views;
    const { holder, user } = origin;
    if (holder === undefined || holder === 'message') return undefined;
    const show = ({ blocks }: Rendered): Promise<unknown> =>
      holder === 'home'
        ? views.publish({ user_id: user, view: innerPage(blocks) })
        : views.update({ view_id: holder.modal, view: resultView(blocks, origin) });
    return (await firstAccepted(all, show).catch(() => undefined))?.message;
  }

  /** By the response address or, once that is spent, by the Web API. Gives the rendering that arrived. */
  private async post(all: Iterable<Rendered>, { responseUrl, channel, user }: Origin, place: Place): Promise<Rendered> {
    const { chat } = this.clients.posts;
    const postTo = async (target: string): Promise<Rendered | undefined> => {
      const send = ({ text, blocks }: Rendered): Promise<unknown> =>
        chat.postMessage({ channel: target, text, blocks, unfurl_links: false });
      return (await ifTaken(() => firstAccepted(all, send)))?.message;
    };
    const arrived =
      (await respond(responseUrl, all, place)) ??
      (place === 'public' && channel ? await postTo(channel) : undefined) ??
      // Given a user, Slack opens the direct message itself.
      (await postTo(user));
    if (arrived) return arrived;
    if (!channel) throw new Error('No route is left.');
    return (await firstAccepted(all, ({ text, blocks }) => chat.postEphemeral({ channel, user, text, blocks })))
      .message;
  }

  private async sendFiles(files: ReplyFile[], origin: Origin, isPublic: boolean): Promise<void> {
    const { channel, user } = origin;
    if (isPublic && channel && (await this.upload(files, async () => channel))) return;
    if (await this.sendDirectly(files, user)) {
      if (isPublic) await this.mention(NOT_IN_CHANNEL, origin);
      return;
    }
    const documents = files.filter(({ alt }) => !alt);
    if (documents.length === 0)
      return this.mention('Slack would not take the picture. The text says all that it shows.', origin);
    await this.post(renderings({ blocks: documents.flatMap(inPlaceOf) }, { dialect: this.dialect }), origin, 'private');
  }

  /** Opening a problem again does not send its picture again. */
  private async sendDirectly(files: ReplyFile[], user: string): Promise<boolean> {
    const keys = files.map((file) => (file.alt ? `${user}/${digestOf(file)}` : undefined));
    if (keys.every((key) => key && this.sentPictures.has(key))) return true;
    if (!(await this.upload(files, () => this.directMessages.channelOf(user)))) return false;
    for (const key of keys) if (key) this.sentPictures.set(key, true);
    return true;
  }

  private upload(files: ReplyFile[], channel: () => Promise<string>): Promise<unknown> {
    const { posts } = this.clients;
    return ifTaken(async () => posts.filesUploadV2({ channel_id: await channel(), file_uploads: files.map(toUpload) }));
  }
}

/** The call's result, if Slack takes it once any rate limit has been waited out. */
function ifTaken<Result>(call: () => Promise<Result>): Promise<Result | undefined> {
  return patiently(PATIENCE_SECONDS, call).catch(() => undefined);
}

/** What is said of a file that Slack would not take. */
function inPlaceOf({ name, bytes }: ReplyFile): Block[] {
  if (bytes.length <= INLINE_BYTES && isUtf8(bytes))
    return [text(`Slack would not take ${name}, so here it is as text:`), code(Buffer.from(bytes).toString().trim())];
  return [
    text(`Slack would not take ${name}. Ask an administrator to allow uploads and direct messages from Witness.`),
  ];
}
