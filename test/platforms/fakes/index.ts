import { FakeDiscord } from './discord.js';
import { FakeSlack } from './slack.js';

/** Each way of reaching the bot, by name. */
export const PLATFORMS = {
  Discord: () => new FakeDiscord(),
  'Slack Socket Mode': () => new FakeSlack('socket'),
  'Slack HTTP': () => new FakeSlack('http'),
};

/** An assignment file called hw1, due in a day. */
export function homework(problem, title = 'Homework 1') {
  const due = new Date(Date.now() + 86_400_000).toISOString().slice(0, 16).replace('T', ' ');
  const content = JSON.stringify({
    id: 'hw1',
    title,
    timezone: 'UTC',
    due,
    attempts: 3,
    problems: [{ points: 10, ...problem }],
  });
  return { name: 'hw1.json', content };
}

/** Its answer is 12. */
export const SELECT = { kind: 'select', given: { list: '31, 12, 45, 27, 8', k: 2 } };

/** Uploads and publishes, and gives the exchange that announced it. */
export async function publish(platform, file = homework(SELECT)) {
  const upload = await platform.attach('instructor', 'assignment upload', {}, file);
  const published = platform.press('instructor', await upload.button('Publish'));
  await published.sees(/published/);
  return published;
}

export function answer(platform, user, text) {
  return platform.command(user, 'hw submit', { assignment: 'hw1', problem: '1', answer: text });
}
