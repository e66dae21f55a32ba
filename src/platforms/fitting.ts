// Fitting a reply's parts into a platform's limits, in the ways that Discord and Slack share.
import { CONTINUED } from '../chat/invocation.js';
import { shorten } from '../notation/text/clean.js';
import { text } from '../reply/blocks.js';
import type { Block, Choice, Field, Reply, Tone } from '../reply/reply.js';

export const WHOLE_REPLY = 'reply.txt';
export const SEE_WHOLE_REPLY = `The whole reply is in ${WHOLE_REPLY}.`;
/** Radio buttons and tick boxes come in groups of at most this many, on both platforms. */
export const MOST_IN_GROUP = 10;

const SYMBOLS: Record<Tone, string> = { right: '✅', partly: '🟡', wrong: '❌', warning: '⚠️' };

/** The reply's blocks, led by the symbol for its tone, so that colour is never the only sign. */
export function withSymbol({ blocks, tone }: Reply): Block[] {
  if (!tone) return blocks;
  const [first, ...rest] = blocks;
  if (first?.type === 'headline') return [{ ...first, text: `${SYMBOLS[tone]} ${first.text}` }, ...rest];
  if (first?.type === 'text') return [text(`${SYMBOLS[tone]} `, ...first.parts), ...rest];
  return [text(SYMBOLS[tone]), ...blocks];
}

export function inGroupsOf<Item>(size: number, items: readonly Item[]): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, i) => items.slice(i * size, (i + 1) * size));
}

/** A label that is too long runs on into the description. */
export function fitChoice({ value, label, description }: Choice, most: number): Choice {
  const line = label.replace(/\s+/g, ' ').trim() || value;
  if (line.length <= most)
    return { value, label: line, description: description ? shorten(description, most) : undefined };
  const lastSpace = line.lastIndexOf(' ', most - 1);
  const start = lastSpace > most / 2 ? line.slice(0, lastSpace) : shorten(line, most).slice(0, -1);
  const rest = [line.slice(start.length).trim(), description].filter(Boolean).join(' · ');
  return { value, label: `${start}…`, description: shorten(`…${rest}`, most) };
}

/** A long list of tick boxes becomes several fields. */
export function splitTicks(field: Field): Field[] {
  if (field.type !== 'ticks') return [field];
  return inGroupsOf(MOST_IN_GROUP, field.choices).map((choices, i) =>
    i === 0
      ? { ...field, choices }
      : {
          ...field,
          choices,
          name: `${field.name}${CONTINUED}${i + 1}`,
          label: `${field.label}, continued`,
          help: undefined,
        },
  );
}

/** A value cut short could be submitted unnoticed, so one that does not fit is left out. */
export function prefill(value: string | undefined, most: number): string | undefined {
  return value && value.length <= most ? value : undefined;
}
