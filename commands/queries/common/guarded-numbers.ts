import type { Command } from '../../../src/chat/command.js';
import { typedSubject } from '../../../src/problems/subjects.js';

/** The query, telling the guard of every number among its options, since an instructor may guard any of them. */
export function withNumbersGuarded(command: Command): Command {
  if (!('run' in command)) return command;
  return {
    ...command,
    run(values, tools) {
      tools.about(() => Object.values(values).flat().filter(isNumber).map(typedSubject));
      return command.run(values, tools);
    },
  };
}

function isNumber(value: unknown): value is bigint | number {
  return typeof value === 'bigint' || Number.isInteger(value);
}
