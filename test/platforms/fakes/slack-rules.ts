// Slack's documented limits. Each function gives the rules that its argument breaks.
import { distinct, must, sized } from './platform.js';

function plainFaults(what, element, most) {
  return [
    ...must(element?.type === 'plain_text', `${what} must be plain text`),
    ...sized(what, element?.text, 1, most),
  ];
}

function blockFaults({ type, text, elements, block_id, label, hint, element }, inModal) {
  if (type === 'section')
    return [
      ...sized('a section', text.text, 1, 3000),
      ...must(text.type !== 'mrkdwn' || text.verbatim, 'mrkdwn must be verbatim'),
    ];
  if (type === 'actions')
    return [
      ...sized('an actions block', elements, 1, 25),
      ...distinct(
        'action ids',
        elements.map(({ action_id }) => action_id),
      ),
      ...elements.flatMap((button) => [
        ...plainFaults('a button', button.text, 75),
        ...sized('a button’s value', button.value, 1, 2000),
        ...sized('an action id', button.action_id, 1, 255),
      ]),
    ];
  if (type !== 'input' || !inModal) return [`a ${type} block is out of place`];
  return [
    ...sized('a block id', block_id, 1, 255),
    ...plainFaults('a label', label, 2000),
    ...(hint ? plainFaults('a hint', hint, 2000) : []),
    ...must((element.max_length ?? 0) <= 3000 && (element.max_files ?? 1) <= 10, 'an input allows too much'),
  ];
}

export function messageFaults({ text, blocks = [] }) {
  return [
    ...sized('text', text, 1, 4000),
    ...sized('the blocks', blocks, 0, 50),
    ...blocks.flatMap((block) => blockFaults(block, false)),
  ];
}

export function viewFaults(view) {
  const inputs = view.blocks.filter(({ type }) => type === 'input');
  return [
    ...plainFaults('a title', view.title, 24),
    ...(view.submit || inputs.length > 0 ? plainFaults('submit', view.submit, 24) : []),
    ...(view.close ? plainFaults('close', view.close, 24) : []),
    ...sized('private_metadata', view.private_metadata, 0, 3000),
    ...sized('a view’s blocks', view.blocks, 1, 100),
    ...sized('a view', Buffer.from(JSON.stringify(view)), 1, 250_000),
    ...distinct(
      'block ids',
      inputs.map(({ block_id }) => block_id),
    ),
    ...view.blocks.flatMap((block) => blockFaults(block, true)),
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
  ];
}

/** The mentions, links and marks that Slack would act on, apart from bold headlines, commands and times. */
export function liveMarkup(text) {
  const pings = text.replace(/<!date\^[^<>]*>/g, '').match(/<|@(?:everyone|here|channel)|https?:\/\//g) ?? [];
  const outsideCode = text.replace(/```[\s\S]*?```|`\/[^`]*`|<!date\^[^<>]*>|^\*[^*\n]*\*$/gm, '');
  return [...pings, ...(outsideCode.match(/`|(?<!\w)[*_~]\S/g) ?? [])];
}
