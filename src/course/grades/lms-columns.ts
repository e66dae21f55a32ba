// Which of an LMS's columns each assignment fills.
import { keyOf, quote } from '../../notation/text/clean.js';
import { type Assignment, totalPoints } from '../../problems/assignment.js';
import { badInput } from '../../refusal.js';
import { plural } from '../../reply/phrases.js';
import type { Course } from '../../store/courses.js';
import type { Lms } from '../people/roster/lms.js';
import { LAYOUTS, type Layout } from './layouts.js';

interface Target {
  lms: Lms;
  course: Course;
  everyAssignment: Assignment[];
  column?: string;
  outOf?: number;
}

/** Canvas silently drops a column whose header has one of these words, capitalized. */
const DROPPED_BY_CANVAS = /Final|(?:Current|Override)(?= (?:Score|Points|Grade))/g;
const MAXIMUM_IN_HEADER = /(?:Total Pts: |MaxPoints:)([\d.]+)/;

export function chooseColumns(assignments: Assignment[], target: Target): { headers: string[]; notes: string[] } {
  const { lms, course, everyAssignment, column } = target;
  const layout = LAYOUTS[lms];
  const downloaded = course.gradebooks?.[lms] ?? [];
  const calculated = downloaded.filter((header) => layout.isCalculated?.(header));
  const offered = downloaded.filter((header) => !calculated.includes(header));
  const spared = matchColumns(everyAssignment, calculated, layout);
  const matched = matchColumns(everyAssignment, offered, layout);
  const notes: string[] = [];
  const headers = assignments.map((assignment) => {
    const { id, title } = assignment;
    const existing = column ? namedColumn(column, downloaded, layout) : matched.get(id);
    if (existing && calculated.includes(existing))
      throw badInput(
        `${layout.name} calculates the column ${quote(layout.titleOf(existing))}, so no grade can go there. Name another.`,
      );
    if (!column && spared.has(id)) notes.push(`${layout.name} calculates “${spared.get(id)}”, so it is left alone.`);
    const isAmbiguous =
      everyAssignment.some((other) => other.id !== id && other.title === title) ||
      (!layout.itemOf && downloaded.some((header) => layout.titleOf(header) === title));
    const wanted =
      (layout.itemOf ? undefined : existing) ?? layout.newColumn(column ?? (isAmbiguous ? `${title} ${id}` : title));
    const header = lms === 'canvas' ? wanted.replace(DROPPED_BY_CANVAS, (word) => word.toLowerCase()) : wanted;
    if (header !== wanted) notes.push(`Canvas would drop a column headed “${wanted}”, so part of it is in lower case.`);
    notes.push(`${id} is in ${describeColumn(header, existing, offered, layout)}.`);
    const owner = everyAssignment.find(
      (other) => other.id !== id && existing !== undefined && matched.get(other.id) === existing,
    );
    if (owner) notes.push(`Warning: that is the column which ${owner.id} would fill.`);
    notes.push(...checkMaximum(assignment, existing, target));
    return header;
  });
  return { headers, notes };
}

function describeColumn(header: string, existing: string | undefined, offered: string[], layout: Layout): string {
  const { itemOf, unmatched } = layout;
  if (existing && itemOf) return `the column “${header}”: map it to the existing item “${itemOf(existing)}”`;
  if (existing) return `the existing column “${header}”`;
  // Without a download of its grades, there is no telling what is new.
  return `the ${itemOf && offered.length === 0 ? '' : 'new '}column “${header}”: ${unmatched}`;
}

/** All at once, from the surest likeness to the loosest. A column that two assignments fit equally goes to neither. */
function matchColumns(assignments: Assignment[], headers: string[], layout: Layout): Map<string, string> {
  const { titleOf, itemOf = titleOf } = layout;
  const likenesses: [(assignment: Assignment) => string, (header: string) => string][] = [
    [({ title }) => title, itemOf],
    [({ title }) => title, titleOf],
    [({ title }) => loosely(title), (header) => loosely(itemOf(header))],
    [({ title }) => loosely(title), (header) => loosely(titleOf(header))],
    [({ id }) => loosely(id), (header) => loosely(titleOf(header))],
  ];
  const matched = new Map<string, string>();
  let free = headers;
  for (const [ofAssignment, ofHeader] of likenesses) {
    const waiting = assignments.filter(({ id }) => !matched.has(id));
    const [wanted, offered] = [waiting.map(ofAssignment), free.map(ofHeader)];
    const isSole = (key: string, keys: string[]): boolean =>
      keys.includes(key) && keys.indexOf(key) === keys.lastIndexOf(key);
    for (const [i, key] of wanted.entries())
      if (isSole(key, wanted) && isSole(key, offered)) matched.set(waiting[i].id, free[offered.indexOf(key)]);
    free = free.filter((_, i) => !wanted.includes(offered[i]));
  }
  return matched;
}

/** "Homework 01" is "HW1", but "1.1" is not "11". */
function loosely(title: string): string {
  const withPoints = title.replace(/(?<=\d)\W+(?=\d)/g, 'point');
  const withoutLeadingZeros = withPoints.replace(/(?<!\d)0+(?=\d)/g, '');
  return keyOf(withoutLeadingZeros).replace(/^homework/, 'hw') || title;
}

function namedColumn(typed: string, headers: string[], { titleOf, itemOf, isCalculated }: Layout): string | undefined {
  if (headers.length === 0) return undefined;
  const tests = [
    (header: string) => header === typed || itemOf?.(header) === typed,
    (header: string) => titleOf(header) === typed && !isCalculated?.(header),
    (header: string) => titleOf(header) === typed,
    (header: string) => loosely(titleOf(header)) === loosely(typed),
  ];
  const found = tests.map((test) => headers.filter(test)).find(({ length }) => length > 0);
  if (found?.length !== 1 && itemOf) return undefined;
  if (found?.length !== 1)
    throw badInput(`The roster file had no single column ${quote(typed)}. It had: ${headers.join(', ')}.`);
  return found[0];
}

function checkMaximum(assignment: Assignment, existing: string | undefined, { lms, course, outOf }: Target): string[] {
  const { name, newMaximum } = LAYOUTS[lms];
  const { id } = assignment;
  const ours = outOf ?? totalPoints(assignment);
  const stated = existing && MAXIMUM_IN_HEADER.exec(existing)?.[1];
  const theirs = (existing && course.maxima[lms]?.[existing]) ?? (stated ? Number(stated) : undefined);
  const notes =
    outOf === undefined ? [] : [`${id} is scaled from ${totalPoints(assignment)} to ${plural(outOf, 'point')}.`];
  if (theirs === undefined)
    notes.push(
      `Warning: I do not know what ${name} has ${id} out of. It must be ${ours}, or use outof: to scale.${existing ? '' : ` ${newMaximum}`}`.trimEnd(),
    );
  else if (theirs !== ours)
    notes.push(
      `Warning: ${name} has ${id} out of ${theirs}, but it is worth ${plural(ours, 'point')}. Add outof:${theirs} to scale it, or change the maximum there first.`,
    );
  return notes;
}
