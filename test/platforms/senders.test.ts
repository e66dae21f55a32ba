// Posting, editing and removing, with the real libraries.
import { describe, expect, test } from 'vitest';
import { loadSettings } from '../../src/cli/settings.js';
import { DiscordSender } from '../../src/platforms/discord/sender.js';
import { webClient } from '../../src/platforms/slack/client.js';
import { Pictures } from '../../src/platforms/slack/pictures.js';
import { SlackSender } from '../../src/platforms/slack/sender.js';
import { text } from '../../src/reply/blocks.js';
import { plainDialect } from '../../src/reply/render.js';
import { MAY } from './fakes/discord-rest.js';
import { PLATFORMS } from './fakes/index.js';
import { slackError } from './fakes/slack-api.js';
import { watch } from './harness.js';

const QUESTION = { blocks: [text('Is 561 prime?')], buttons: [{ label: 'No', command: 'help', options: {} }] };
const TALLY = {
  blocks: [text('It is not.')],
  files: [{ name: 'tally.png', bytes: Buffer.from('PNG'), alt: 'A tally' }],
};

describe.each(['Discord', 'Slack Socket Mode'])('%s', (name) => {
  const platform = PLATFORMS[name]();
  watch(platform);

  /** A sender, a post that it has made, and a way to edit that. */
  async function asked() {
    const { discord, slack } = loadSettings(platform.environment, 'no-such-file');
    const sender = discord
      ? new DiscordSender(discord, plainDialect())
      : new SlackSender(slack, plainDialect(), new Pictures(webClient(slack.botToken, slack)));
    const channel = platform.channelId ?? platform.channelOf('UINSTRUCTOR');
    const post = { key: 'question', server: `${sender.prefix}1`, to: { channel }, reply: QUESTION, needsId: true };
    const { posted } = await sender.send(post);
    const edit = (reply) => sender.send({ ...post, posted, reply }).catch((error) => sender.explain(error, post));
    return { edit, posted, remove: () => sender.remove(channel, posted) };
  }

  test('a post’s text, buttons and picture are edited in place, and it can be removed', async () => {
    const { edit, posted, remove } = await asked();
    expect(platform.standing).toMatchObject([{ text: 'Is 561 prime?', buttons: [{ label: 'No' }], files: [] }]);
    expect(await edit(TALLY)).toMatchObject({ posted });
    expect(platform.standing).toMatchObject([{ text: 'It is not.', buttons: [], files: [{ name: 'tally.png' }] }]);
    await edit(QUESTION);
    expect(platform.standing).toMatchObject([{ buttons: [{ label: 'No' }], files: [] }]);
    await remove();
    expect(platform.standing).toEqual([]);
  });

  test('a deleted post is told apart from an outage', async () => {
    const { edit } = await asked();
    platform.fail(/PATCH|chat\.update/, { status: 503 });
    expect(await edit(QUESTION)).toMatchObject({ kind: 'passing' });
    platform.deletePost(platform.channel[0]);
    expect(await edit(QUESTION)).toMatchObject({ kind: 'deleted' });
  });

  test('where pictures are forbidden, the text goes without, and the receipt says why', async () => {
    const { edit } = await asked();
    if (name === 'Discord') platform.forbid(MAY.attach);
    else platform.fail(/getUploadURL/, slackError('file_uploads_disabled'));
    expect((await edit(TALLY)).withoutPictures).toMatch(/Attach Files|upload files/);
    expect(platform.standing).toMatchObject([{ text: expect.stringMatching(/^It is not/), files: [] }]);
  });
});
