// The screen for one problem: the pages beside the rubric.
import type { VNode } from 'preact';
import { useLayoutEffect, useReducer, useState } from 'preact/hooks';
import type { Sitter } from '../protocol.js';
import { focusPages, KEYS, onClick, onKey } from './keys.js';
import { MarkPanel, Message } from './mark-panel.js';
import { Pages } from './pages.js';
import { Dialog, ProgressBar } from './parts.js';
import { Review } from './review.js';
import { Sitting } from './sitting.js';
import { answers } from './words.js';

export function Desk({ about, sitter }: { about: Sitting['about']; sitter: Sitter }): VNode {
  const [, redraw] = useReducer<number, void>((count) => count + 1, 0);
  const [sitting] = useState(() => new Sitting(about, redraw));
  const [dialog, setDialog] = useState<'review' | 'keys'>();
  const [zoom, setZoom] = useState(1);
  const { current, question } = sitting;

  useLayoutEffect(() => {
    const listening = new AbortController();
    addEventListener('keydown', (event) => onKey(event, sitting), listening);
    addEventListener('click', onClick, listening);
    addEventListener('beforeunload', (event) => sitting.drafts.answers.length > 0 && event.preventDefault(), listening);
    void sitting.start();
    return () => listening.abort();
  }, [sitting]);
  useLayoutEffect(() => {
    if (!dialog && !question) focusPages();
  }, [current?.answer, dialog, question]);

  const close = (): void => setDialog(undefined);
  return (
    <>
      <Bar sitting={sitting} open={setDialog} />
      <main class="desk" aria-busy={sitting.isBusy}>
        <div class="table">
          {sitting.nearby.map((answer) => (
            <Pages key={answer.answer} answer={answer} sitting={sitting} zoom={zoom} setZoom={setZoom} />
          ))}
          {!current && <EndOfQueue sitting={sitting} review={() => setDialog('review')} />}
        </div>
        {current && <MarkPanel answer={current} sitting={sitting} sitter={sitter} />}
      </main>
      {dialog === 'review' && <Review sitting={sitting} onClose={close} />}
      {dialog === 'keys' && <Keys onClose={close} />}
      {question && <Question {...question} />}
    </>
  );
}

function Bar({ sitting, open }: { sitting: Sitting; open(dialog: 'review' | 'keys'): void }): VNode {
  const { about, current, problem, drafts } = sitting;
  const unsaved = drafts.answers.filter((answer) => answer !== current?.answer);
  return (
    <header class="bar">
      <a class="brand" href="./#" title="All problems">
        Witness
      </a>
      <span class="grow where">
        {about.id} <span class="faint">/</span> Problem {about.problem}
      </span>
      {unsaved.length > 0 && (
        <button type="button" class="unsaved" onClick={() => sitting.review(unsaved, unsaved[0])}>
          {answers(unsaved.length)} not saved
        </button>
      )}
      <nav class="stepper" aria-label="Answers">
        <button
          type="button"
          class="quiet"
          data-key="arrowleft"
          aria-label="Back"
          disabled={!sitting.canGoBack}
          onClick={() => sitting.back()}
        >
          ←
        </button>
        <h1 aria-live="polite">{current ? `Answer ${current.answer}` : 'The end'}</h1>
        <button type="button" class="quiet" data-key="arrowright" aria-label="Forth" onClick={() => sitting.forward()}>
          →
        </button>
      </nav>
      {problem && <ProgressBar {...problem} />}
      <button type="button" data-key="l" onClick={() => open('review')}>
        Review
      </button>
      <button type="button" class="quiet" data-key="?" onClick={() => open('keys')}>
        Keys <kbd>?</kbd>
      </button>
    </header>
  );
}

function EndOfQueue({ sitting, review }: { sitting: Sitting; review(): void }): VNode {
  const { problem, isBusy, message } = sitting;
  if (!problem && !message) return <p class="end faint">Loading…</p>;
  return (
    <section class="end">
      {problem && <h2>{problem.waiting > 0 ? 'No other answer is free' : 'Every answer is marked'}</h2>}
      {problem && problem.waiting > 0 && (
        <p class="faint">{answers(problem.waiting)} still to mark: in someone’s hand, or your own work.</p>
      )}
      <Message message={message} />
      <div class="row">
        <button type="button" class="main" onClick={review}>
          Review the marks
        </button>
        <button type="button" disabled={isBusy} onClick={() => sitting.start()}>
          Look again
        </button>
        <a class="button" href="./#">
          All problems
        </a>
      </div>
    </section>
  );
}

function Keys({ onClose }: { onClose(): void }): VNode {
  return (
    <Dialog title="Keys" onClose={onClose}>
      <dl class="keys">
        {KEYS.map(([keys, effect]) => (
          <div key={keys}>
            <dt>{keys.split(' ').map((key) => (key === '…' ? key : <kbd key={key}>{key}</kbd>))}</dt>
            <dd>{effect}</dd>
          </div>
        ))}
      </dl>
    </Dialog>
  );
}

function Question({ text, settle }: NonNullable<Sitting['question']>): VNode {
  return (
    <Dialog title="Before it is done" onClose={() => settle(false)}>
      <pre class="plan">{text}</pre>
      <div class="row">
        <button type="button" onClick={() => settle(false)}>
          Cancel
        </button>
        <button type="button" class="main" onClick={() => settle(true)}>
          Confirm
        </button>
      </div>
    </Dialog>
  );
}
