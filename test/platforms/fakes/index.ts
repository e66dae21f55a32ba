import { FakeDiscord } from './discord.js';
import { FakeSlack } from './slack.js';

/** Each way of reaching the bot, by name. */
export const PLATFORMS = {
  Discord: () => new FakeDiscord(),
  'Slack Socket Mode': () => new FakeSlack('socket'),
  'Slack HTTP': () => new FakeSlack('http'),
};

export const HOUR = 3_600_000;

/** A time from now, as an assignment file takes it. */
export function fromNow(milliseconds) {
  return new Date(Date.now() + milliseconds).toISOString().slice(0, 16).replace('T', ' ');
}

/** An assignment file with one problem or several. By default it is called hw1, and is due in three days. */
export function homework(problems, title = 'Homework 1', { dueIn = 72 * HOUR, ...more } = {}) {
  const worthTen = [problems].flat().map((problem) => ({ points: 10, ...problem }));
  const fields = { id: 'hw1', title, timezone: 'UTC', due: fromNow(dueIn), attempts: 3, ...more, problems: worthTen };
  return { name: 'hw1.json', content: JSON.stringify(fields) };
}

/** A deck called lec. */
export function deck(problems, more = {}) {
  return homework(problems, 'Lecture 1', { id: 'lec', live: true, due: undefined, ...more });
}

/** Its answer is 12. */
export const SELECT = { kind: 'select', given: { list: '31, 12, 45, 27, 8', k: 2 } };

export const WRITTEN = {
  kind: 'written',
  text: 'Show that at most half of the units are Euler liars.',
  rubric: [
    { points: 4, for: 'The liars form a subgroup' },
    { points: 6, for: 'The subgroup is proper' },
  ],
};
export const PAPER = { name: 'student1.pdf', content: '%PDF-1.4\nA proof.\n%%EOF\n' };

/** Uploads and publishes, with no wait for the announcement. */
export async function publishQuietly(platform, file = homework(SELECT)) {
  const upload = await platform.attach('instructor', 'assignment upload', {}, file);
  return platform.press('instructor', await upload.button('Publish')).sees(/published/);
}

/** Uploads and publishes, and gives the announcement. */
export async function publish(platform, file = homework(SELECT)) {
  const earlier = platform.channel.length;
  await publishQuietly(platform, file);
  return platform.announced(/New assignment/, earlier);
}

export function answer(platform, user, text) {
  return platform.command(user, 'hw submit', { assignment: 'hw1', problem: '1', answer: text });
}
