import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { afterAll, describe, expect, test } from 'vitest';
import { loadSettings } from '../../src/cli/settings.js';
import { readAssignment } from '../../src/course/assignments/file/read.js';
import { readMatrix } from '../../src/notation/algebra/matrix.js';
import { decodeText } from '../../src/notation/text/decode.js';
import { graphIn, laidOutAgain, listIn, refusalOf, savedAgain, spellings } from './support.js';

describe('text', () => {
  test.each(savedAgain('Zoë – “São Paulo” €\nŠárka\n'))('in %s', (_, bytes) => {
    expect(decodeText(bytes)).toBe('Zoë – “São Paulo” €\nŠárka\n');
  });

  test.each([
    ['a PDF', Buffer.from('%PDF-1.7')],
    ['Office document', Buffer.from('PK\x03\x04')],
    ['encoding', iconv.encode('Иванов', 'windows-1251')],
    ['encoding', iconv.encode('José', 'macroman')],
    ['encoding', Buffer.concat([Buffer.from('José,'), iconv.encode('Zoë', 'windows-1252')])],
  ])('is refused, naming %s', (cause, bytes) => expect(refusalOf(() => decodeText(bytes))).toContain(cause));
});

test.each(laidOutAgain([['Score'], ['9'], ['-4'], ['7.5']]))('a list: %s', (_, text) => {
  const lists = new Set(savedAgain(text).map(([, bytes]) => listIn(decodeText(bytes))));
  expect([...lists]).toEqual(['9 -4 7.5']);
});

test.each(
  laidOutAgain([
    ['Source', 'Target', 'Weight'],
    ['São Paulo', 'Zürich', '1'],
    ['Zürich', 'Saint-Denis', '2.5'],
  ]),
)('a graph: %s', (_, text) => {
  const graphs = new Set(savedAgain(text).map(([, bytes]) => graphIn(decodeText(bytes))));
  expect([...graphs]).toEqual(['Saint-Denis~Zürich São Paulo~Zürich']);
});

describe('an assignment', () => {
  const YAML = `id: hw1
title: Première
timezone: Europe/Paris
due: 2027-01-17 23:59
late: { penalty: 10%, per: day, until: 2027-01-20 }
problems:
  - kind: pratt
    points: 7.5
    trustBelow: 20
    given: { n: "2305843009213693951" }
`;
  const read = (text) => readAssignment(Buffer.from(text)).assignment;
  const expected = read(YAML);
  const givenOf = (problem) =>
    read(`id: a\ndue: 2027-01-17T12:00Z\nproblems:\n  - points: 1\n    ${problem}`).problems[0].given;

  test.each(savedAgain(YAML))('in %s', (_, bytes) => expect(readAssignment(bytes).assignment).toEqual(expected));

  test.each([
    ['keys in upper case', YAML.replace(/\b[a-z]+(?=:)/gi, (key) => key.toUpperCase())],
    ['keys in snake case', YAML.replace('trustBelow', 'trust_below')],
    ['an unquoted big integer', YAML.replaceAll('"', '')],
    ['curly quotes', YAML.replace(/"(\d+)"/, '“$1”')],
    ['a dash as the bullet', YAML.replace('- kind', '– kind')],
    ['tabs', YAML.replace(/^ {2}/gm, '\t')],
    ['non-breaking spaces', YAML.replaceAll(' ', '\u00A0')],
    ['a fence, a comment and empty lines', `\`\`\`yaml\n# Week 1\n${YAML.replaceAll('\n', '\n\n')}\`\`\`\n`],
    [
      'other spellings',
      YAML.replace('7.5', '7,5').replace('2027-01-17 23:59', 'Jan 17, 2027 11:59 PM').replace('10%', '0.1'),
    ],
    [
      'JSON',
      `{"id":"hw1","title":"Première","timezone":"Europe/Paris","opens":null,"due":"2027-01-17 23:59",
	"late":{"penalty":"10%","until":"2027-01-20"},
	"problems":[{"kind":"pratt","points":7.5,"trustBelow":20,"given":{"n":2305843009213693951}}]}`,
    ],
  ])('with %s', (_, text) => expect(read(text)).toEqual(expected));

  test('keeps the meaning of YAML lists', () => {
    const { a, b, c } = givenOf('kind: freivalds\n    given: { a: &m [[1, 2], [3, 4]], b: *m, c: [1 2, 3 4] }');
    expect([b, c].map(readMatrix)).toEqual([a, a].map(readMatrix));
    const { graph } = givenOf('kind: matching\n    given: { graph: [["a-1", "b-1"], ["b-1", "c, d"]] }');
    expect(graphIn(graph)).toBe('a-1~b-1 b-1~c, d');
    expect(refusalOf(() => givenOf('kind: select\n    given: { k: 1, list: [1,000, 2] }'))).toContain('ambiguous');
  });

  test.each([
    ['title', 'titel', /Line 2: .*Did you mean title\?/],
    ['pratt', 'prat', /Line 7, kind: .*Did you mean pratt\?/],
    ['2027-01-17', '03/04/2027', /Line 4, due: .*ambiguous/],
    ['"2305843009213693951"', '1,093', /Line 10: .*quotes/],
    ['{ n: "2305843009213693951" }', '{ n:1093 }', /Line 10: .*space/],
    ['title: Première', 'ID: hw2', /Line 2: id is given twice/],
    ['10%', '10', /Line 5, penalty: .*percent/],
    ['Première', 'One: two', /Line 2: .*quotes/],
  ])('with %s as %s is refused', (right, wrong, message) => {
    expect(refusalOf(() => read(YAML.replace(right, wrong)))).toMatch(message);
  });
});

describe('.env', () => {
  const folder = mkdtempSync(join(tmpdir(), 'witness-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  function load(content, environment = {}) {
    writeFileSync(join(folder, '.env'), content);
    return loadSettings(environment, join(folder, '.env'));
  }

  test.each(savedAgain('WITNESS_DB=été.db\n\n# a comment\nDISCORD_TOKEN=abc\n'))('in %s', (_, bytes) => {
    expect(load(bytes)).toMatchObject({ database: 'été.db', discord: { token: 'abc' } });
  });

  test.each([
    ...[
      'discord_token = abc',
      'export DISCORD_TOKEN="abc" # the bot',
      'DISCORD_TOKEN=“abc”',
      "set DISCORD_TOKEN='Bot abc'",
    ],
    ...['$env:DISCORD_TOKEN = "abc"', 'DISCORD_TOKEN=abc\u200B\nDISCORD_CLIENT_ID=1\nOTHER=x'],
  ])('%j', (text) => expect(load(text).discord.token).toBe('abc'));

  test('yields to the environment', () => {
    expect(load('WITNESS_DB=a', { WITNESS_DB: 'b' }).database).toBe('b');
  });

  test.each(
    spellings({
      'Did you mean DISCORD_TOKEN': ['DISCORD_TOKN=secret', 'DISCORD_BOT_TOKEN=secret'],
      'line 1': ['DISCORD_TOKEN: secret'],
      'xoxb-': ['SLACK_BOT_TOKEN=secret'],
    }),
  )('%j is refused without its value: %s', (text, cause) => {
    const message = refusalOf(() => load(text));
    expect(message).toContain(cause);
    expect(message).not.toContain('secret');
  });
});
