import type { Graph } from '../../algorithms/matching/graph.js';

let collator: Intl.Collator | undefined;

/** As a person would order them, with 2 before 10. */
export function compareLabels(first: string, second: string): number {
  collator ??= new Intl.Collator('en', { numeric: true });
  return collator.compare(first, second);
}

export function sortLabels(labels: readonly string[]): string[] {
  return labels.toSorted(compareLabels);
}

export function verticesByLabel({ labels }: Graph): number[] {
  return labels.map((_, v) => v).sort((u, v) => compareLabels(labels[u], labels[v]));
}
