import { type Block, type Item, type List, paragraph } from './sheet.js';
import { leadOf } from './words.js';

const TICK =
  /\s*(?:[✓✔✅☑]\uFE0F?|\$?\\checkmark\$?|[*_]*[([](?:correct|right)(?: answer)?[)\]][*_]*|(?:←|<-+) *correct(?: answer)?)/giu;

function isTicked(block: Block): boolean {
  return block.type === 'paragraph' && !block.isLiteral && block.source.search(TICK) >= 0;
}

export function isKeyed(list: List): boolean {
  const marked = list.items.filter((item) => isMarked(item, list)).length;
  return marked > 0 && (marked < list.items.length || list.role === 'choices');
}

/** By the sheet's own command, by a tick, or by being the one option in bold or in colour. */
export function isMarked(item: Item, list: List): boolean {
  if (item.isCorrect || item.blocks.some(isTicked)) return true;
  const isShort = ({ blocks }: Item): boolean =>
    blocks.length === 1 && blocks[0].type === 'paragraph' && blocks[0].source.length < 120;
  const standsOut = ({ blocks: [only] }: Item): boolean =>
    only.type === 'paragraph' && (Boolean(only.isColoured) || leadOf(only.source)?.rest.trim() === '');
  const couldBeOptions = list.role === 'choices' || (list.marks === 'letters' && list.items.length > 2);
  return (
    couldBeOptions &&
    isShort(item) &&
    standsOut(item) &&
    list.items.every(isShort) &&
    list.items.filter(standsOut).length === 1
  );
}

export function unmarked(item: Item, list: List): Item {
  if (!isMarked(item, list) || !isKeyed(list)) return item;
  const blocks = item.blocks.flatMap((block): Block[] => {
    if (block.type !== 'paragraph' || block.isLiteral) return [block];
    const source = block.source.replace(TICK, '').trim();
    const styled = leadOf(source);
    return source ? [paragraph(block.place, styled?.rest === '' ? styled.lead : source)] : [];
  });
  return { ...item, blocks };
}
