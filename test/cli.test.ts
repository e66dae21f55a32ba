import { spawnSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { assignmentFile, NOW, SELECT, scratchFolder } from './support/course.js';

const cwd = scratchFolder();
const program = fileURLToPath(new URL('../dist/bin/witness.js', import.meta.url));

/** With an empty environment, so that no real token can be picked up. */
function witness(args, input = '') {
  return spawnSync(process.execPath, [program, ...args], { cwd, input, env: {}, encoding: 'utf8' });
}

it('run answers one command, and exits with 1 if it is refused', () => {
  const answered = witness(['run', '/matching K4', '--json', '--out', 'pictures']);
  expect([answered.status, JSON.parse(answered.stdout)]).toMatchObject([
    0,
    { ok: true, data: { size: 2 }, files: [join('pictures', 'graph.png')] },
  ]);
  expect(witness(['run', '/grades', '--as', 'student1'])).toMatchObject({
    status: 1,
    stdout: 'Only course staff can do that.\n',
  });
  expect(existsSync(join(cwd, 'witness.db'))).toBe(false);
});

it('batch gives a result for each line, bad ones too, and its work survives in a backup', () => {
  writeFileSync(join(cwd, 'hw1.yaml'), assignmentFile([SELECT]));
  const requests = [
    { text: '/assignment upload file:hw1.yaml' },
    { text: '/assignment publish hw1' },
    { text: '/hw submit hw1 1 12', as: 'student1', now: NOW },
    { text: '/matching', file: 'absent' },
    { text: '/grades', user: 'student1' },
  ];
  const { stdout, status } = witness(
    ['batch', '--db', 'course.db'],
    `${requests.map((request) => JSON.stringify(request)).join('\n')}\nnot json\n`,
  );
  expect([
    status,
    ...stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line).error),
  ]).toEqual([0, undefined, undefined, undefined, 'input', 'input', 'input']);

  expect(witness(['backup', 'copy.db', '--db', 'course.db']).status).toBe(0);
  expect(witness(['backup', 'copy.db', '--db', 'course.db'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('already exists'),
  });
  expect(
    JSON.parse(witness(['run', '/hw score hw1', '--as', 'student1', '--db', 'copy.db', '--json']).stdout).data.score,
  ).toBe(10);
});

it('in the chat, buttons are pressed by number, and /at moves the clock', () => {
  const lines = [
    '/as student1',
    '/notify on',
    '/hw show primality 1',
    '1',
    '1 base: 1',
    '99',
    '/at 14 days',
    '/at someday',
  ];
  const { stdout } = witness(
    [],
    [...lines, '/at 2099-01-01 10:00', '/hw submit primality 1 2', '/at now', ''].join('\n'),
  );
  const expected = [
    /1 \[Answer\]/,
    /“value” is missing/,
    /no button 99/,
    /To student1:.*due soon/,
    /someday/,
    /It is Thu 1 Jan 2099, 10:00/,
    /too late to count/,
  ];
  expect(stdout).toMatch(new RegExp(expected.map(({ source }) => `(?:${source})`).join('.*'), 's'));
});

it('with no tokens it opens a chat, with the examples ready', () => {
  const { stdout, status } = witness([], '/as student1\nhw list\n/hw show primality 1\n/grades\n');
  expect([status, stdout]).toEqual([
    0,
    expect.stringMatching(/Try:[\s\S]*You are student1[\s\S]*Fermat witness[\s\S]*Only course staff/),
  ]);
});
