// `witness run` and `witness batch`.
import { createInterface } from 'node:readline';
import { refusalOutcome } from '../../chat/refusal-reply.js';
import type { Router } from '../../chat/router.js';
import { readMoment } from '../../notation/time/time.js';
import { within } from '../../refusal.js';
import type { BatchLine } from './batch-line.js';
import { exchange, printable, type TerminalResult, toResult } from './exchange.js';
import { asText } from './text.js';

export interface ScriptOptions {
  json?: boolean;
  as?: string;
  now?: string;
  out?: string;
}

export async function runLine(router: Router, text: string, { json, as, now, out }: ScriptOptions): Promise<void> {
  const result = await answer(router, () => ({ text, as, now }), out);
  console.log(json ? JSON.stringify(result) : printable(result));
  if (!result.ok) process.exitCode = 1;
}

export async function runBatch(router: Router, { out }: ScriptOptions): Promise<void> {
  const { readRequest } = await import('./batch-line.js');
  for await (const line of createInterface({ input: process.stdin, crlfDelay: Number.POSITIVE_INFINITY })) {
    if (!line.trim()) continue;
    const result = await answer(router, () => readRequest(line), out);
    await new Promise((flushed) => process.stdout.write(`${JSON.stringify(result)}\n`, flushed));
  }
}

async function answer(
  router: Router,
  read: () => Partial<BatchLine> & { text: string },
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
    return toResult(refusalOutcome(error), (reply) => asText(reply, router.commands));
  }
}
