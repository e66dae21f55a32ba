export function figure(points: number): string {
  return `${Number(points.toFixed(2))}`.replace('-', '−');
}

export function signed(points: number): string {
  return `${points > 0 ? '+' : ''}${figure(points)}`;
}

export function answers(count: number): string {
  return `${count} answer${count === 1 ? '' : 's'}`;
}
