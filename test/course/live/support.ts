export const HERDS =
  'kind: custom, points: 10, text: Zebras come in 3 herds of 4., solution: A dozen., hint: Multiply., answer: { value: 12, mistakes: [{ value: 7, says: That is the sum. }] }';
export const CHOICE =
  'kind: custom, points: 4, title: Walrus, text: Walruses ask which never errs., answer: { options: [Freivalds, Quickselect, Karger], value: 2 }';
export const OWN =
  "kind: custom, points: 6, let: { n: 'random(100, 900)' }, text: Name a number above <<n>>., answer: { value: n + 1, check: answer > n }";

export function deckFile(problems = [HERDS, CHOICE], extra = 'participation: 50%') {
  return `id: lec\ntitle: Lecture 1\ntimezone: UTC\nlive: true\n${extra}\nproblems:\n${problems.map((problem) => `  - { ${problem} }\n`).join('')}`;
}

/** Each student's answer to the open question. */
export async function vote({ ok }, answers, options = {}) {
  for (const [as, answer] of Object.entries(answers)) await ok(`/live answer ${answer}`, { as, ...options });
}

/** Some seconds after the tests' usual time. */
export const after = (seconds) => ({
  now: new Date(Date.parse('2027-01-12T10:00:00Z') + 1000 * seconds).toISOString(),
});
