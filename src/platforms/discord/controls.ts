// Buttons and menus as Discord's rows.
import {
  type APIActionRowComponent,
  type APIButtonComponent,
  type APIComponentInMessageActionRow,
  type APISelectMenuOption,
  ButtonStyle,
  ComponentType,
} from 'discord.js';
import { encodeInvocation, encodeMenu } from '../../chat/invocation.js';
import { shorten } from '../../notation/text/clean.js';
import type { Button, Choice, Menu, Reply } from '../../reply/reply.js';
import { fitChoice, inGroupsOf } from '../fitting.js';
import { packKey } from '../keys.js';
import { idMaker } from './custom-ids.js';

export type Row = APIActionRowComponent<APIComponentInMessageActionRow>;
type IdFor = (key: string) => string;

/** The key of a menu whose choices are the keys of buttons that did not fit. */
export const MORE_BUTTONS = 'more';
export const MOST_CHOICES = 25;
export const LONGEST_CHOICE = 100;
const BUTTONS_IN_ROW = 5;
const LONGEST_LABEL = 80;
const LONGEST_PROMPT = 150;
const STYLES = { main: ButtonStyle.Primary, danger: ButtonStyle.Danger } as const;

/** Menus, and then buttons. Until the rows `fit`, the last buttons move into a menu, so that none is lost. */
export function controlRows(
  { buttons = [], menus = [] }: Reply,
  fit: (rows: Row[]) => boolean,
  server?: string,
): Row[] {
  for (let shown = buttons.length; ; shown--) {
    const idFor = idMaker(server);
    const moved = buttons.slice(shown).map((button) => ({ label: button.label, value: encodeInvocation(button) }));
    const rows = [
      ...menus.flatMap((menu) => menuRows(menu, idFor)),
      ...inGroupsOf(BUTTONS_IN_ROW, buttons.slice(0, shown)).map((group) =>
        row(...group.map((button) => toButton(button, idFor))),
      ),
      ...choiceRows('More', [...new Map(moved.map((choice) => [choice.value, choice])).values()], MORE_BUTTONS, idFor),
    ];
    if (shown === 0 || fit(rows)) return rows;
  }
}

function row(...components: APIComponentInMessageActionRow[]): Row {
  return { type: ComponentType.ActionRow, components };
}

function toButton(button: Button, idFor: IdFor): APIButtonComponent {
  return {
    type: ComponentType.Button,
    style: button.style ? STYLES[button.style] : ButtonStyle.Secondary,
    label: shorten(button.label, LONGEST_LABEL),
    custom_id: idFor(encodeInvocation(button)),
  };
}

function menuRows(menu: Menu, idFor: IdFor): Row[] {
  if (menu.choices !== 'people') return choiceRows(menu.prompt, menu.choices, encodeMenu(menu), idFor);
  const placeholder = shorten(menu.prompt, LONGEST_PROMPT);
  return [row({ type: ComponentType.UserSelect, custom_id: idFor(encodeMenu(menu)), placeholder })];
}

/** A long menu becomes several, each of which says which stretch it holds. */
function choiceRows(prompt: string, choices: Choice[], key: string, idFor: IdFor): Row[] {
  return inGroupsOf(MOST_CHOICES, choices).map((group, i) => {
    const before = i * MOST_CHOICES;
    const stretch = choices.length > MOST_CHOICES ? ` (${before + 1}–${before + group.length})` : '';
    return row({
      type: ComponentType.StringSelect,
      custom_id: idFor(key),
      placeholder: shorten(prompt, LONGEST_PROMPT - stretch.length) + stretch,
      options: group.map(toOption),
    });
  });
}

function toOption(choice: Choice): APISelectMenuOption {
  return { ...fitChoice(choice, LONGEST_CHOICE), value: packKey(choice.value, LONGEST_CHOICE) };
}
