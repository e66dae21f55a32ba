const PHONE_COLUMNS = 42;

/** Aligned columns if they fit a phone, and otherwise a few lines for each row. */
export function tableText({ header, rows }: { header: string[]; rows: string[][] }): string {
  const all = [header, ...rows];
  const widths = header.map((_, i) => all.reduce((widest, row) => Math.max(widest, row[i].length), 0));
  const aligned = all.map((row) =>
    row
      .map((cell, i) => cell.padEnd(widths[i]))
      .join('  ')
      .trimEnd(),
  );
  if (aligned.every((line) => line.length <= PHONE_COLUMNS)) return aligned.join('\n');
  return rows.map((row) => row.flatMap((cell, i) => (cell ? [`${header[i]}: ${cell}`] : [])).join('\n  ')).join('\n');
}
