import { type Command, positionalNames } from '../../chat/command.js';
import { someOf } from '../../reply/phrases.js';
import { plainDialect, renderAll } from '../../reply/render.js';
import type { Invocation, Menu, Reply } from '../../reply/reply.js';

const BLANK = '…';

/** Each button and menu becomes the command that it stands for. */
export function asText({ blocks, buttons = [], menus = [] }: Reply, commands: readonly Command[]): string {
  const menuLine = ({ prompt, command, options, option, choices }: Menu): string => {
    const values =
      choices === 'people'
        ? ''
        : ` (${someOf(
            choices.map(({ value }) => value),
            25,
          )})`;
    return `[${prompt}] ${typedOut({ command, options: { ...options, [option]: BLANK } }, commands)}${values}`;
  };
  const lines = [
    renderAll(blocks, plainDialect()),
    ...buttons.map((button) => `[${button.label}] ${typedOut(button, commands)}`),
    ...menus.map(menuLine),
  ];
  // Control characters in a stored name must not reach the terminal.
  return lines.join('\n').replace(/[^\P{Cc}\n\t]/gu, '');
}

function typedOut({ command: name, options }: Invocation, commands: readonly Command[]): string {
  const command = commands.find((candidate) => candidate.name === name) as Command;
  const positional = positionalNames(command);
  const firstGap = positional.findIndex((option) => !options[option] || /\s/.test(options[option]));
  const unnamed = firstGap < 0 ? positional : positional.slice(0, firstGap);
  const named = Object.entries(options).filter(([option]) => !unnamed.includes(option));
  const { orFile, required, prose } = command.options[positional[firstGap]] ?? {};
  const needsMore = named.length === 0 && (orFile || required || prose);
  const words = [
    ...unnamed.map((option) => options[option]),
    ...named.map(([option, value]) => `${option}:${value || BLANK}`),
  ];
  return `/${[name, ...words, ...(needsMore ? [BLANK] : [])].join(' ')}`;
}
