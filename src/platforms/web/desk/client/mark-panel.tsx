// Beside the pages: the question, the solution, the rubric, the comments and Save.

import type { VNode } from 'preact';
import type { AnswerData, CommentData } from '../../../../course/marking/data.js';
import type { Sitter } from '../protocol.js';
import { hasPoints, previewPoints } from './drafts.js';
import { focusPages } from './keys.js';
import { Typeset } from './parts.js';
import { PinWords } from './pins.js';
import { Rubric } from './rubric.js';
import type { Message as MessageData, Sitting } from './sitting.js';
import { figure } from './words.js';

export function MarkPanel({
  answer,
  sitting,
  sitter,
}: {
  answer: AnswerData;
  sitting: Sitting;
  sitter: Sitter;
}): VNode {
  const { draft, isBusy, problem = answer } = sitting;
  const isChanged = sitting.drafts.get(answer.answer) !== undefined;
  const hasRubric = problem.items.length > 0;
  return (
    <aside class="panel" aria-label="Mark">
      <div class="scroll">
        {answer.warnings.map((warning) => (
          <p class="message note" key={warning}>
            {warning}
          </p>
        ))}
        <section class="reference">
          <Reference title="Question" html={answer.html?.statement} startsOpen />
          <Reference title="Solution" html={answer.html?.solution} />
        </section>
        <Rubric items={problem.items} sitting={sitting} sitter={sitter} />
        <section class="comments">
          <h2>
            <label for="comment">Comment</label> <kbd>C</kbd>
          </h2>
          <textarea
            id="comment"
            data-key="c"
            rows={2}
            placeholder="For the student. $x^2$ is typeset."
            value={draft.comment}
            readOnly={isBusy}
            onInput={({ currentTarget }) => sitting.edit({ comment: currentTarget.value })}
          />
          <PinWords sitting={sitting} />
          <CommentsGiven comments={problem.comments} sitting={sitting} />
        </section>
      </div>
      <footer>
        <Message message={sitting.message} />
        <div class="row">
          <span class="grow total">
            <output aria-label="Total">
              {hasPoints(draft) ? figure(previewPoints(draft, { ...answer, ...problem })) : '–'}
            </output>
            <span class="faint"> / {figure(problem.outOf)}</span>
            <small class="faint">{standing(answer, isChanged)}</small>
          </span>
          <label class="extra">
            {hasRubric ? 'Extra' : 'Points'} <kbd>E</kbd>
            <input
              data-key="e"
              autocomplete="off"
              value={draft.extra}
              readOnly={isBusy}
              onInput={({ currentTarget }) => sitting.edit({ extra: currentTarget.value })}
            />
          </label>
          {isChanged && (answer.mark || sitting.message?.tone === 'fault') && (
            <button type="button" class="quiet" onClick={() => sitting.discard()}>
              Discard
            </button>
          )}
          <button type="button" class="main save" onClick={() => sitting.save()}>
            {answer.mark && !isChanged ? 'Next' : 'Save'} <kbd>Enter</kbd>
          </button>
        </div>
      </footer>
    </aside>
  );
}

function standing({ mark }: AnswerData, isChanged: boolean): string {
  if (isChanged) return 'Not saved yet';
  return mark ? `Marked by ${mark.marker}` : 'Not marked';
}

/** It stays open or shut from one answer to the next. */
function Reference({ title, html, startsOpen }: { title: string; html?: string; startsOpen?: boolean }): VNode {
  return (
    <details open={startsOpen} hidden={!html}>
      <summary data-key={title[0].toLowerCase()}>
        {title} <kbd>{title[0]}</kbd>
      </summary>
      <Typeset html={html} />
    </details>
  );
}

function CommentsGiven({ comments, sitting }: { comments: CommentData[]; sitting: Sitting }): VNode | null {
  const use = (text: string): void => {
    const { comment } = sitting.draft;
    if (!comment.includes(text)) sitting.edit({ comment: [comment.trim(), text].filter(Boolean).join('\n') });
    focusPages();
  };
  if (comments.length === 0) return null;
  return (
    <>
      <h2>
        Given before <kbd>U</kbd>
      </h2>
      {comments.map(({ text, html, count }) => (
        <button type="button" class="comment" data-key="u" key={text} onClick={() => use(text)}>
          <Typeset html={html} />
          <span class="count">{count}</span>
        </button>
      ))}
      <datalist id="comments-given">
        {comments.map(({ text }) => (
          <option key={text} value={text} />
        ))}
      </datalist>
    </>
  );
}

export function Message({ message }: { message?: MessageData }): VNode {
  return (
    <p class={`message ${message?.tone ?? ''}`} role={message?.tone === 'fault' ? 'alert' : 'status'}>
      {message?.text}
    </p>
  );
}
