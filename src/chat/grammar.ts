// Commands typed as one line, as on Slack and in the terminal.
import { didYouMean, nearest } from '../notation/text/choice.js';
import {
  clean,
  joinThinGroups,
  keyOf,
  linksAsLabels,
  plainSpaces,
  quote,
  unwrapSlackKeepingLinks,
} from '../notation/text/clean.js';
import { firstItem, firstValue, splitTwoNumbers } from '../notation/text/first-value.js';
import { badInput } from '../refusal.js';
import { type Command, positionalNames, topLevelNames } from './command.js';

const WHOLE_LINE_AS_CODE = /^`{1,3}\s?([/／][^`]*)`{1,3}$/;
const OPENING = /^[/／]? ?(?:witness(?:\s+|$))?[/／]?/i;
const ALL_VALUES_AS_CODE = /^(`{1,3}|\$)([^`$]*)\1$/;
/** `--test fermat`, as on a command line. A phone turns the two hyphens into a dash. */
const DASHES = '(?:--|[–—])';

const LONGEST_WHOLE = 10_000;

interface Head {
  name: string;
  start: number;
  end: number;
}

/** Finds the command that a line starts with, and gives the rest of the line. */
export function findCommand(line: string, commands: readonly Command[]): { command: Command; rest: string } {
  const { command, rest } = splitCommand(line, commands);
  return { command, rest: Object.values(command.options).some(({ prose }) => prose) ? rest : linksAsLabels(rest) };
}

function splitCommand(line: string, commands: readonly Command[]): { command: Command; rest: string } {
  const plain = unwrapSlackKeepingLinks(plainSpaces(joinThinGroups(line))).trim();
  const [first, afterFirst] = splitWord(plain.replace(WHOLE_LINE_AS_CODE, '$1').replace(OPENING, '') || 'help');
  const group = keyOf(first)
    .replace(/^enrol$/, 'enroll')
    .replace(/^practise$/, 'practice');
  const prefix = `${group} `;
  const members = commands.filter(({ name }) => name === group || name.startsWith(prefix));
  if (members.length === 0) {
    const guess =
      commands.find(({ name }) => name.endsWith(` ${group}`))?.name ?? nearest(first, topLevelNames(commands));
    throw badInput(`There is no command ${quote(first)}.${guess ? ` Did you mean ${guess}?` : ''}`, {
      suggestion: guess ? `help ${guess}` : 'help',
    });
  }
  if (members[0].name === group) return { command: members[0], rest: afterFirst };
  const [second, rest] = splitWord(afterFirst);
  const fullName = prefix + keyOf(second);
  const command = members.find(({ name }) => name === fullName);
  if (command) return { command, rest };
  const cause = second ? `${group} has no command ${quote(second)}.` : `${group} needs a second word.`;
  const subcommands = members.map(({ name }) => name.split(' ')[1]);
  throw badInput(`${cause} ${didYouMean(second, subcommands)}`, { suggestion: `help ${group}` });
}

function splitWord(text: string): [word: string, rest: string] {
  const end = text.search(/[\s([{]|(?<=[a-z])`|$/i);
  return [text.slice(0, end), text.slice(end).trim()];
}

/** Unnamed values come first, in order, and the last takes the rest. A `name:value` runs to the next option's name. */
export function splitOptions(command: Command, text: string): Record<string, string> {
  const heads = findHeads(command, text);
  const named = Object.fromEntries(
    heads.map(({ name, end }, i) => {
      const value = text.slice(end, heads[i + 1]?.start).trim();
      return [name, value || (command.options[name].type === 'flag' && text[end - 1] !== ':' ? 'true' : '')];
    }),
  );
  const unnamed = text.slice(0, heads[0]?.start).trim();
  const patterns = unnamed.length <= LONGEST_WHOLE ? (command.alsoWritten ?? []) : [];
  const whole = patterns.map((pattern) => pattern.exec(unnamed)?.groups).find(Boolean);
  if (whole && Object.keys(whole).every((name) => !(name in named))) return { ...whole, ...named };
  const open = positionalNames(command).filter((name) => !(name in named));
  if (unnamed && open.length === 0)
    throw badInput(`I cannot tell what ${quote(unnamed)} is for. Write options as name:value.`);
  return { ...assign(command, open, unnamed), ...named };
}

function findHeads(command: Command, text: string): Head[] {
  const names = Object.keys(command.options).join('|');
  if (!names) return [];
  const pattern = new RegExp(String.raw`(?<=^|\s)(?:${DASHES}(${names})(?:[:=]|(?!\S))|(${names}) ?[:：=](?!=))`, 'gi');
  const heads: Head[] = [];
  let unnamed: string[] | undefined;
  for (const { 0: head, 1: dashed, 2: plain, index } of text.matchAll(pattern)) {
    const name = (dashed ?? plain).toLowerCase();
    unnamed ??= positionalNames(command).slice(0, text.slice(0, index).trim().split(/\s+/, 9).filter(Boolean).length);
    const given = [...unnamed, ...heads.map((other) => other.name)];
    // In free text, a word and a colon start an option only if that option is still to come.
    if (given.includes(name) && given.some((other) => command.options[other].prose)) continue;
    const isTight = plain !== undefined && /^\w+:\S/.test(text.slice(index, index + head.length + 1));
    if (!isTight && given.some((other) => command.options[other].essay)) continue;
    if (heads.some((other) => other.name === name)) throw badInput(`The option ${name} is given twice. Keep one.`);
    heads.push({ name, start: index, end: index + head.length });
  }
  return heads;
}

function assign({ options }: Command, names: string[], text: string): Record<string, string> {
  // Like its file, one value with blank lines in it may hold all three matrices.
  if (options[names[0]]?.orFile && /\n *\n/.test(text)) return { [names[0]]: text };
  const values: Record<string, string> = {};
  let rest = names.length > 1 ? text.replace(ALL_VALUES_AS_CODE, '$2').trim() : text;
  for (const [i, name] of names.entries()) {
    if (!rest) break;
    const next = options[names[i + 1]];
    const beforeText = next?.orFile || next?.prose;
    const pair = i === names.length - 2 && !beforeText ? splitTwoNumbers(rest, name, names[i + 1]) : undefined;
    const value = next ? (pair ?? (beforeText ? firstItem(rest) : firstValue(rest))) : rest;
    values[name] = next ? value.replace(/[,;:]$/, '') : value;
    rest = rest.slice(value.length).trim().replace(/^,\s+/, '');
  }
  return values;
}

/** After a value has failed to read: whether it swallowed a mistyped option, such as `tset:fermat` or just `fermat`. */
export function misspeltOption(command: Command, values: Record<string, string>): string | undefined {
  const names = Object.keys(command.options).filter((name) => name.length > 2);
  for (const [option, value] of Object.entries(values)) {
    if (command.options[option]?.essay) continue;
    const ending = clean(value.slice(-300));
    for (const [written, dashed, plain] of ending.matchAll(/(?<=^|\s)(?:--([a-z]{3,})|([a-z]{3,}) ?[:=])/gi)) {
      const guess = nearest(dashed ?? plain, names);
      if (guess) return `${quote(written)} is not an option. Did you mean “${guess}:”?`;
    }
    const [, word = ''] = /\s(\S+)$/.exec(ending) ?? [];
    const owner = names.find(
      (name) => !(name in values) && command.options[name].choices?.includes(word.toLowerCase()),
    );
    if (owner) return `${quote(word)} needs its option’s name. Did you mean “${owner}:${word}”?`;
  }
  return undefined;
}
