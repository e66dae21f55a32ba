// The Home tab: a student's assignments and, for staff, the course's.
import type { HomeView, KnownBlock, View } from '@slack/web-api';
import type { Request } from '../../chat/request.js';
import type { Router } from '../../chat/router.js';
import { text } from '../../reply/blocks.js';
import { type Dialect, fitBlocks } from '../../reply/render.js';
import type { Reply } from '../../reply/reply.js';
import { LONGEST_TEXT, render } from './messages.js';
import { plain } from './rich-text.js';

export const HOME_ID = 'home';
const STUDENT_PAGE = 'hw list';
const STAFF_PAGE = 'assignment list';
const LONGEST_LABEL = 75;
const ROOM_FOR_NOTE = 100;
const PAGE_KEPT_MS = 6 * 3_600_000;

/** `request` is for any command, and only says who is looking. */
export async function frontPage(router: Router, request: Request, dialect: Dialect): Promise<HomeView> {
  // Looking at the tab does not count against the user's commands a minute.
  const can = { ...request.can, share: false };
  const part = async (command: string): Promise<KnownBlock[]> => {
    const { error, reply } = await router.handle({ ...request, can, input: { command, options: {} } }).outcome;
    // A refusal of the student's page is shown, since it has the button that enrols them.
    if (error === 'denied' && command === STAFF_PAGE) return [];
    return [{ type: 'divider' }, ...render(withoutFiles(reply, command, dialect), { dialect }).blocks];
  };
  const parts = await Promise.all([STAFF_PAGE, STUDENT_PAGE].map(part));
  return homeView(parts.flat(), 'Refresh');
}

/** Merely looking must not send anyone a file, so a page that is too long names its command instead. */
function withoutFiles(reply: Reply, command: string, dialect: Dialect): Reply {
  const { blocks, cut } = fitBlocks(reply.blocks, { dialect, total: LONGEST_TEXT - ROOM_FOR_NOTE });
  return { ...reply, files: [], blocks: cut ? [...blocks, text('For the rest, use ', { command })] : blocks };
}

/** A reply to one of the tab's own buttons takes its place, under a button that leads back. */
export function innerPage(blocks: KnownBlock[]): HomeView {
  return { ...homeView(blocks, 'Home'), private_metadata: `${Date.now()}` };
}

/** Whether the tab shows such a reply, from lately. A student who left it to work on a problem comes back to that. */
export function isInUse(view: View | undefined): boolean {
  return Math.abs(Date.now() - Number(view?.private_metadata || 0)) < PAGE_KEPT_MS;
}

export function homeView(blocks: KnownBlock[], label: string): HomeView {
  const button = { type: 'button', action_id: HOME_ID, text: plain(label, LONGEST_LABEL) } as const;
  return { type: 'home', blocks: [{ type: 'actions', elements: [button] }, ...blocks] };
}
