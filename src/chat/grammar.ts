// Commands typed as one line, as on Slack and in the terminal.
import { didYouMean, nearest } from '../notation/choice.js';
import { clean, keyOf, plainSpaces, quote, unwrapSlack } from '../notation/clean.js';
import { badInput } from '../refusal.js';
import { type Command, positionalNames } from './command.js';

const OPERATOR = /^[-+*/^=×·−–]$|^\*\*$|^\\(?:times|cdot)$/;
const ENDS_IN_OPERATOR = /[+*/^=×·]$/;

/** Finds the command that a line starts with, and gives the rest of the line. */
export function findCommand(line: string, commands: readonly Command[]): { command: Command; rest: string } {
  const text =
    unwrapSlack(plainSpaces(line))
      .trim()
      .replace(/^`+([/／][^`]*)`+$/, '$1')
      .replace(/^[/／]?(?:witness(?:\s+|$))?[/／]?/i, '') || 'help';
  const [, first, afterFirst] = /^([^\s(]*)\s*([\s\S]*)$/.exec(text) as string[];
  const groups = [...new Set(commands.map(({ name }) => name.split(' ')[0]))];
  const group = groups.find((name) => name === keyOf(first));
  if (!group) {
    const guess = nearest(first, groups) ?? commands.find(({ name }) => name.endsWith(` ${keyOf(first)}`))?.name;
    throw badInput(`There is no command ${quote(first)}.${guess ? ` Did you mean ${guess}?` : ''}`, {
      suggestion: guess ? `help ${guess}` : 'help',
    });
  }
  const members = commands.filter(({ name }) => name.split(' ')[0] === group);
  if (members[0].name === group) return { command: members[0], rest: afterFirst };
  const [, second, rest] = /^(\S*)\s*([\s\S]*)$/.exec(afterFirst) as string[];
  const command = members.find(({ name }) => name === `${group} ${keyOf(second)}`);
  if (command) return { command, rest };
  const cause = second ? `${group} has no command ${quote(second)}.` : `${group} needs a second word.`;
  throw badInput(
    `${cause} ${didYouMean(
      second,
      members.map(({ name }) => name.split(' ')[1]),
    )}`,
    { suggestion: `help ${group}` },
  );
}

/** Unnamed values come first, in order, and the last takes the rest. A `name:value` runs to the next option's name. */
export function splitOptions(command: Command, text: string): Record<string, string> {
  const positional = positionalNames(command);
  const found = text.matchAll(
    new RegExp(`(?<=^|\\s)(${Object.keys(command.options).join('|') || '$^'}) ?[:：=](?!=)`, 'gi'),
  );
  const heads: { name: string; start: number; end: number }[] = [];
  let inProse = false;
  for (const { 0: head, 1: typed, index } of found) {
    const name = typed.toLowerCase();
    const before = Object.keys(assign(positional, text.slice(0, heads[0]?.start ?? index).trim()));
    const repeated = heads.some((other) => other.name === name);
    inProse ||= [...before, ...heads.map((other) => other.name)].some((other) => command.options[other].prose);
    if (inProse && (repeated || before.includes(name))) continue;
    if (repeated) throw badInput(`The option ${name} is given twice. Keep one.`);
    heads.push({ name, start: index, end: index + head.length });
  }
  const named = Object.fromEntries(
    heads.map(({ name, end }, i) => [name, text.slice(end, heads[i + 1]?.start).trim()]),
  );
  const unnamed = text.slice(0, heads[0]?.start).trim();
  const open = positional.filter((name) => !(name in named));
  if (unnamed && open.length === 0)
    throw badInput(`I cannot tell what ${quote(unnamed)} is for. Write options as name:value.`);
  return { ...assign(open, unnamed), ...named };
}

function assign(names: string[], text: string): Record<string, string> {
  const values: Record<string, string> = {};
  let rest = text.replace(/^(`+|\$)([^`$]*)\1$/, (whole, _, inner) => (names.length > 1 ? inner.trim() : whole));
  for (const [i, name] of names.entries()) {
    if (!rest) break;
    const length = i === names.length - 1 ? rest.length : firstValueLength(rest);
    values[name] = i === names.length - 1 ? rest : rest.slice(0, length).replace(/[,;]$/, '');
    rest = rest.slice(length).trim();
  }
  return values;
}

/** One word, or more where quotes, brackets or an operator hold them together, as in `2^61 - 1`. */
function firstValueLength(text: string): number {
  const [quoted] = /^(?:["“][^"“”]*["”]|\$[^$]*\$|`[^`]*`|<@[^>]*>)[,;]?(?=\s|$)/.exec(text) ?? [];
  if (quoted) return quoted.length;
  let [depth, end, joined] = [0, 0, true];
  for (const { 0: word, index } of text.matchAll(/\S+/g)) {
    if (!joined && depth <= 0 && !OPERATOR.test(word)) break;
    depth += word.replace(/[^([{]/g, '').length - word.replace(/[^)\]}]/g, '').length;
    joined = OPERATOR.test(word) || ENDS_IN_OPERATOR.test(word);
    end = index + word.length;
  }
  return end;
}

/** After a value has failed to read: whether it swallowed a mistyped option, such as `tset:fermat`. */
export function misspeltOption(command: Command, values: Record<string, string>): string | undefined {
  const names = Object.keys(command.options).filter((name) => name.length > 2);
  for (const value of Object.values(values)) {
    for (const [, typed, mark] of clean(value.slice(-300)).matchAll(/(?:^|\s)-{0,2}([a-z]{3,}) ?([:=])/gi)) {
      const guess = nearest(typed, names);
      if (guess) return `${quote(typed + mark)} is not an option. Did you mean “${guess}:”?`;
    }
  }
  return undefined;
}
