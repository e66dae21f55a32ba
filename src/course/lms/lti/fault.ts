import { Refusal } from '../../../refusal.js';

interface Circumstances {
  /** The same call may work later, as when an outage ends. */
  isPassing?: boolean;
  /** No reply came at all. */
  isSilent?: boolean;
  status?: number;
  /** How long the LMS asked to be left alone. */
  waitMs?: number;
}

/** The LMS could not be called, or did not answer as it should. The message is for staff, and holds no token. */
export class LmsFault extends Refusal {
  readonly isPassing: boolean;
  readonly isSilent: boolean;
  readonly status?: number;
  readonly waitMs?: number;

  constructor(message: string, { isPassing = false, isSilent = false, status, waitMs }: Circumstances = {}) {
    super('input', message, { wellTyped: true });
    this.isPassing = isPassing;
    this.isSilent = isSilent;
    this.status = status;
    this.waitMs = waitMs;
  }
}
