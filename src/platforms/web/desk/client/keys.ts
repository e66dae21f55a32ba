// The keyboard. A control names its own key with `data-key`, so every key does what a click could do.
import type { Sitting } from './sitting.js';

export const KEYS: [keys: string, effect: string][] = [
  ['1 … 9 0', 'Tick items 1 to 10; with Shift, 11 to 20'],
  ['Enter', 'Save, and move on'],
  ['← →', 'Go back or forth, without saving'],
  ['↑ ↓', 'Scroll the pages'],
  ['C', 'Comment; Shift and Enter starts a new line'],
  ['U', 'Use a comment again; Tab goes through them'],
  ['E', 'Extra points'],
  ['P', 'Pin a comment: move it with the arrows, then Enter'],
  ['A', 'Add an item'],
  ['+ − F', 'Zoom in, zoom out, fit the whole page'],
  ['R', 'Turn the page in view'],
  ['Q S', 'Show or hide the question, or the solution'],
  ['L', 'List the marked answers'],
  ['Esc', 'Leave a field'],
];

const TYPED_IN = 'textarea, input:not([type=checkbox])';

export function onKey(event: KeyboardEvent, sitting: Sitting): void {
  if (event.defaultPrevented || event.isComposing || document.querySelector('dialog[open]')) return;
  const action = actionFor(event, sitting);
  if (!action) return;
  event.preventDefault();
  // A key that is held down must not mark a run of answers unseen.
  if (!event.repeat) action();
}

function actionFor(event: KeyboardEvent, sitting: Sitting): (() => unknown) | undefined {
  const target = event.target as HTMLElement;
  if (event.key === 'Escape') return focusPages;
  if (event.key === 'Enter')
    return event.shiftKey || target.closest('form, button, a, summary') ? undefined : () => sitting.save();
  if (target.matches(TYPED_IN) || event.ctrlKey || event.metaKey || event.altKey) return undefined;
  const item = itemFor(event);
  if (item && sitting.problem?.items.length) return () => sitting.tick(item);
  if (/^\d$/.test(event.key)) {
    // With no rubric, the digit goes on to be typed as the points.
    controlFor('e')?.focus();
    (document.activeElement as HTMLInputElement).select?.();
    return undefined;
  }
  const control = controlFor(event.key === '=' ? '+' : event.key.toLowerCase());
  if (!control) return undefined;
  return control.matches(`${TYPED_IN}, .comment`) ? () => control.focus() : () => control.click();
}

/** On some keyboards the digits themselves need Shift. */
function itemFor({ key, code, shiftKey }: KeyboardEvent): number | undefined {
  if (/^\d$/.test(key)) return Number(key) || 10;
  const isShiftedDigit = shiftKey && /^Digit\d$/.test(code) && key !== '=';
  return isShiftedDigit ? 10 + (Number(code.at(-1)) || 10) : undefined;
}

function controlFor(key: string): HTMLElement | undefined {
  const controls = [...document.querySelectorAll<HTMLElement>('[data-key]')];
  return controls.find((control) => control.dataset.key === key && !control.closest('[inert]'));
}

/** A button that was clicked gives up the focus, so that Enter still saves. */
export function onClick({ target, detail }: MouseEvent): void {
  const control = (target as HTMLElement).closest('button, summary');
  if (detail > 0 && control === document.activeElement && !control?.closest('dialog')) focusPages();
}

/** Gives the keys back to the answer on screen. */
export function focusPages(): void {
  document.querySelector<HTMLElement>('.pages.current')?.focus({ preventScroll: true });
}
