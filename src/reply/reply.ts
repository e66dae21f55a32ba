import type { Document } from '../document/tree.js';
import type { Picture } from './pictures/picture.js';

export interface Styled {
  text: string;
  bold?: boolean;
  italic?: boolean;
  code?: boolean;
}

/** Plain text, or something that each platform spells its own way. None of it is ever markup. */
export type Inline =
  | string
  | Styled
  /** A command as one line, without its slash. */
  | { command: string }
  | { time: number; zone: string }
  /** An account, or a role as `&ID`. It is shown by name, and notifies nobody. */
  | { person: string }
  /** An address that staff wrote. One in a plain string stays inert. */
  | { link: string };

export type ChatBlock =
  | { type: 'headline' | 'code'; text: string }
  | { type: 'text'; parts: Inline[] }
  | { type: 'table'; header: string[]; rows: string[][] };

/** What a person wrote stays a document until it is shown, so that a page can typeset it. */
export type Block = ChatBlock | { type: 'document'; document: Document };

export interface ReplyFile {
  name: string;
  bytes: Uint8Array;
  /** For a picture: what it shows. */
  alt?: string;
}

/** A command with its options as typed. It holds no state, so a button outlives a restart, and grants nothing. */
export interface Invocation {
  command: string;
  options: Record<string, string>;
}

export interface Button extends Invocation {
  label: string;
  /** A reply has at most one main button. */
  style?: 'main' | 'danger';
}

export interface Choice {
  value: string;
  label: string;
  description?: string;
}

/** Runs its command with `option` set to what is picked: one of the choices, or a mention of anyone in the server. */
export interface Menu extends Invocation {
  prompt: string;
  option: string;
  choices: Choice[] | 'people';
}

/** A field named `answer.base` is the part `base` of the option `answer`. */
export type Field = { name: string; label: string; help?: string } & (
  | { type: 'line' | 'text'; value?: string }
  /** One of the choices, or any number of them, which are sent joined by commas. */
  | { type: 'choice' | 'ticks'; choices: Choice[]; chosen?: string[] }
  | { type: 'file'; most?: number }
);

/** Asks for the rest of a command. */
export interface Form extends Invocation {
  title: string;
  /** What the reader must be able to see while filling it in. */
  statement?: Block[];
  fields: Field[];
}

/** How an answer fared, or that the reply needs a second look. */
export type Tone = 'right' | 'partly' | 'wrong' | 'warning';

export interface Reply {
  blocks: Block[];
  tone?: Tone;
  data?: Record<string, unknown>;
  files?: ReplyFile[];
  /** The router draws these into `files`. The text must be complete without them. */
  pictures?: Picture[];
  buttons?: Button[];
  menus?: Menu[];
}
