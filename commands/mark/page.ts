import { command } from '../../src/chat/command.js';
import { LIMITS } from '../../src/limits.js';
import { headline, text } from '../../src/reply/blocks.js';

export default command({
  name: 'mark page',
  description: 'Get a private link to the marking desk, a web page for marking quickly',
  example: 'mark page',
  access: 'staff',
  options: {},
  async handle(_, context) {
    const url = await context.deskLink();
    return {
      blocks: [
        headline('Your marking desk:'),
        text({ link: url }),
        text(
          `The link works once, for ${LIMITS.deskLinkMinutes} minutes. Whoever opens it marks as you, so keep it to yourself.`,
        ),
      ],
      buttons: [{ label: 'Marking status', command: 'mark status', options: {} }],
      data: { url },
    };
  },
});
