import type { Waiting } from '../course/record/change.js';
import type { User } from '../course/record/scope.js';
import type { RefusalKind } from '../refusal.js';
import type { Form, Invocation, Reply } from '../reply/reply.js';
import type { Messenger } from './messenger.js';

/** Read only once the sender is known to be allowed the command. */
export interface Attachment {
  name: string;
  size: number;
  /** Whole, or in pieces. It is called again if it fails. */
  read(): Promise<Uint8Array> | AsyncIterable<Uint8Array>;
}

/** What the platform that carries a request can do. */
export interface Abilities {
  /** Reads `file:PATH`, for a user who owns the machine. */
  open?(paths: string): Attachment[];
  /** Whether pictures are worth waiting for. */
  draw: 'never' | 'if quick' | 'always';
  /** Shows a plan, and waits for its Confirm button. */
  confirm: boolean;
  /** Reads a reply's `data`. */
  data: boolean;
  /** Shows HTML, which `data` then holds, and asks for each page of an answer by itself. */
  html?: boolean;
  /** Names people by mention. Without that, a bare name is an account. */
  mention: boolean;
  /** Is shared, so that the per-user limits apply. */
  share: boolean;
  /** Sends messages of its own, apart from the reply. */
  messenger?: Messenger;
}

export const CHAT_ABILITIES: Abilities = { draw: 'if quick', confirm: true, data: false, mention: true, share: true };

/** What a platform hands to the router. */
export interface Request {
  input: { line: string } | Invocation;
  /** The Discord server or Slack workspace. */
  server: string;
  user: User & {
    roles?: string[];
    isAdmin(): boolean | Promise<boolean>;
    /** Whether `isAdmin` costs a call to the platform. */
    adminLookupIsSlow?: boolean;
  };
  /** Where it was asked, if that is a channel that announcements could go to. */
  channel?: string;
  /** When it was sent, as far as the platform can tell. */
  at: number;
  delivery?: string;
  files?: Attachment[];
  can: Abilities;
  onProgress?(status: string): void;
}

export interface Outcome {
  reply: Reply;
  error?: RefusalKind;
  /** Nothing has been done yet: the reply shows this plan, and asks. */
  waiting?: Waiting;
  /** The command lacks something that this form can collect. */
  form?: Form;
}

/** A request under way. A platform must often choose who will see the reply before there is one. */
export interface Handling {
  /** Whether a successful reply is for the channel. An error never is. */
  isPublic: boolean;
  /** One person's receipts for answers must come in order. */
  isAnswer?: boolean;
  outcome: Promise<Outcome>;
}
