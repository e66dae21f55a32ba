// A notice is checked, and its words chosen, just before it is sent. So none is stale.

import type { Reply } from '../../reply/reply.js';
import type { StoredAssignment } from '../../store/assignments.js';
import type { News, StoredDelivery } from '../../store/deliveries.js';
import type { Store } from '../../store/store.js';
import type { Student } from '../../store/students.js';
import { notifyButton } from './buttons.js';

/** What to send, or when to look again. Undefined cancels it. A post with `until` is worded afresh at that time. */
export type Wording = (Reply & { until?: number }) | { later: number } | undefined;

/** What a notice's words may depend on. */
export interface Occasion {
  store: Store;
  assignment: StoredAssignment;
  now: number;
  /** Who reads it, unless it is for a channel. */
  account?: string | null;
  student?: Student;
}

interface NoticeKind<Type extends News['type']> {
  /** Students and staff get only the notices that they have asked for, but `anyone` gets theirs unasked. */
  audience: 'channel' | 'student' | 'staff' | 'anyone';
  word(news: News & { type: Type }, occasion: Occasion): Wording;
}

export type Notices = { [Type in News['type']]: NoticeKind<Type> };

export function wordNotice(store: Store, kinds: Notices, notice: StoredDelivery, now: number): Wording {
  const { course, account, channel, payload: news } = notice;
  const { audience, word } = kinds[news.type] as NoticeKind<News['type']>;
  const assignment = store.assignments.byKey(notice.assignment);
  if (!account) return (channel ?? assignment.channel) === null ? undefined : word(news, { store, assignment, now });

  const { wants, closed } = store.contacts.of(course, account);
  if (closed || (audience !== 'anyone' && wants !== audience)) return undefined;
  const student = store.students.byAccount(course, account);
  // A link may have been corrected since, and the news is then someone else's.
  if (notice.student && notice.student !== student?.id) return undefined;
  const wording = word(news, { store, assignment, now, account, student });
  if (!wording || 'later' in wording) return wording;
  return { ...wording, buttons: [...(wording.buttons ?? []), notifyButton(wants === null)] };
}
