import { parse } from 'yaml';
import { importSheet } from '../../../../src/course/assignments/import/import.js';
import { isZip, readZip, writeZip } from '../../../../src/notation/zip.js';

export const latex = (body, preamble = '') =>
  `\\documentclass{article}\n${preamble}\n\\begin{document}\n${body}\n\\end{document}\n`;

export const zipOf = (files) =>
  writeZip(new Map(Object.entries(files).map(([path, content]) => [path, Buffer.from(content as string)])));

/** What the import says, with its file as YAML has it, and all of that file but its solutions. */
export async function imported(name, content, options = {}) {
  const result = await importSheet(
    { name, bytes: Buffer.from(content) },
    { id: 'hw1', timezone: 'UTC', due: '2027-01-17 23:59', ...options },
  );
  if (result.question) return result;
  const files = isZip(result.file.bytes) ? readZip(result.file.bytes) : new Map([['hw1.yaml', result.file.bytes]]);
  const yaml = Buffer.from(files.get('hw1.yaml')).toString();
  const assignment = parse(yaml, (_, value) => (typeof value === 'string' ? value.trim() : value));
  const shown = JSON.stringify(assignment, (key, value) => (key === 'solution' ? undefined : value));
  return { ...result, files, yaml, assignment, shown };
}
