// Marks that are being written. They outlive a reload of the tab, and go once they are saved.
import type { AnswerData, MarkData, Pin } from '../../../../course/marking/data.js';
import type { Call } from '../protocol.js';

export interface Draft {
  rubric: number[];
  /** As typed. */
  extra: string;
  comment: string;
  pins: Pin[];
}

export function draftOf(mark: MarkData | null): Draft {
  if (!mark) return { rubric: [], extra: '', comment: '', pins: [] };
  const { rubric, extra, comment, pins } = mark;
  return { rubric, extra: extra || rubric.length === 0 ? `${extra}` : '', comment, pins };
}

export function hasPoints({ rubric, extra }: Draft): boolean {
  return rubric.length > 0 || extra.trim() !== '';
}

/** Only a preview: `mark give` works out the points that count. */
export function previewPoints({ rubric, extra }: Draft, { items, outOf }: AnswerData): number {
  const sum = rubric.reduce((total, item) => total + (items[item - 1]?.points ?? 0), Number(extra) || 0);
  return Math.max(0, Math.min(outOf, sum));
}

/** The options of `mark give`. A pin with no words is no comment. */
export function optionsOf({ rubric, extra, comment, pins }: Draft): Call['options'] {
  const lines = pins.filter(({ text }) => text.trim()).map(({ page, x, y, text }) => `${page}@${x},${y} ${text}`);
  return {
    rubric: rubric.join(',') || 'none',
    pins: lines.join('\n') || 'none',
    ...(extra.trim() && { points: extra }),
    ...(comment.trim() && { comment }),
  };
}

/** The drafts of one problem, by answer. */
export class Drafts {
  private readonly drafts: Map<number, Draft>;

  constructor(private readonly key: string) {
    this.drafts = new Map(JSON.parse(sessionStorage.getItem(key) ?? '[]'));
  }

  get answers(): number[] {
    return [...this.drafts.keys()];
  }

  get(answer: number): Draft | undefined {
    return this.drafts.get(answer);
  }

  set(answer: number, draft: Draft | undefined): void {
    if (draft) this.drafts.set(answer, draft);
    else this.drafts.delete(answer);
    sessionStorage.setItem(this.key, JSON.stringify([...this.drafts]));
  }
}
