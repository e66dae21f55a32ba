import type { User } from '../course/context.js';
import type { RefusalKind } from '../refusal.js';
import type { Form, Invocation, Reply } from '../reply/reply.js';

/** Read only once the sender is known to be allowed the command. */
export interface Attachment {
  name: string;
  size: number;
  read(): Promise<Uint8Array>;
}

/** What a platform hands to the router. */
export interface Request {
  input: { line: string } | Invocation;
  /** The Discord server or Slack workspace. */
  server: string;
  organization?: string;
  user: User & { roles?: string[]; isAdmin(): boolean | Promise<boolean> };
  /** When it reached the bot. */
  at: number;
  delivery?: string;
  file?: Attachment;
  /** Only the terminal, whose user owns the machine, reads paths and is free of the per-user limits. */
  terminal?: { open(path: string): Attachment; pictures: boolean };
  onProgress?(status: string): void;
}

export interface Outcome {
  reply: Reply;
  error?: RefusalKind;
  /** The command lacks something that this form can collect. */
  form?: Form;
}

/** A request under way. A platform must often choose who will see the reply before there is one. */
export interface Handling {
  /** Whether a successful reply is for the channel. An error never is. */
  isPublic: boolean;
  outcome: Promise<Outcome>;
}
