// Slack's blocks as their reader would find them.

function written(element) {
  if (element.type === 'date') return `<!date^${element.timestamp}^${element.format}|${element.fallback}>`;
  if (element.type === 'usergroup') return `<!subteam^${element.usergroup_id}>`;
  return element.text ?? (element.type === 'user' ? `<@${element.user_id}>` : element.url);
}

function textOf({ type, text, elements }) {
  if (type === 'rich_text') return elements.map((part) => part.elements.map(written).join(''));
  if (type === 'context') return elements.map(written);
  return type === 'section' ? [text.text] : [];
}

/** The mentions and links that Slack would act on, in the blocks and in the notification's text. */
function liveMarkup(blocks, summary) {
  const elements = blocks
    .filter(({ type }) => type === 'rich_text')
    .flatMap((block) => block.elements.flatMap((part) => part.elements));
  const inSummary = summary.match(/<|@(?:everyone|here|channel)|https?:\/\//g) ?? [];
  return [...elements.filter(({ type }) => type === 'user' || type === 'link').map(written), ...inSummary];
}

export function readMessage({ blocks, text: summary = '' }) {
  const controls = blocks.filter(({ type }) => type === 'actions').flatMap(({ elements }) => elements);
  const buttons = controls
    .filter(({ type }) => type === 'button')
    .map(({ text, value, action_id, style }) => ({
      label: text.text,
      key: value,
      action_id,
      style: style === 'primary' ? 'main' : style,
    }));
  const menus = controls
    .filter(({ type }) => type !== 'button')
    .map(({ placeholder, action_id, options }) => ({
      prompt: placeholder.text,
      key: action_id,
      choices: options?.map(({ text, value }) => ({ label: text.text, value })) ?? 'people',
    }));
  return { text: blocks.flatMap(textOf).join('\n'), buttons, menus, live: liveMarkup(blocks, summary) };
}

export function readModal(view) {
  const inputs = view.blocks.filter(({ type }) => type === 'input');
  const byName = (read) => Object.fromEntries(inputs.map(({ block_id, element }) => [block_id, read(element)]));
  const valuesOf = (options) => options?.map(({ value }) => value);
  return {
    view,
    inputs,
    statement: readMessage(view).text,
    fields: inputs.map(({ block_id }) => block_id),
    initial: byName(({ options, initial_value, initial_option, initial_options }) =>
      options ? valuesOf(initial_options ?? (initial_option ? [initial_option] : [])) : initial_value,
    ),
    choices: byName(({ options }) => valuesOf(options)),
  };
}
