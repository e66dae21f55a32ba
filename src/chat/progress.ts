import type { Request } from './request.js';

const SILENCE_MS = 2500;

/** Work that reports no progress of its own, or is still waiting its turn, shows the time that has passed. */
export function withProgress<T>(request: Request, work: (request: Request) => Promise<T>): Promise<T> {
  const { onProgress } = request;
  if (!onProgress) return work(request);
  const startedAt = performance.now();
  const timer = setInterval(
    () => onProgress(`${Math.round((performance.now() - startedAt) / 1000)} seconds so far`),
    SILENCE_MS,
  );
  const report = (status: string): void => {
    timer.refresh();
    onProgress(status);
  };
  return work({ ...request, onProgress: report }).finally(() => clearInterval(timer));
}
