import type { EChartsOption } from 'echarts';

/** Plain text, or something that each platform spells its own way. None of it is ever markup. */
export type Inline = string | { command: string } | { time: number; zone: string };

export type Block = { type: 'headline' | 'code'; text: string } | { type: 'text'; parts: Inline[] };

export interface ReplyFile {
  name: string;
  bytes: Uint8Array;
  /** For a picture: what it shows. */
  alt?: string;
}

/** A picture not yet drawn. */
export type Picture = { name: string; alt: string } & ({ dot: string } | { chart: EChartsOption } | { svg: string });

/** A command with its options as typed. It holds no state, so a button outlives a restart, and grants nothing. */
export interface Invocation {
  command: string;
  options: Record<string, string>;
}

export interface Button extends Invocation {
  label: string;
}

/** Asks for the rest of a command. A field named `answer.base` is the part `base` of the option `answer`. */
export interface Form extends Invocation {
  title: string;
  fields: { name: string; label: string; help?: string; type: 'text' | 'file' }[];
}

export interface Reply {
  blocks: Block[];
  data?: Record<string, unknown>;
  files?: ReplyFile[];
  picture?: Picture;
  buttons?: Button[];
  /** A second message, for the whole channel. */
  announcement?: Reply;
}
