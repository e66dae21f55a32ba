// The reference and the schema are generated. After changing a declaration, run `npx vitest run test/docs.test.ts -u`.

import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { expect, it } from 'vitest';
import { COMMANDS } from '../commands/index.js';
import { usage } from '../src/chat/command.js';
import { SETTING_NAMES } from '../src/cli/settings.js';
import { assignmentJsonSchema } from '../src/course/assignments/file/schema.js';
import { KINDS } from '../src/problems/index.js';
import { testBot } from './support/course.js';

const read = (path) => readFileSync(path, 'utf8');
const { bot, course, folder } = testBot();
const { ok } = course();

const INTRODUCTION = `# Commands

This page is generated from the commands' declarations. On Slack, type \`/witness prime 561\` for \`/prime 561\`.

Unnamed values come first, in order, and the last takes the rest of the line. Any option can be written \`name:value\`.
A \`file\` is an attachment on Discord, a form on Slack, and \`file:PATH\` in the terminal.
Queries answer in the channel unless you add \`private:true\`. Everything else is private.`;

const AUDIENCES = { anyone: 'For students', staff: 'For assistants and instructors', instructor: 'For instructors' };

function entry(command) {
  const options = Object.entries(command.options).filter(([name]) => name !== 'private');
  const lines = options.map(
    ([name, { description, choices }]) => `- \`${name}\`: ${description}${choices ? ` (${choices.join(', ')})` : ''}`,
  );
  return [`### \`/${usage(command)}\``, `${command.description}. Example: \`/${command.example}\``, lines.join('\n')]
    .filter(Boolean)
    .join('\n\n');
}

it('the command reference is current', async () => {
  const audience = (command) => ('run' in command ? 'Queries' : AUDIENCES[command.access]);
  const sections = [...new Set(COMMANDS.map(audience))].flatMap((title) => [
    `## ${title}`,
    ...COMMANDS.filter((command) => audience(command) === title).map(entry),
  ]);
  await expect(`${[INTRODUCTION, ...sections].join('\n\n')}\n`).toMatchFileSnapshot('../docs/commands.md');
});

it('the assignment schema is current', async () => {
  await expect(`${JSON.stringify(assignmentJsonSchema(), null, 2)}\n`).toMatchFileSnapshot(
    '../docs/assignment.schema.json',
  );
});

it('the database’s schema is current', async () => {
  const query =
    "SELECT sql FROM sqlite_schema WHERE sql NOT NULL AND name NOT LIKE 'sqlite_%' ORDER BY type = 'view', tbl_name, type DESC, name";
  const statements = bot.store.column(query).map(readable);
  const heading = '-- The database as it is now. This file is generated from the migrations in src/store.';
  await expect(`${[heading, ...statements].join('\n\n')}\n`).toMatchFileSnapshot('../docs/schema.sql');
});

/** SQLite keeps a table as it was typed, with the columns that were added since run together at its end. */
function readable(sql) {
  const tidy = sql.replace(/^CREATE TABLE "(\w+)"/, 'CREATE TABLE $1').replaceAll('\n  ', '\n');
  if (!sql.startsWith('CREATE TABLE')) return `${tidy};`;
  const added = tidy
    .replace(/, (?=\w+ (?:INTEGER|TEXT|REAL|BLOB)|PRIMARY KEY)/g, ',\n  ')
    .replace(/^(.*?\()(?=\w)/, '$1\n  ');
  return `${added
    .replace(/^ +/gm, '  ')
    .replace(/(?<!--.*)\s*\n\s*,/g, ',')
    .replace(/\s*\)( WITHOUT ROWID)?$/, '\n)$1')};`;
}

it('the manual covers every problem kind, and .env.example every setting', () => {
  for (const { name } of KINDS) expect(read('docs/kinds.md')).toContain(`| \`${name}\` |`);
  expect(
    read('.env.example')
      .match(/^\w+(?==)/gm)
      .sort(),
  ).toEqual(SETTING_NAMES.toSorted());
});

it('the README’s exchange is real, and the manual’s assignment uploads', async () => {
  const [, line, reply] = /```text\n> (.*)\n([^`]*)\n```/.exec(read('README.md'));
  expect((await ok(line)).text).toBe(reply);
  await ok('/assignment upload', { content: /```yaml\n([^`]*)```/.exec(read('docs/assignments.md'))[1] });
});

it('the README’s way from a sheet to a published assignment works as it is written', () => {
  const [, lines] = /```text\n(\/assignment import[^`]*)```/.exec(read('README.md'));
  const input = lines.replace('examples/', `${resolve('examples')}/`);
  const { stdout } = spawnSync(process.execPath, [resolve('dist/bin/witness.js')], {
    input,
    cwd: folder,
    encoding: 'utf8',
  });
  expect(stdout).toContain('hw3 is published');
});

it('every link between pages leads somewhere', () => {
  const pages = [
    'README.md',
    ...readdirSync('docs')
      .filter((name) => name.endsWith('.md'))
      .map((name) => join('docs', name)),
  ];
  const targets = pages.flatMap((page) =>
    [
      ...read(page)
        .replace(/`.*?`/g, '')
        .matchAll(/\]\((?!https?:)([^)#]+)/g),
    ].map(([, target]) => join(dirname(page), target)),
  );
  expect(targets.filter((target) => !existsSync(target))).toEqual([]);
});
