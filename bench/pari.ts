import { peer, type Timed } from './compare.js';

/** Times a GP expression on one thread. Its value must be a vector of strings or small integers. */
export function gp(expression: string): Timed | undefined {
  const script = `t = getwalltime(); a = ${expression}; print("{\\"ms\\": ", getwalltime() - t, ", \\"answer\\": ", a, "}")`;
  return peer('gp', ['-q', '-f', '-s', '256M', '-D', 'nbthreads=1', '-D', 'colors=no'], script);
}
