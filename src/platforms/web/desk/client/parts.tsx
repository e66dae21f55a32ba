// Small pieces that several screens use.
import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Progress } from '../../../../course/marking/data.js';
import type { Call, Result } from '../protocol.js';
import { send } from './send.js';

/** The only markup that reaches the page. The bot's renderer made it, and escaped all that a user wrote. */
export function Typeset({ html = '' }: { html?: string }): VNode {
  return <div class="typeset" dangerouslySetInnerHTML={{ __html: html }} />;
}

export function ProgressBar({ marked, waiting }: Progress): VNode {
  return (
    <span class="progress">
      <progress value={marked} max={marked + waiting || 1} aria-label="Marked" />
      {marked} of {marked + waiting} marked
    </span>
  );
}

/** It opens with the focus on Close, so that one Enter too many agrees to nothing. */
export function Dialog(props: { title: string; onClose(): void; children: ComponentChildren }): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} aria-label={props.title} onClose={props.onClose}>
      <h2>{props.title}</h2>
      <button type="button" class="quiet close" aria-label="Close" onClick={props.onClose}>
        ×
      </button>
      {props.children}
    </dialog>
  );
}

/** What a command gives, once it has. It is sent again when its options change. */
export function useCommand<Data>(command: string, options: Call['options'] = {}): Result<Data> | undefined {
  const [result, setResult] = useState<Result<Data>>();
  useEffect(() => {
    let isWanted = true;
    void send<Data>(command, options).then((given) => isWanted && setResult(given));
    return () => {
      isWanted = false;
    };
  }, [command, JSON.stringify(options)]);
  return result;
}

/** Stands in for a result that has not come, or says why it will not. */
export function Awaited({ result }: { result?: Result }): VNode {
  return result ? (
    <p class="message fault" role="alert">
      {result.text}
    </p>
  ) : (
    <p class="faint">Loading…</p>
  );
}
