import { createHash } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { WebClient } from '@slack/web-api';
import { LRUCache } from 'lru-cache';
import { ifReadyWithin } from '../../chat/timing.js';
import { shorten } from '../../notation/text/clean.js';
import type { ReplyFile } from '../../reply/reply.js';

/** Slack's id for each picture that a message can show. */
export type Uploaded = ReadonlyMap<ReplyFile, string>;

const SHOWABLE = /\.(?:png|jpe?g|gif)$/i;
const MOST_IN_MESSAGE = 10;
const LONGEST_ALT_TEXT = 1000;
const LONGEST_CAPTION = 250;
/** A workspace can be set to delete files after a day. */
const KEPT_MS = 20 * 3_600_000;
const WAITS_FOR_PROCESSING_MS = [0, 400, 600, 1000, 1500, 3000, 6000];

/** Uploads each picture once, shared with nobody, so that messages can show it by its id. */
export class Pictures {
  private readonly ids = new LRUCache<string, string, ReplyFile>({
    max: 10_000,
    ttl: KEPT_MS,
    fetchMethod: (_, __, { context }) => this.upload(context),
  });

  constructor(private readonly client: WebClient) {}

  /** Those of the files that are pictures, and that Slack has ready in time. */
  async uploaded(files: ReplyFile[] = [], milliseconds: number): Promise<Uploaded> {
    const pictures = files.filter(({ name }) => SHOWABLE.test(name)).slice(0, MOST_IN_MESSAGE);
    const entries = pictures.map(async (file): Promise<[ReplyFile, string][]> => {
      const uploading = this.ids.fetch(digestOf(file), { context: file }).catch(() => undefined);
      const id = await ifReadyWithin(milliseconds, uploading);
      return id ? [[file, id]] : [];
    });
    return new Map((await Promise.all(entries)).flat());
  }

  /** A message is refused if its picture is still being processed. Slack's only sign of the end is the file's type. */
  private async upload(picture: ReplyFile): Promise<string | undefined> {
    const { files } = await this.client.filesUploadV2({ file_uploads: [toUpload(picture)] });
    const id = files[0].files?.[0].id as string;
    for (const wait of WAITS_FOR_PROCESSING_MS) {
      await sleep(wait, undefined, { ref: false });
      if ((await this.client.files.info({ file: id })).file?.mimetype) return id;
    }
    return undefined;
  }
}

export function digestOf({ bytes }: ReplyFile): string {
  return createHash('sha256').update(bytes).digest('base64');
}

export function toUpload({ name, bytes, alt }: ReplyFile): {
  filename: string;
  file: Buffer;
  title: string;
  alt_txt?: string;
} {
  return {
    filename: name,
    file: Buffer.from(bytes),
    title: alt ? shorten(alt, LONGEST_CAPTION) : name,
    alt_txt: alt && shorten(alt, LONGEST_ALT_TEXT),
  };
}
