import { readFileSync } from 'node:fs';

const TICKS_A_SECOND = 100;
const WHOLE_PROCESS = 0;
const USUAL_STRETCH = 20;

/** The thread that is timed, when it started, the processor time that it had used by then, and the stretch. */
export type StopwatchMemory = Float64Array;

let thisThread: number | undefined;

/**
 * Times a thread's own work, which on a busy machine is far less than the time that passes. Work that hangs may use no
 * processor at all, so `stretch` seconds of passing time count as one at least. Its memory can be sent to another
 * thread, and started or read there.
 */
export class Stopwatch {
  constructor(readonly memory: StopwatchMemory) {}

  /** It times the calling thread. */
  static started(): Stopwatch {
    return Stopwatch.forAnotherThread().restartHere();
  }

  /** Until that thread restarts it, it times the whole process. */
  static forAnotherThread(stretch = USUAL_STRETCH): Stopwatch {
    const memory = new Float64Array(new SharedArrayBuffer(4 * Float64Array.BYTES_PER_ELEMENT));
    memory.set([WHOLE_PROCESS, process.uptime(), processorSeconds(WHOLE_PROCESS), stretch]);
    return new Stopwatch(memory);
  }

  restartHere(): this {
    // Only Linux times each thread. Elsewhere the whole process's time stands in, which is never less.
    thisThread ??= Number(statOf('thread-self')?.split(' ', 1)[0] ?? WHOLE_PROCESS);
    this.memory.set([thisThread, process.uptime(), processorSeconds(thisThread)]);
    return this;
  }

  /** Each reading costs a few system calls. */
  get seconds(): number {
    const [thread, startedAt, usedBefore, stretch] = this.memory;
    const passed = process.uptime() - startedAt;
    return Math.min(passed, Math.max(processorSeconds(thread) - usedBefore, passed / stretch));
  }
}

function processorSeconds(thread: number): number {
  if (thread === WHOLE_PROCESS) {
    const { user, system } = process.cpuUsage();
    return (user + system) / 1e6;
  }
  // The thread's name is in brackets, and may hold spaces. Its user and system times are the 12th and 13th fields after.
  const fields = statOf(`self/task/${thread}`)?.split(') ').at(-1)?.split(' ');
  return fields ? (Number(fields[11]) + Number(fields[12])) / TICKS_A_SECOND : 0;
}

function statOf(folder: string): string | undefined {
  try {
    return readFileSync(`/proc/${folder}/stat`, 'latin1');
  } catch {
    return undefined;
  }
}
