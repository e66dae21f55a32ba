import { createHash } from 'node:crypto';
import type { Inline } from '../../reply/reply.js';

export interface ScoreChange {
  student: number;
  name: string;
  assignment: string;
  before: number;
  after: number;
}

export interface Masked {
  name: string;
  assignment: string;
  problem: string;
  override: number;
  earned: number;
  points: number;
}

/** Who a change affects, and how. The same plan is the preview, the reply and the log's entry. */
export interface Plan {
  /** What the change itself has to say. */
  facts: Inline[][];
  /** Lists that are too long for a message, by the name of their file. */
  lists?: Record<string, string[]>;
  scores: ScoreChange[];
  /** Open work that closes, and closed work that opens again, by assignment. */
  closing: { assignment: string; names: string[]; wholeClass: boolean }[];
  reopening: { assignment: string; names: string[]; seenSolutions: string[] }[];
  /** The assignments that nobody can submit to any more, so that their solutions open. */
  solutionsOpen: string[];
  /** Overrides that stand, though what lies beneath them has changed. */
  masked?: Masked[];
}

export function rising({ scores }: Pick<Plan, 'scores'>): ScoreChange[] {
  return scores.filter(({ before, after }) => after > before);
}

export function falling({ scores }: Pick<Plan, 'scores'>): ScoreChange[] {
  return scores.filter(({ before, after }) => after < before);
}

/** Whether it does harm that is hard to take back, whatever the change was. */
export function isGrave(plan: Plan): boolean {
  return falling(plan).length > 1 || plan.closing.length > 0 || plan.solutionsOpen.length > 0;
}

/** Equal for plans that say the same. A row that the change itself adds has no lasting id, so ids are left out. */
export function fingerprintOf(plan: Plan): string {
  const scores = plan.scores.map(({ student: _, ...shown }) => shown);
  return createHash('sha256')
    .update(JSON.stringify({ ...plan, scores }))
    .digest('base64url');
}
