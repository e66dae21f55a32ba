// Discord's documented limits. Each function gives the rules that its argument breaks.
import { distinct, must, sized } from './platform.js';

export const TYPE = {
  row: 1,
  button: 2,
  select: 3,
  input: 4,
  people: 5,
  text: 10,
  gallery: 12,
  file: 13,
  container: 17,
  label: 18,
  upload: 19,
  radios: 21,
  ticks: 22,
};
export const CONTAINERS = 1 << 15;
const MiB = 2 ** 20;
const SUBCOMMAND = 1;
const PRIMARY = 1;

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

function optionFaults({ name, description, options = [], choices = [], autocomplete, file_types = [] }, depth) {
  const subcommands = options.filter(({ type }) => type === SUBCOMMAND).length;
  return [
    ...must(/^[-_a-z0-9]{1,32}$/.test(name), `${name} is not a valid name`),
    ...sized(`the description of ${name}`, description, 1, 100),
    ...sized(`the options of ${name}`, options, 0, 25),
    ...sized(`the file types of ${name}`, file_types, 0, 10),
    ...must(
      file_types.every((type) => /^(?:image|video|audio|\.\w+)$/.test(type)),
      `${name} has a bad file type`,
    ),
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

/** Every component, at any depth. */
export function flattened(components = []) {
  return components.flatMap((component) => [component, ...flattened(component.components)]);
}

export function ofType(components, ...types) {
  return flattened(components).filter(({ type }) => types.includes(type));
}

export function messageFaults(message, files, fileLimit) {
  const { flags, components, allowed_mentions, attachments = [] } = message;
  const controls = ofType(components, TYPE.button, TYPE.select, TYPE.people);
  return [
    ...(flags & CONTAINERS ? containerFaults(message, files) : plainFaults(message, files)),
    ...must(allowed_mentions?.parse?.length === 0, 'a message may ping people'),
    ...ofType(components, TYPE.row).flatMap(({ components: inRow }) =>
      sized('a row', inRow, 1, inRow.every(({ type }) => type === TYPE.button) ? 5 : 1),
    ),
    ...controls.flatMap(controlFaults),
    ...distinct(
      'custom_ids',
      controls.map(({ custom_id }) => custom_id),
    ),
    ...sized(
      'the main buttons',
      controls.filter(({ style }) => style === PRIMARY),
      0,
      1,
    ),
    ...sized('the files', files, 0, 10),
    ...files.flatMap(({ name, bytes }) => sized(name, bytes, 0, fileLimit)),
    ...must(files.reduce((sum, { bytes }) => sum + bytes.length, 0) <= 25 * MiB, 'the request is over 25 MiB'),
    ...attachments.flatMap(({ description }) => sized('a file’s description', description, 0, 1024)),
  ];
}

function plainFaults({ content, components = [] }, files) {
  return [
    ...sized('content', content, files.length > 0 ? 0 : 1, 2000),
    ...sized('the rows', components, 0, 5),
    ...must(
      components.every(({ type }) => type === TYPE.row),
      'a plain message holds only rows',
    ),
  ];
}

function containerFaults({ content, embeds = [], components }, files) {
  const texts = ofType(components, TYPE.text).map((text) => text.content);
  const pictures = ofType(components, TYPE.gallery).flatMap(({ items }) => items);
  const named = [...pictures.map(({ media }) => media), ...ofType(components, TYPE.file).map(({ file }) => file)];
  const addresses = files.map(({ name }) => `attachment://${name}`);
  return [
    ...must(!content && embeds.length === 0, 'containers rule out content and embeds'),
    ...sized('the components', flattened(components), 1, 40),
    ...texts.flatMap((text) => sized('a text', text, 1, 4000)),
    ...sized('all the text', texts.join(''), 1, 4000),
    ...sized('all the text’s bytes', Buffer.from(texts.join('')), 1, 10_170),
    ...ofType(components, TYPE.gallery).flatMap(({ items }) => sized('a gallery', items, 1, 10)),
    ...pictures.flatMap(({ description }) => sized('alt text', description, 0, 1024)),
    ...distinct('file names', addresses),
    ...must(`${named.map(({ url }) => url).sort()}` === `${addresses.sort()}`, 'a file is hidden or missing'),
  ];
}

function controlFaults({ type, custom_id, label, placeholder, options }) {
  return [
    ...sized('a custom_id', custom_id, 1, 100),
    ...(type === TYPE.button ? sized('a label', label, 1, 80) : sized('a placeholder', placeholder, 0, 150)),
    ...(type === TYPE.select ? choiceFaults(options, 1, 25) : []),
  ];
}

function choiceFaults(options, least, most) {
  return [
    ...sized('a list of choices', options, least, most),
    ...distinct(
      'the values of choices',
      options.map(({ value }) => value),
    ),
    ...options.flatMap(({ label, value, description }) => [
      ...sized('a choice’s label', label, 1, 100),
      ...sized('a choice’s value', value, 1, 100),
      ...sized('a choice’s description', description, 0, 100),
    ]),
  ];
}

export function modalFaults({ custom_id, title, components }) {
  const labels = components.filter(({ type }) => type !== TYPE.text);
  return [
    ...sized('a modal’s custom_id', custom_id, 1, 100),
    ...sized('a modal’s title', title, 1, 45),
    ...sized('a modal', components, 1, 5),
    ...ofType(components, TYPE.text).flatMap(({ content }) => sized('a modal’s text', content, 1, 4000)),
    ...distinct(
      'field ids',
      labels.map(({ component }) => component?.custom_id),
    ),
    ...labels.flatMap(({ type, label, description, component }) => [
      ...must(type === TYPE.label && !component.disabled, 'a field must be enabled, and inside a Label'),
      ...sized('a field’s label', label, 1, 45),
      ...sized('a field’s description', description, description === undefined ? 0 : 1, 100),
      ...sized('a field’s id', component.custom_id, 1, 100),
      ...inputFaults(component),
    ]),
  ];
}

function inputFaults({ type, options, value, max_length = 0, max_values = 1 }) {
  if (type === TYPE.input) return [...sized('a prefill', value, 0, 4000), ...must(max_length <= 4000, 'a long field')];
  if (type === TYPE.upload) return must(max_values <= 10, 'a field takes over 10 files');
  if (type === TYPE.radios) return choiceFaults(options, 2, 10);
  if (type === TYPE.ticks) return choiceFaults(options, 1, 10);
  return type === TYPE.select ? choiceFaults(options, 1, 25) : [`a modal cannot hold a component of type ${type}`];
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
    .replace(/```\n[\s\S]*?```|`\/[^`]*`|<\/[a-z ]+:\d+>(?: `[^`]*`)?|<t:\d+:[FR]>|^\*\*(?=.*\*\*$)|\*\*$/gm, '');
  return (
    outsideCode.match(/@everyone|@here|<[@#]|https?:\/\/[^\s>]*|discord\.gg|\]\(|[`*_~]|\|\||^(?:#+|-#|>) /gm) ?? []
  );
}

export function editFaults({ isContainer, hasContent }, { flags, content, attachments }) {
  return [
    ...must(!isContainer || flags & CONTAINERS, 'a container cannot turn back into a plain message'),
    ...must(!(hasContent && flags & CONTAINERS) || content === null, 'a container must clear the old content'),
    ...must(attachments, 'an edit would keep the old files'),
  ];
}
