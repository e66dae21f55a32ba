// Slack's documented limits. Each function gives the rules that its argument breaks.
import { distinct, must, sized } from './platform.js';

function plainFaults(what, element, most) {
  return [
    ...must(element?.type === 'plain_text', `${what} must be plain text`),
    ...sized(what, element?.text, 1, most),
  ];
}

const BLOCK_FAULTS = {
  divider: () => [],
  image: ({ alt_text, slack_file }) => [
    ...sized('alt text', alt_text, 1, 2000),
    ...must(/^F\w{8,}$/.test(slack_file.id), 'a bad file id'),
  ],
  section: ({ text, expand }) => [...plainFaults('a section', text, 3000), ...must(expand, 'a section may fold')],
  context: ({ elements }) => [
    ...sized('a context block', elements, 1, 10),
    ...elements.flatMap((element) => plainFaults('its text', element, 3000)),
  ],
  rich_text: ({ elements }) => [
    ...must(elements.length > 0 && elements.every((part) => part.elements.length > 0), 'empty rich text'),
    ...elements.flatMap((part) => part.elements).flatMap(richFaults),
  ],
  actions: ({ elements }) => [
    ...sized('an actions block', elements, 1, 25),
    ...distinct(
      'action ids',
      elements.map(({ action_id }) => action_id),
    ),
    ...elements.flatMap(elementFaults),
  ],
  input: ({ block_id, label, hint, element }) => [
    ...sized('a block id', block_id, 1, 255),
    ...plainFaults('a label', label, 2000),
    ...(hint ? plainFaults('a hint', hint, 2000) : []),
    ...elementFaults(element),
  ],
};

function richFaults({ type, text, user_id, usergroup_id }) {
  if (type === 'text') return must(text.length > 0, 'an empty text element');
  if (type === 'usergroup') return must(/^S\w+$/.test(usergroup_id), `${usergroup_id} is no group`);
  if (type === 'user') return must(/^[UW]\w+$/.test(user_id), `${user_id} is no user`);
  return must(type === 'link' || type === 'date', `a ${type} element may ping people`);
}

const MOST_OPTIONS = { static_select: 100, radio_buttons: 10, checkboxes: 10 };

function elementFaults(element) {
  const { type, action_id, text, value, placeholder, initial_value, max_length = 0, max_files = 1 } = element;
  return [
    ...sized('an action id', action_id, 1, 255),
    ...(type === 'button' ? [...plainFaults('a button', text, 75), ...sized('its value', value, 0, 2000)] : []),
    ...(placeholder ? plainFaults('a placeholder', placeholder, 150) : []),
    ...(type in MOST_OPTIONS ? optionFaults(element, MOST_OPTIONS[type]) : []),
    ...sized('a prefill', initial_value, initial_value === undefined ? 0 : 1, 3000),
    ...must(max_length <= 3000 && max_files <= 10, 'an input allows too much'),
  ];
}

function optionFaults({ options, initial_option, initial_options }, most) {
  const initial = initial_options ?? (initial_option ? [initial_option] : []);
  const isOffered = (chosen) => options.some((option) => JSON.stringify(option) === JSON.stringify(chosen));
  return [
    ...sized('a list of options', options, 1, most),
    ...distinct(
      'the values of options',
      options.map(({ value }) => value),
    ),
    ...must(initial.every(isOffered) && initial_options?.length !== 0, 'an initial option must be one of the options'),
    ...options.flatMap(({ text, value, description }) => [
      ...plainFaults('an option', text, 75),
      ...sized('its value', value, 1, 150),
      ...(description ? plainFaults('its description', description, 75) : []),
    ]),
  ];
}

function blockFaults(blocks, inModal) {
  return blocks.flatMap((block) =>
    block.type in BLOCK_FAULTS && (inModal || block.type !== 'input')
      ? BLOCK_FAULTS[block.type](block)
      : [`a ${block.type} block is out of place`],
  );
}

export function messageFaults({ text, blocks = [] }) {
  return [...sized('text', text, 1, 4000), ...sized('the blocks', blocks, 0, 50), ...blockFaults(blocks, false)];
}

export function viewFaults(view) {
  const inputs = view.blocks.filter(({ type }) => type === 'input');
  return [
    ...(view.type === 'modal' ? plainFaults('a title', view.title, 24) : []),
    ...(view.submit || inputs.length > 0 ? plainFaults('submit', view.submit, 24) : []),
    ...(view.close ? plainFaults('close', view.close, 24) : []),
    ...sized('private_metadata', view.private_metadata, 0, 3000),
    ...sized('a view’s blocks', view.blocks, 1, 100),
    ...sized('a view', Buffer.from(JSON.stringify(view)), 1, 250_000),
    ...distinct(
      'block ids',
      inputs.map(({ block_id }) => block_id),
    ),
    ...blockFaults(view.blocks, view.type === 'modal'),
  ];
}

export function manifestFaults({ display_information: { name, description }, features, settings }) {
  const addressed = (url) =>
    must(settings.socket_mode_enabled ? !url : /^https:\/\//.test(url), 'a request address is wrong');
  return [
    ...sized('the name', name, 1, 35),
    ...sized('the description', description, 0, 140),
    ...sized('the commands', features.slash_commands, 1, 50),
    ...features.slash_commands.flatMap((command) => [
      ...sized('a command', command.command, 2, 32),
      ...sized('its description', command.description, 1, 2000),
      ...sized('its hint', command.usage_hint, 0, 1000),
      ...must(command.should_escape, 'mentions arrive as ids only with should_escape'),
      ...addressed(command.url),
    ]),
    ...must(settings.interactivity.is_enabled, 'buttons need interactivity'),
    ...addressed(settings.interactivity.request_url),
    ...must(features.app_home.messages_tab_enabled, 'direct messages need the Messages tab'),
    ...must(
      !features.app_home.home_tab_enabled || settings.event_subscriptions.bot_events.includes('app_home_opened'),
      'the Home tab needs its event',
    ),
    ...addressed(settings.event_subscriptions.request_url),
  ];
}
