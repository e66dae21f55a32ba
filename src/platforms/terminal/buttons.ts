import { type Command, positionalNames } from '../../chat/command.js';
import { splitOptions } from '../../chat/grammar.js';
import { badInput } from '../../refusal.js';
import type { Button, Invocation, Menu, Reply } from '../../reply/reply.js';
import { asText } from './text.js';

const PRESS = /^(\d{1,3})(?:\s+(.*))?$/s;

/** The buttons and menus that were shown last, each of which is pressed by its number. */
export class Buttons {
  private shown: (Button | Menu)[] = [];
  private isStale = true;

  constructor(private readonly commands: readonly Command[]) {}

  /** Numbers start again with the next reply that has a button. Until then, as in chat, the old ones work. */
  nextRequest(): void {
    this.isStale = true;
  }

  /** As text, with its controls numbered on from any others that this request has brought. */
  show = ({ buttons = [], menus = [], ...reply }: Reply): string => {
    const lines = [...buttons, ...menus].map((control) => {
      if (this.isStale) this.shown = [];
      this.isStale = false;
      const alone = 'choices' in control ? { menus: [control] } : { buttons: [control] };
      return `${this.shown.push(control)} ${asText({ blocks: [], ...alone }, this.commands).trim()}`;
    });
    return [asText(reply, this.commands), ...lines].join('\n');
  };

  /** If the line starts with a number. What follows is a menu's choice, or whatever else the command takes. */
  pressed(line: string): Invocation | undefined {
    const [, number, rest = ''] = PRESS.exec(line) ?? [];
    if (number === undefined) return undefined;
    const control = this.shown[Number(number) - 1];
    if (!control) throw badInput(`There is no button ${number}. Type a number from the last reply, or a command.`);
    if ('choices' in control && !rest) throw badInput(`That is a menu. Type ${number}, and then your choice.`);
    const command = this.commands.find(({ name }) => name === control.command) as Command;
    const open =
      'choices' in control ? [control.option] : positionalNames(command).filter((name) => !control.options[name]);
    const added = splitOptions({ ...command, positional: open, alsoWritten: [] }, rest);
    return { command: control.command, options: { ...control.options, ...added } };
  }
}
