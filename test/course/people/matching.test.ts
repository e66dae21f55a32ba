// Students, sections and columns as staff and their LMSs spell them.
import { describe, expect, it } from 'vitest';
import { CHAT_ABILITIES } from '../../../src/chat/request.js';
import { folded } from '../../../src/notation/text/names.js';
import { assignmentFile, NOW, refused, SELECT, testBot } from '../../support/course.js';

const { bot, course } = testBot();

async function classOf(roster) {
  const classroom = course();
  await classroom.ok('/course roster', { content: roster });
  await classroom.publish(assignmentFile([SELECT]));
  return classroom;
}

describe('one rule for matching', () => {
  it.each([
    ['Élodie', 'elodie'],
    ['ΟΔΥΣΣΕΎΣ', 'οδυσσευς'],
    ['Пётр', 'ПЕТР'],
    ['Søren Łukasz Strauß', 'soren  lukasz strauss'],
    ['İpek Işık', 'ipek isik'],
    ['Nguyễn Đức', 'nguyen duc'],
    ['O’Neil', "o'neil"],
    ['Ｓ１２３', 's123'],
  ])('%s is %s', (name, typed) => expect(folded(name)).toBe(folded(typed)));

  it.each([
    ['राम', 'रमा'],
    ['かき', 'がき'],
    ['s1-23', 's12-3'],
  ])('%s is not %s', (name, other) => expect(folded(name)).not.toBe(folded(other)));

  it('finds a student however they are typed, prefers the very spelling, and asks between equals', async () => {
    const { ok, send } = await classOf(
      'Name,Student ID\nÉlodie Essai,21F001\nJosé Silva,21F002\nJose Silva,21F003\nRenée Test,21F004\nRénee Test,21F005\n',
    );
    const found = async (typed) => (await ok(`/assignment inspect hw1 student:${typed}`)).text;
    for (const typed of ['21f001', 'élodie essai', 'ELODIE ESSAI']) expect(await found(typed)).toContain('21F001');
    expect(await found('Jose Silva')).toContain('21F003');
    expect(await send('/assignment inspect hw1 student:renee test')).toMatchObject(
      refused('input', /matches 2 students/),
    );
  });

  it('keeps one person whose number changes its letter case, in one roster or the next', async () => {
    const { ok } = await classOf('Name,Student ID,Section\nAda Sample,s123456,A\nAda Sample,S123456,B\n');
    expect((await ok('/assignment extend hw1 section:B until:1 day')).data.students).toBe(1);
    const again = await ok('/course roster', { content: 'Name,Student ID\nAda Sample-Mock,S123456\n' });
    expect(again.data).toMatchObject({ added: 0 });
  });
});

it.each([
  ['Grupp A och Grupp B', 'Grupp B'],
  ['"Gruppe A, Gruppe C und Gruppe B"', 'Gruppe B'],
  ['Grupo B y Grupo A', 'grupo b'],
  ['Группа А и Группа Б', 'группа б'],
  ['甲班和乙班', '乙班'],
  ['Theory and Practice and Lab 2', 'Theory and Practice'],
])('a student in %s is in %s', async (joined, section) => {
  const { ok } = await classOf(
    `Name,Student ID,Section\nAda Sample,1001,${joined}\nBo Mock,1002,${section}\nCy Test,1003,${section}2\n`,
  );
  expect((await ok(`/assignment extend hw1 section:${section} until:1 day`)).data.students).toBe(2);
});

it.each(['Total Pts: up to 30 Score', 'Gesamtpunktzahl: bis zu 30 Punkte'])(
  'a Blackboard column with “%s” is left alone',
  async (total) => {
    const header = `Last Name,First Name,Username,Student ID,Last Access,Availability,Homework 1 [${total}] |7001,Quiz [Total Pts: 10 Score] |7002`;
    const { download, send } = await classOf(`${header}\nSample,Ada,asample,0012345,,Yes,,\n`);
    const { content, text } = await download('/grades hw1 blackboard');
    expect(content).not.toContain('|7001');
    expect(text).toMatch(/calculates .*7001.*left alone/);
    expect(await send('/grades hw1 blackboard column:Homework 1')).toMatchObject(refused('input', /calculates/));
    expect((await download('/grades hw1 blackboard column:Quiz')).content).toContain('|7002');
  },
);

it('drops direction controls from chat names and roster names, and keeps a joiner', async () => {
  const { server, publish, download, ok } = course();
  await publish(assignmentFile([SELECT]));
  const user = { id: 'mallory', name: '\u202EMal\u2067\u200Clory', isAdmin: () => false };
  await bot.router.handle({
    input: { line: 'hw submit hw1 1 12' },
    server,
    user,
    at: Date.parse(NOW),
    can: CHAT_ABILITIES,
  }).outcome;
  expect((await download('/grades')).content).toContain('Mal\u200Clory');
  await ok('/course roster confirm:true', { content: 'Name,Student ID\nAda \u202ESample,1001\n' });
  const { content } = await download('/grades');
  expect([content.includes('Ada Sample'), /\p{Bidi_Control}/u.test(content)]).toEqual([true, false]);
});
