import type { Random } from '../algorithms/random.js';
import type { GradingContext } from '../course/homework/grader.js';
import type { PagesContext } from '../course/homework/pages.js';
import type { SentFiles } from '../course/homework/sent-files.js';
import { decodeText } from '../notation/text/decode.js';
import type { Subject } from '../problems/subjects.js';
import { badInput, within } from '../refusal.js';
import type { Reply } from '../reply/reply.js';
import { file, flag, type Options, optional, type Upload, type Values, word } from './options.js';
import type { Abilities } from './request.js';

/** Discord's registration, Slack's manifest, the text grammar, help and the reference all come from this. */
interface Declaration<O extends Options> {
  /** One word, or a group and a subcommand. */
  name: string;
  description: string;
  /** A whole command, without its slash. */
  example: string;
  options: O;
  /** The options that may be typed without their names, in order. By default, the required ones. */
  positional?: (keyof O & string)[];
  /** Other ways to write those on one line, as patterns whose groups are named for the options. */
  alsoWritten?: RegExp[];
}

/** What a query has to work with, on its worker. */
export interface Tools {
  /** The reply prints the seed if either of these is used. */
  readonly random: Random;
  readonly seed: string;
  /** Tells the homework guard what the query is about. Call it before anything can fail. */
  about(subjects: () => Subject[]): void;
  /** Shown if the work is slow. Gives false once it is time to stop and report what there is. */
  progress(status: string): boolean;
}

/** Pure mathematics: it runs on a worker, and answers in the channel. */
export interface Query<O extends Options = Options> extends Declaration<O> {
  access: 'anyone';
  run(values: Values<O>, tools: Tools): Reply;
}

export interface CommandContext extends GradingContext, PagesContext {
  commands: readonly Command[];
  can: Abilities;
  /** Where browsers reach the web server, if it is on. */
  webAddress(): Promise<string | undefined>;
  /** A private link to the marking desk, for whoever is asking. */
  deskLink(): Promise<string>;
}

/** Works with the course: it runs beside the database, and answers privately. */
export interface CourseCommand<O extends Options = Options> extends Declaration<O> {
  /** Staff are assistants and instructors. */
  access: 'anyone' | 'staff' | 'instructor';
  /** It takes a student's answer, and so has an allowance of its own. */
  isAnswer?: boolean;
  handle(values: Values<O>, context: CommandContext): Reply | Promise<Reply>;
}

export type Command = Query | CourseCommand;

export type RawOptions = Record<string, string | Upload | SentFiles>;

export const SEED = optional(word('Replays an earlier reply’s random choices'));

export function query<O extends Options>(declaration: Omit<Query<O>, 'access'>): Command {
  const options = { ...withFile(declaration.options), private: flag('Show the reply to you alone') };
  return { ...declaration, options, access: 'anyone' } as Query;
}

export function command<O extends Options>(declaration: CourseCommand<O>): Command {
  return { ...declaration, options: withFile(declaration.options) } as CourseCommand;
}

function withFile(options: Options): Options {
  const [name] = Object.entries(options).find(([, option]) => option.orFile) ?? [];
  return name ? { ...options, file: optional(file(`A text file, in place of ${name}`)) } : options;
}

export function positionalNames({ options, positional }: Command): string[] {
  return positional ?? Object.keys(options).filter((name) => options[name].required && options[name].type === 'text');
}

/** Each option's value, by its reader. A refusal says which option it is about. */
export function parseOptions({ options }: Command, raw: RawOptions): Values<Options> {
  const entries = Object.entries(options).map(([name, option]) => {
    const upload = option.orFile ? (raw.file as Upload | undefined) : undefined;
    if (upload && raw[name]) throw badInput(`Give either ${name} or a file, not both.`);
    return [name, within(upload ? 'file' : name, () => option.read(upload ? decodeText(upload.bytes) : raw[name]))];
  });
  return Object.fromEntries(entries);
}

/** `prime n [test] [bases]`. */
export function usage(command: Command): string {
  const positional = positionalNames(command);
  const names = [
    ...positional,
    ...Object.keys(command.options).filter((name) => !positional.includes(name) && name !== 'private'),
  ];
  const spell = (name: string): string => (positional.includes(name) ? name : `${name}:`);
  return [
    command.name,
    ...names.map((name) => (command.options[name].required ? spell(name) : `[${spell(name)}]`)),
  ].join(' ');
}

/** The commands' first words, each once. */
export function topLevelNames(commands: readonly Command[]): string[] {
  return [...new Set(commands.map(({ name }) => name.split(' ')[0]))];
}
