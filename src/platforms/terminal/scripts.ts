// `witness run` and `witness batch`.
import { createInterface } from 'node:readline';
import * as z from 'zod';
import { refusalOutcome } from '../../chat/refusal-reply.js';
import type { Router } from '../../chat/router.js';
import { nearest } from '../../notation/text/choice.js';
import { quote } from '../../notation/text/clean.js';
import { readMoment } from '../../notation/time/time.js';
import { badInput, within } from '../../refusal.js';
import { exchange, printable, type TerminalResult, toResult } from './exchange.js';

export interface ScriptOptions {
  json?: boolean;
  as?: string;
  now?: string;
  out?: string;
}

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

export async function runLine(router: Router, text: string, { json, as, now, out }: ScriptOptions): Promise<void> {
  const result = await answer(router, () => ({ text, as, now }), out);
  console.log(json ? JSON.stringify(result) : printable(result));
  if (!result.ok) process.exitCode = 1;
}

export async function runBatch(router: Router, { out }: ScriptOptions): Promise<void> {
  for await (const line of createInterface({ input: process.stdin, crlfDelay: Number.POSITIVE_INFINITY })) {
    if (!line.trim()) continue;
    const result = await answer(router, () => readRequest(line), out);
    await new Promise((flushed) => process.stdout.write(`${JSON.stringify(result)}\n`, flushed));
  }
}

async function answer(
  router: Router,
  read: () => Partial<z.output<typeof REQUEST>> & { text: string },
  out: string | undefined,
): Promise<TerminalResult> {
  try {
    const { now, ...request } = read();
    return await exchange(router, {
      ...request,
      out,
      at: now === undefined ? undefined : within('now', () => readMoment(now, 'UTC')).start,
    });
  } catch (error) {
    return toResult(refusalOutcome(error), router.commands);
  }
}

function readRequest(line: string): z.output<typeof REQUEST> {
  const fields = readFields(line);
  // A misspelt `as` or `now` would run as the administrator, at the present time.
  const known = Object.keys(REQUEST.shape);
  for (const key of Object.keys(fields).filter((field) => !known.includes(field))) {
    const meant = key === 'user' ? 'as' : key === 'time' ? 'now' : nearest(key, known);
    if (meant) throw badInput(`A request has no field ${quote(key)}. Did you mean ${meant}?`);
  }
  return fields;
}

function readFields(line: string): z.output<typeof REQUEST> {
  try {
    return REQUEST.loose().parse(JSON.parse(line.trim()));
  } catch {
    throw badInput(
      'Each line must be a JSON object like {"text": "/prime 97"}, with optional as, now, file, id and server as text.',
    );
  }
}
