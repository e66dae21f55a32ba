import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { ItemData, ListData } from '../../../../course/marking/data.js';
import type { Sitter } from '../protocol.js';
import { focusPages } from './keys.js';
import { Awaited, Typeset, useCommand } from './parts.js';
import { MarkedAnswers } from './review.js';
import type { Sitting } from './sitting.js';
import { answers, signed } from './words.js';

/** An item's box ticks it, and its words list the answers that have it. */
export function Rubric({ items, sitting, sitter }: { items: ItemData[]; sitting: Sitting; sitter: Sitter }): VNode {
  const [listed, setListed] = useState<number>();
  const [edited, setEdited] = useState<number | 'new'>();
  const done = (): void => {
    setEdited(undefined);
    focusPages();
  };
  return (
    <section class="rubric">
      <h2>Rubric</h2>
      <ol>
        {items.map((item, i) => {
          const number = i + 1;
          return (
            <li key={number}>
              <div class="item">
                <label class="tick">
                  <input
                    type="checkbox"
                    aria-label={`${number}. ${item.text}`}
                    checked={sitting.draft.rubric.includes(number)}
                    onChange={() => sitting.tick(number)}
                  />
                  <span class="box">{number > 10 ? `⇧${number % 10}` : number % 10}</span>
                  <span class={item.points < 0 ? 'points loss' : 'points'}>{signed(item.points)}</span>
                </label>
                <button
                  type="button"
                  class="words"
                  title={`List the ${answers(item.count)} with this item`}
                  aria-expanded={listed === number}
                  onClick={() => setListed(listed === number ? undefined : number)}
                >
                  <Typeset html={item.html} />
                  <span class="count">{item.count}</span>
                </button>
              </div>
              {listed === number && (
                <div class="having">
                  <Having key={`${item.count} ${item.points}`} item={number} sitting={sitting} />
                  {sitter.isInstructor && edited !== number && (
                    <button type="button" class="quiet" onClick={() => setEdited(number)}>
                      Change this item
                    </button>
                  )}
                  {edited === number && (
                    <ItemForm
                      item={item}
                      done={done}
                      save={(text, points) => sitting.changeRubric({ item: `${number}`, text, points })}
                    />
                  )}
                </div>
              )}
            </li>
          );
        })}
      </ol>
      {edited === 'new' ? (
        <ItemForm done={done} save={(add, points) => sitting.changeRubric({ add, points })} />
      ) : (
        <button type="button" class="quiet add" data-key="a" onClick={() => setEdited('new')}>
          + Add an item <kbd>A</kbd>
        </button>
      )}
    </section>
  );
}

function Having({ item, sitting }: { item: number; sitting: Sitting }): VNode {
  const result = useCommand<ListData>('mark list', { ...sitting.about, item: `${item}` });
  return result?.ok ? <MarkedAnswers marks={result.data.answers} sitting={sitting} /> : <Awaited result={result} />;
}

interface FormProps {
  item?: ItemData;
  save(text: string, points: string): Promise<boolean>;
  done(): void;
}

function ItemForm({ item, save, done }: FormProps): VNode {
  const [words, points] = [useRef<HTMLInputElement>(null), useRef<HTMLInputElement>(null)];
  useLayoutEffect(() => words.current?.focus(), []);
  const submit = async (event: Event): Promise<void> => {
    event.preventDefault();
    if (!points.current?.value.trim()) return points.current?.focus();
    if (await save(words.current?.value ?? '', points.current.value)) done();
  };
  return (
    <form class="row" onSubmit={submit} onKeyDown={({ key }) => key === 'Escape' && done()}>
      <input
        ref={words}
        class="grow"
        aria-label="What the item is for"
        placeholder="What it is for"
        defaultValue={item?.text}
        required
      />
      <input
        ref={points}
        class="short"
        aria-label="The item’s points"
        placeholder="Points"
        defaultValue={item && `${item.points}`}
      />
      <button type="submit">{item ? 'Change' : 'Add'}</button>
      <button type="button" class="quiet" aria-label="Cancel" onClick={done}>
        ×
      </button>
    </form>
  );
}
