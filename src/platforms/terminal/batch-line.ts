// One line of `witness batch`'s input. It is loaded only for a batch, since zod would slow every `witness run`.
import * as z from 'zod';
import { nearest } from '../../notation/text/choice.js';
import { quote } from '../../notation/text/clean.js';
import { badInput } from '../../refusal.js';

const name = z
  .union([z.string().min(1), z.number().transform(String)])
  .nullish()
  .transform((value) => value ?? undefined);
const REQUEST = z.object({
  text: z.string(),
  as: name,
  now: name,
  file: z.union([z.array(z.string()), name]),
  id: name,
  server: name,
});

export type BatchLine = z.output<typeof REQUEST>;

export function readRequest(line: string): BatchLine {
  const fields = readFields(line);
  // A misspelt `as` or `now` would run as the administrator, at the present time.
  const known = Object.keys(REQUEST.shape);
  for (const key of Object.keys(fields).filter((field) => !known.includes(field))) {
    const meant = key === 'user' ? 'as' : key === 'time' ? 'now' : nearest(key, known);
    if (meant) throw badInput(`A request has no field ${quote(key)}. Did you mean ${meant}?`);
  }
  return fields;
}

function readFields(line: string): BatchLine {
  try {
    return REQUEST.loose().parse(JSON.parse(line.trim()));
  } catch {
    throw badInput(
      'Each line must be a JSON object like {"text": "/prime 97"}, with optional as, now, file, id and server as text.',
    );
  }
}
