// Photographs and PDFs as students send them. Each has a red top left quarter, as it is stored.
import { readFileSync } from 'node:fs';
import sharp from 'sharp';

/** Made with libheif: 200 by 100, and to be turned a quarter clockwise. */
export const HEIC = readFileSync(new URL('sideways.heic', import.meta.url));

export function paper(width = 200, height = 100, background = 'white') {
  return sharp({ create: { width, height, channels: 3, background } });
}

export function photograph(width = 200, height = 100) {
  const quarter = { width: Math.floor(width / 2), height: Math.floor(height / 2), channels: 3, background: 'red' };
  return paper(width, height).composite([{ input: { create: quarter }, left: 0, top: 0 }]);
}

const RED_QUARTER = '1 0 0 rg 0 50 100 50 re f';
const LOCK = `/Encrypt << /Filter /Standard /V 1 /R 2 /P -4 /O <${'ab'.repeat(32)}> /U <${'cd'.repeat(32)}> >> /ID [<01> <01>]`;

/** Its pages are 200 by 100 points, and its author is Ada Example. */
export function pdf({ pages = 1, drawing = RED_QUARTER, page = '', isLocked = false, extra = 'null' } = {}) {
  const kids = Array.from({ length: pages }, (_, i) => `${i + 6} 0 R`);
  const objects = [
    '<< /Type /Catalog /Pages 2 0 R >>',
    `<< /Type /Pages /Count ${pages} /Kids [${kids.join(' ')}] >>`,
    `<< /Length ${drawing.length} >>\nstream\n${drawing}\nendstream`,
    '<< /Author (Ada Example) >>',
    extra,
    ...kids.map(() => `<< /Type /Page /Parent 2 0 R /MediaBox [0 0 200 100] /Contents 3 0 R ${page} >>`),
  ];
  let text = '%PDF-1.4\n';
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  for (const [i, object] of objects.entries()) {
    table += `${`${text.length}`.padStart(10, '0')} 00000 n \n`;
    text += `${i + 1} 0 obj\n${object}\nendobj\n`;
  }
  const trailer = `trailer\n<< /Size ${objects.length + 1} /Root 1 0 R /Info 4 0 R ${isLocked ? LOCK : ''} >>`;
  return Buffer.from(`${text}${table}${trailer}\nstartxref\n${text.length}\n%%EOF\n`);
}
