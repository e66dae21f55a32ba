import { Refusal } from '../../../refusal.js';

/** One thing wrong with a file. Its message starts with its line. */
export interface FileFault {
  kind: 'input' | 'limit';
  message: string;
}

const MOST_SHOWN = 50;

export function faultOf({ kind, message }: Refusal): FileFault {
  return { kind: kind === 'limit' ? kind : 'input', message };
}

/** All the faults in one refusal, in the order of their lines. */
export function refusalFor(faults: readonly FileFault[]): Refusal {
  const lineOf = (message: string): number => Number(/^Line (\d+)/.exec(message)?.[1] ?? 0);
  const messages = [...new Set(faults.map(({ message }) => message))].sort((a, b) => lineOf(a) - lineOf(b));
  const shown = messages.length > MOST_SHOWN ? `. The first ${MOST_SHOWN} are` : '';
  const heading = messages.length > 1 ? [`The file has ${messages.length} faults${shown}:`] : [];
  const kind = faults.every((fault) => fault.kind === 'limit') ? 'limit' : 'input';
  return new Refusal(kind, [...heading, ...messages.slice(0, MOST_SHOWN)].join('\n'), { wellTyped: true });
}
