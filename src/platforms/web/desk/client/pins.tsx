// Comments on a spot. A pin's place is kept in terms of the page as the student gets it, however it is turned here.

import type { VNode } from 'preact';
import type { Pin } from '../../../../course/marking/data.js';
import { focusPages } from './keys.js';
import type { Sitting } from './sitting.js';

/** In percentages of the page. */
const STEPS: Record<string, [number, number]> = {
  ArrowLeft: [-2, 0],
  ArrowRight: [2, 0],
  ArrowUp: [0, -2],
  ArrowDown: [0, 2],
};

/** A step on the screen, as a step on a page that has had this many quarter turns clockwise. */
export function turned(x: number, y: number, turns: number): [number, number] {
  return turns === 0 ? [x, y] : turned(y, -x, turns - 1);
}

function onPage(pin: Pin): Pin {
  const within = (value: number): number => Math.round(10 * Math.max(0, Math.min(100, value))) / 10;
  return { ...pin, x: within(pin.x), y: within(pin.y) };
}

function focus(index: number, part: 'spot' | 'words'): void {
  document.getElementById(`pin-${index}-${part}`)?.focus();
}

export function addPin(sitting: Sitting, spot: Omit<Pin, 'text'>, next: 'spot' | 'words'): void {
  const { pins } = sitting.draft;
  sitting.edit({ pins: [...pins, onPage({ ...spot, text: '' })] });
  // After the redraw that the edit has queued.
  queueMicrotask(() => focus(pins.length, next));
}

function changePin(sitting: Sitting, index: number, changes: Partial<Pin>): void {
  const { pins } = sitting.draft;
  sitting.edit({ pins: pins.with(index, onPage({ ...pins[index], ...changes })) });
}

function removePin(sitting: Sitting, index: number): void {
  sitting.edit({ pins: sitting.draft.pins.toSpliced(index, 1) });
  focusPages();
}

export function PinOnPage({ sitting, index, turns }: { sitting: Sitting; index: number; turns: number }): VNode {
  const { x, y, text } = sitting.draft.pins[index];
  const onKeyDown = (event: KeyboardEvent): void => {
    const pin = sitting.draft.pins[index];
    if (event.key in STEPS) {
      const [across, down] = turned(...STEPS[event.key], turns);
      changePin(sitting, index, { x: pin.x + across, y: pin.y + down });
    } else if (['Delete', 'Backspace'].includes(event.key) || (event.key === 'Escape' && !pin.text))
      removePin(sitting, index);
    else return;
    event.preventDefault();
  };
  return (
    <button
      type="button"
      class="pin"
      id={`pin-${index}-spot`}
      style={{ left: `${x}%`, top: `${y}%` }}
      title={text}
      aria-label={`Pin ${index + 1}. The arrows move it, and Enter goes to its words.`}
      onKeyDown={onKeyDown}
      onClick={() => focus(index, 'words')}
    >
      {index + 1}
    </button>
  );
}

export function PinWords({ sitting }: { sitting: Sitting }): VNode {
  const onKeyDown = (event: KeyboardEvent, index: number): void => {
    if (!['Enter', 'Escape'].includes(event.key) || event.isComposing) return;
    event.preventDefault();
    if (sitting.draft.pins[index].text.trim()) focusPages();
    else removePin(sitting, index);
  };
  return (
    <ol class="pins">
      {sitting.draft.pins.map(({ page, text }, index) => (
        <li key={index}>
          <span class="pin">{index + 1}</span>
          <input
            id={`pin-${index}-words`}
            class="grow"
            value={text}
            list="comments-given"
            autocomplete="off"
            placeholder={`About this spot on page ${page}`}
            aria-label={`Pin ${index + 1}`}
            onInput={({ currentTarget }) => changePin(sitting, index, { text: currentTarget.value })}
            onKeyDown={(event) => onKeyDown(event, index)}
          />
          <button
            type="button"
            class="quiet"
            aria-label={`Remove pin ${index + 1}`}
            onClick={() => removePin(sitting, index)}
          >
            ×
          </button>
        </li>
      ))}
    </ol>
  );
}
