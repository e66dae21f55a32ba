import { badInput } from '../../../refusal.js';
import { nearest } from '../../text/choice.js';
import { checkGraphSize, type GraphBuilder } from '../builder.js';

/** `petersen`, `K5`, `K3,3`, `C7` and `P4`, with vertices numbered from 1. */
export function readNamed(text: string, builder: GraphBuilder): boolean {
  if (text.length > 40) return false;
  const name = text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/^(?:the |nx\.)|[ _]?graph(?:data)?|[_{}()[\]"']/g, '')
    .replace(/(?<=^[kcp]) (?=\d+(?:,|$))/, '');
  if (name === 'petersen') {
    builder.numbered(10);
    for (let i = 0; i < 5; i++) {
      builder.join(i, (i + 1) % 5);
      builder.join(i, i + 5);
      builder.join(i + 5, ((i + 2) % 5) + 5);
    }
    return true;
  }
  if (/^[a-z]{6,}$/.test(name) && nearest(name, ['petersen']))
    throw badInput(`There is no graph called ${name}. Did you mean petersen?`);
  const [, family, first, second] = /^([kcp])(\d+)(?:, ?(\d+))?$/.exec(name) ?? [];
  if (!family || (second && family !== 'k')) return false;
  const [n, other] = [Number(first), Number(second ?? 0)];
  if (family === 'c' && n < 3) throw badInput('A cycle needs at least 3 vertices.');
  checkGraphSize(n + other, family !== 'k' ? n : second ? n * other : (n * (n - 1)) / 2);
  builder.numbered(n + other);
  for (let u = 0; u < n; u++) {
    if (family === 'k') for (let v = second ? n : u + 1; v < n + other; v++) builder.join(u, v);
    else if (family === 'c' || u + 1 < n) builder.join(u, (u + 1) % n);
  }
  return true;
}
