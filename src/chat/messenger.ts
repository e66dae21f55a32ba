import type { Reply } from '../reply/reply.js';

/** Something that a term needs, and what keeps it from working, if anything does. */
export interface Check {
  name: string;
  /** It names the setting to change, and has no full stop. */
  fault?: string;
}

export interface Sent {
  /** When it was posted, by the platform's clock. */
  at: number;
  /** Each gives its fault, if it has one. An edit that had to leave out a picture has. */
  edit(reply: Reply): Promise<string | undefined>;
  remove(): Promise<string | undefined>;
}

export interface NotSent {
  fault: string;
  /** The person takes no direct messages, so trying again will not help. */
  closed?: boolean;
}

/** Sends at once, as the outbox would later, so that a command can tell its user what would go wrong. */
export interface Messenger {
  /** To the request's channel, or to its sender. */
  send(to: 'channel' | 'user', reply: Reply): Promise<Sent | NotSent>;
  /** The setting that keeps the bot from posting in the request's channel, if one does. Nobody sees it asked. */
  whyCannotPost(): Promise<string | undefined>;
  /** Where the bot must ask who holds a role: what keeps it from that, if anything does. */
  whyCannotList?(role: string): Promise<string | undefined>;
  /** Whatever else only this platform can get wrong. */
  ownChecks(): Promise<Check[]>;
}
