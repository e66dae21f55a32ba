// Buttons and menus as Slack's blocks, and a press as the command that it stands for.
import type { BlockElementAction } from '@slack/bolt';
import type { ActionsBlock, ActionsBlockElement, PlainTextOption } from '@slack/web-api';
import { decodeInvocation, encodeInvocation, encodeMenu, pickedFrom } from '../../chat/invocation.js';
import type { Button, Choice, Invocation, Menu, Reply } from '../../reply/reply.js';
import { fitChoice, inGroupsOf } from '../fitting.js';
import { packKey, unpackKey } from '../keys.js';
import { plain } from './rich-text.js';

export const CONTROL_IDS = /^(?:button|menu)-/;
export const MOST_CHOICES = 100;
const MOST = { inBlock: 25, label: 75, prompt: 150, buttonValue: 2000, choiceValue: 150, menuKey: 240 };
const STYLES = { main: 'primary', danger: 'danger' } as const;

export function controlBlocks({ buttons = [], menus = [] }: Reply): ActionsBlock[] {
  const groups = [menus.flatMap(toSelects), buttons.map(toButton)].flatMap((all) => inGroupsOf(MOST.inBlock, all));
  return groups.map((elements) => ({ type: 'actions', elements }));
}

export function toOption(choice: Choice): PlainTextOption {
  const { label, description } = fitChoice(choice, MOST.label);
  return {
    text: plain(label, MOST.label),
    value: packKey(choice.value, MOST.choiceValue),
    description: description ? plain(description, MOST.label) : undefined,
  };
}

/** Slack escapes `&` in parts of what it gives back, and does not say which. No key holds `&amp;` of its own. */
export function returnedKey(packed: string): string {
  return unpackKey(packed.replaceAll('&amp;', '&'));
}

export function invocationOf(action: BlockElementAction): Invocation {
  if (action.type === 'button') return decodeInvocation(returnedKey(action.value ?? ''));
  const key = returnedKey(action.action_id.slice(action.action_id.indexOf(':') + 1));
  if (action.type === 'users_select') return pickedFrom(key, `<@${action.selected_user}>`);
  return pickedFrom(key, action.type === 'static_select' ? returnedKey(action.selected_option.value) : '');
}

function toButton(button: Button, i: number): ActionsBlockElement {
  return {
    type: 'button',
    action_id: `button-${i}`,
    text: plain(button.label, MOST.label),
    value: packKey(encodeInvocation(button), MOST.buttonValue),
    style: button.style && STYLES[button.style],
  };
}

/** A menu has no value of its own, so its id carries its key. */
function toSelects(menu: Menu, i: number): ActionsBlockElement[] {
  const key = packKey(encodeMenu(menu), MOST.menuKey);
  const placeholder = plain(menu.prompt, MOST.prompt);
  if (menu.choices === 'people') return [{ type: 'users_select', action_id: `menu-${i}:${key}`, placeholder }];
  return inGroupsOf(MOST_CHOICES, menu.choices).map((choices, part) => ({
    type: 'static_select',
    action_id: `menu-${i}-${part}:${key}`,
    placeholder,
    options: choices.map(toOption),
  }));
}
