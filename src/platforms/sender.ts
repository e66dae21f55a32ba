import { type Arrival, type Notice, POST_DELETED } from '../course/record/outbox.js';

/** A message that answers no request. With `posted`, it replaces that one. */
export type Post = Omit<Notice, 'id' | 'tries'>;

export interface Receipt extends Arrival {
  /** When it was posted, by the platform's clock. */
  at?: number;
  /** If it went without its pictures: the setting to change. */
  withoutPictures?: string;
}

/** What a failure to send means. Its `reason` names the setting to change. */
export type Failure =
  /** It could never arrive. With `closed`, nor could any other direct message to that person. */
  | { kind: 'final'; reason: string; closed?: boolean }
  /** The post that was to be edited is no longer there. */
  | { kind: 'deleted'; reason: string }
  /** It may arrive later, as when an outage ends or a permission is granted. */
  | { kind: 'passing'; reason: string }
  /** Nothing at all may be sent for a while. */
  | { kind: 'pause'; reason: string; milliseconds: number };

export const DELETED: Failure = { kind: 'deleted', reason: POST_DELETED };

/** How one platform posts, edits and removes. */
export interface Sender {
  prefix: 'discord:' | 'slack:';
  perSecond: number;
  send(post: Post): Promise<Receipt>;
  remove(channel: string, posted: string): Promise<void>;
  explain(error: unknown, post: Pick<Post, 'to'>): Failure;
}
