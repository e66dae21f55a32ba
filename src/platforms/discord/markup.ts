// Text as Discord's Markdown, and commands as Discord's client takes them.
import { type Command, positionalNames, usage } from '../../chat/command.js';
import { findCommand, splitOptions } from '../../chat/grammar.js';
import { Refusal } from '../../refusal.js';
import type { Dialect } from '../../reply/render.js';
import type { Styled } from '../../reply/reply.js';

const ZERO_WIDTH = '\u200B';
const BYTES_PER_CHARACTER = 2.5;

/** `ids` has each top-level command's id, once Discord has registered it. */
export function discordDialect(commands: readonly Command[], ids: ReadonlyMap<string, string>): Dialect {
  return {
    escape: escapeText,
    styled: writeStyled,
    headline: (text) => `**${escapeText(text.replace(/\s+/g, ' '))}**`,
    code: (text) => `\`\`\`\n${text.replace(/`|@(?=everyone|here)/g, `$&${ZERO_WIDTH}`)}\n\`\`\``,
    command: (line) => writeCommand(line, commands, ids),
    person: (account) => `<@${account}>`,
    link: (address) => `<${address}>`,
    time: (at) => `<t:${Math.floor(at / 1000)}:F> (<t:${Math.floor(at / 1000)}:R>)`,
  };
}

/** Discord counts characters, but is reported to fail on 4,000 of them that take over 10,000 bytes. */
export function sizeOf(text: string): number {
  return Math.max(text.length, Math.ceil(Buffer.byteLength(text) / BYTES_PER_CHARACTER));
}

function escapeText(text: string): string {
  return text
    .replace(/[\\*_~|`[\]<]/g, '\\$&')
    .replace(/^(\s*\d*)([#>+-]|(?<=\d)\.)(?=[\s#>])/gm, '$1\\$2')
    .replace(/@(?=everyone|here)|:(?=\/\/)|(?<=discord)\.(?=gg)/gi, `$&${ZERO_WIDTH}`);
}

/** A mark must touch its words, and holds for one line. */
function writeStyled({ text, bold, italic, code }: Styled): string {
  const mark = '*'.repeat((bold ? 2 : 0) + (italic ? 1 : 0));
  const shown = (words: string): string =>
    code && !words.includes('`')
      ? codeSpan(words.replace(/@(?=everyone|here)/g, `$&${ZERO_WIDTH}`))
      : escapeText(words);
  return text.replace(/\S(?:.*\S)?/g, (words) => mark + shown(words) + mark);
}

function codeSpan(text: string): string {
  return `\`${text.replaceAll('`', '')}\``;
}

/** A clickable command, and then its options as `name:value`. */
function writeCommand(line: string, commands: readonly Command[], ids: ReadonlyMap<string, string>): string {
  try {
    const { command, rest } = findCommand(line, commands);
    const options = line === usage(command) ? optionNames(command) : namedValues(command, rest);
    const id = ids.get(command.name.split(' ')[0]);
    if (!id) return codeSpan(`/${command.name} ${options}`.trim());
    return options ? `</${command.name}:${id}> ${codeSpan(options)}` : `</${command.name}:${id}>`;
  } catch (error) {
    // A group's name alone, such as hw, is no command that could be clicked.
    if (error instanceof Refusal) return codeSpan(`/${line}`);
    throw error;
  }
}

function namedValues(command: Command, typed: string): string {
  return Object.entries(splitOptions(command, typed))
    .map(([name, value]) => `${name}:${value.replace(/\s*\n\s*/g, '; ')}`)
    .join(' ');
}

/** For a line that shows a command's shape, in which every option needs its name. */
function optionNames(command: Command): string {
  const names = new Set([...positionalNames(command), ...Object.keys(command.options)]);
  names.delete('private');
  return [...names].map((name) => (command.options[name].required ? `${name}:` : `[${name}:]`)).join(' ');
}
