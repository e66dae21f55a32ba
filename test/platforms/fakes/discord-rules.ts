// Discord's documented limits. Each function gives the rules that its argument breaks.
import { distinct, must, sized } from './platform.js';

const MiB = 2 ** 20;
const SUBCOMMAND = 1;

export function commandFaults(commands) {
  return [
    ...sized('the command list', commands, 1, 100),
    ...distinct(
      'command names',
      commands.map(({ name }) => name),
    ),
    ...commands.flatMap((command) => [
      ...optionFaults(command, 0),
      ...must(characters(command) <= 8000, `${command.name} is over 8000 characters`),
    ]),
  ];
}

function characters({ name, description = '', value = '', options = [], choices = [] }) {
  return [...options, ...choices].reduce((sum, part) => sum + characters(part), (name + description + value).length);
}

function optionFaults({ name, description, options = [], choices = [], autocomplete }, depth) {
  const subcommands = options.filter(({ type }) => type === SUBCOMMAND).length;
  return [
    ...must(/^[-_a-z0-9]{1,32}$/.test(name), `${name} is not a valid name`),
    ...sized(`the description of ${name}`, description, 1, 100),
    ...sized(`the options of ${name}`, options, 0, 25),
    ...sized(`the choices of ${name}`, choices, 0, 25),
    ...choices.flatMap((choice) => [
      ...sized('a choice', choice.name, 1, 100),
      ...sized('its value', choice.value, 1, 100),
    ]),
    ...distinct(
      `the options of ${name}`,
      options.map((option) => option.name),
    ),
    ...must(!autocomplete || choices.length === 0, `${name} has both choices and autocomplete`),
    ...must(subcommands === 0 || (subcommands === options.length && depth === 0), `${name} nests wrongly`),
    ...must(
      options.every(({ required }, i) => !required || i === 0 || options[i - 1].required),
      `${name} has a required option after an optional one`,
    ),
    ...options.flatMap((option) => optionFaults(option, depth + 1)),
  ];
}

export function messageFaults({ content, components = [], allowed_mentions, attachments = [] }, files, fileLimit) {
  const buttons = components.flatMap((row) => row.components);
  return [
    ...sized('content', content, files.length > 0 ? 0 : 1, 2000),
    ...must(allowed_mentions?.parse?.length === 0, 'a message may ping people'),
    ...sized('the rows', components, 0, 5),
    ...components.flatMap((row) => sized('a row', row.components, 1, 5)),
    ...buttons.flatMap(({ label, custom_id }) => [
      ...sized('a label', label, 1, 80),
      ...sized('a custom_id', custom_id, 1, 100),
    ]),
    ...distinct(
      'custom_ids',
      buttons.map(({ custom_id }) => custom_id),
    ),
    ...sized('the files', files, 0, 10),
    ...files.flatMap(({ name, bytes }) => sized(name, bytes, 0, fileLimit)),
    ...must(files.reduce((sum, { bytes }) => sum + bytes.length, 0) <= 25 * MiB, 'the request is over 25 MiB'),
    ...attachments.flatMap(({ description }) => sized('a file’s description', description, 0, 1024)),
  ];
}

export function modalFaults({ custom_id, title, components }) {
  return [
    ...sized('a modal’s custom_id', custom_id, 1, 100),
    ...sized('a modal’s title', title, 1, 45),
    ...sized('a modal', components, 1, 5),
    ...distinct(
      'field ids',
      components.map(({ component }) => component?.custom_id),
    ),
    ...components.flatMap(({ type, label, description, component }) => [
      ...must(type === 18 && [4, 19].includes(component.type), 'a field must be an input inside a Label'),
      ...sized('a field’s label', label, 1, 45),
      ...sized('a field’s description', description, description === undefined ? 0 : 1, 100),
      ...must(!component.disabled && (component.max_length ?? 0) <= 4000, 'a field is disabled or too long'),
    ]),
  ];
}

export function suggestionFaults({ choices }) {
  return [
    ...sized('the suggestions', choices, 0, 25),
    ...choices.flatMap(({ name, value }) => [
      ...sized('a suggestion', name, 1, 100),
      ...sized('its value', value, 1, 100),
    ]),
  ];
}

/** The mentions, links and marks that Discord would act on, apart from bold headlines, commands and times. */
export function liveMarkup(content) {
  const outsideCode = content
    .replace(/\\./g, '')
    .replace(/```\n[\s\S]*?```|`\/[^`]*`|<t:\d+:[FR]>|^\*\*(?=.*\*\*$)|\*\*$/gm, '');
  return outsideCode.match(/@everyone|@here|<[@#]|https?:\/\/|discord\.gg|\]\(|[`*_~]|\|\||^(?:#+|-#|>) /gm) ?? [];
}
