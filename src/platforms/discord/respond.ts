import { type BaseMessageOptions, MessageFlags } from 'discord.js';
import type { Request } from '../../chat/request.js';
import type { Router } from '../../chat/router.js';
import { ifReadyWithin } from '../../chat/timing.js';
import { text } from '../../reply/blocks.js';
import type { Reply } from '../../reply/reply.js';
import { INCOMPLETE_FORM, mayShowProgress } from '../connection.js';
import { toMessage, toModal } from './messages.js';
import type { Answerable } from './requests.js';

const REPLY_DIRECTLY_MS = 1000;
/** A first response must arrive whole within three seconds, which a larger upload might not. */
const REPLY_DIRECTLY_BYTES = 256 * 1024;
const EDIT_EVERY_MS = 3000;
/** The interaction is spent or unknown, so a second try would fail the same way. */
const TOKEN_ERRORS = [10_062, 40_060, 10_015, 50_027, 40_094];

/** Replies directly if the answer is quick, and otherwise defers, shows progress and edits. */
export async function respond(router: Router, interaction: Answerable, request: Request): Promise<void> {
  let edits: Promise<unknown> = Promise.resolve();
  let nextEditAt = 0;
  const onProgress = (status: string): void => {
    if (!interaction.deferred || Date.now() < nextEditAt || !mayShowProgress()) return;
    nextEditAt = Date.now() + EDIT_EVERY_MS;
    edits = edits
      .then(() => interaction.editReply(toMessage({ blocks: [text(`Working: ${status}…`)] })))
      .catch(() => {});
  };
  const handling = router.handle({ ...request, onProgress });
  const early = await ifReadyWithin(REPLY_DIRECTLY_MS, handling.outcome);
  if (early?.form && !interaction.isModalSubmit()) {
    const modal = toModal(early.form);
    if (modal) return void (await interaction.showModal(modal));
  }
  const direct = early !== undefined && uploadSize(early.reply) <= REPLY_DIRECTLY_BYTES;
  if (!direct) await interaction.deferReply({ flags: handling.isPublic ? undefined : MessageFlags.Ephemeral });

  const { reply: result, error, form } = await handling.outcome;
  nextEditAt = Number.POSITIVE_INFINITY;
  await edits;
  const blocks = interaction.isModalSubmit() ? [text(INCOMPLETE_FORM)] : result.blocks;
  const reply = form ? { blocks, buttons: [{ ...form, label: 'Open the form' }] } : result;
  const flags = handling.isPublic && !error ? undefined : MessageFlags.Ephemeral;
  const send = (post: (body: BaseMessageOptions) => Promise<unknown>): Promise<void> =>
    sendWithFallback(reply, interaction.attachmentSizeLimit, post);
  if (direct) await send((body) => interaction.reply({ ...body, flags }));
  else if (handling.isPublic && error) {
    // A public placeholder cannot turn private, and errors are private.
    await interaction.editReply({ content: 'No result. The reason was sent privately.' });
    await send((body) => interaction.followUp({ ...body, flags }));
  } else await send((body) => interaction.editReply(body));
  if (reply.announcement) await announce(interaction, reply.announcement);
}

function uploadSize({ files = [] }: Reply): number {
  return files.reduce((sum, { bytes }) => sum + bytes.length, 0);
}

async function announce(interaction: Answerable, announcement: Reply): Promise<void> {
  try {
    await interaction.followUp(toMessage(announcement));
  } catch (error) {
    if (isSpent(error)) throw error;
    const content = 'Discord refused the announcement. Tell the class to use `/hw list`.';
    await interaction.followUp({ content, flags: MessageFlags.Ephemeral });
  }
}

/** If Discord refuses the message, tries it without its files, and then as one short line. */
async function sendWithFallback(
  reply: Reply,
  fileBytes: number | undefined,
  post: (body: BaseMessageOptions) => Promise<unknown>,
): Promise<void> {
  const whole = toMessage(reply, true, fileBytes);
  const last = { content: 'Discord refused my reply. The command itself ran: for homework, see `/hw score`.' };
  for (const body of [whole, ...(whole.files?.length ? [toMessage(reply, false)] : []), last]) {
    try {
      return void (await post(body));
    } catch (error) {
      if (body === last || isSpent(error)) throw error;
    }
  }
}

function isSpent(error: unknown): boolean {
  return TOKEN_ERRORS.includes(Object(error).code);
}
