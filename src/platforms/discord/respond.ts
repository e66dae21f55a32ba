import { type BaseMessageOptions, MessageFlags } from 'discord.js';
import type { Request } from '../../chat/request.js';
import type { Router } from '../../chat/router.js';
import { text } from '../../reply/blocks.js';
import type { Reply } from '../../reply/reply.js';
import { ifReadyWithin } from '../connection.js';
import { toMessage, toModal } from './messages.js';
import type { Answerable } from './requests.js';

const REPLY_DIRECTLY_MS = 1000;
const EDIT_EVERY_MS = 3000;
/** The interaction is spent or unknown, so a second try would fail the same way. */
const TOKEN_ERRORS = [10_062, 40_060, 10_015, 50_027, 40_094];

/** Replies directly if the answer is quick, and otherwise defers, shows progress and edits. */
export async function respond(router: Router, interaction: Answerable, request: Request): Promise<void> {
  let edits: Promise<unknown> = Promise.resolve();
  let nextEditAt = 0;
  const onProgress = (status: string): void => {
    if (!interaction.deferred || Date.now() < nextEditAt) return;
    nextEditAt = Date.now() + EDIT_EVERY_MS;
    edits = edits
      .then(() => interaction.editReply(toMessage({ blocks: [text(`Working: ${status}…`)] })))
      .catch(() => {});
  };
  const handling = router.handle({ ...request, onProgress });
  const early = await ifReadyWithin(REPLY_DIRECTLY_MS, handling.outcome);
  const modal = early?.form && !interaction.isModalSubmit() && toModal(early.form);
  if (modal && !interaction.isModalSubmit()) return void (await interaction.showModal(modal));
  if (!early) await interaction.deferReply({ flags: handling.isPublic ? undefined : MessageFlags.Ephemeral });

  const { reply: result, error, form } = await handling.outcome;
  nextEditAt = Number.POSITIVE_INFINITY;
  await edits;
  const reply = form ? { ...result, buttons: [{ ...form, label: 'Open the form' }] } : result;
  const flags = handling.isPublic && !error ? undefined : MessageFlags.Ephemeral;
  const send = (message: Reply, post: (body: BaseMessageOptions) => Promise<unknown>): Promise<void> =>
    sendWithFallback(message, interaction.attachmentSizeLimit, post);
  if (early) await send(reply, (body) => interaction.reply({ ...body, flags }));
  else if (handling.isPublic && error) {
    // A public placeholder cannot turn private, and errors are private.
    await interaction.editReply({ content: 'No result. The reason was sent privately.' });
    await send(reply, (body) => interaction.followUp({ ...body, flags }));
  } else await send(reply, (body) => interaction.editReply(body));
  if (reply.announcement) await send(reply.announcement, (body) => interaction.followUp(body));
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
      if (body === last || TOKEN_ERRORS.includes(Object(error).code)) throw error;
    }
  }
}
