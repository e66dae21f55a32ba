// Looking back: the marked answers, and how the markers compare.
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { ListData, MarkData } from '../../../../course/marking/data.js';
import { Awaited, Dialog, useCommand } from './parts.js';
import type { Sitting } from './sitting.js';
import { answers, figure } from './words.js';

export function Review({ sitting, onClose }: { sitting: Sitting; onClose(): void }): VNode {
  const [marker, setMarker] = useState<string>();
  const result = useCommand<ListData>('mark list', { ...sitting.about, ...(marker && { marker }) });
  return (
    <Dialog title={`Marks on problem ${sitting.about.problem}`} onClose={onClose}>
      {result?.ok ? (
        <>
          <div class="markers">
            {result.data.markers.map(({ account, marker: name, count, mean }) => (
              <button
                type="button"
                key={account}
                aria-pressed={account === marker}
                onClick={() => setMarker(account === marker ? undefined : account)}
              >
                <strong>{name}</strong>
                <span>
                  mean <strong>{figure(mean)}</strong> over {answers(count)}
                </span>
              </button>
            ))}
          </div>
          <MarkedAnswers marks={result.data.answers} sitting={sitting} onOpen={onClose} inFull />
        </>
      ) : (
        <Awaited result={result} />
      )}
    </Dialog>
  );
}

interface Props {
  marks: MarkData[];
  sitting: Sitting;
  inFull?: boolean;
  onOpen?(): void;
}

export function MarkedAnswers({ marks, sitting, inFull, onOpen }: Props): VNode {
  const open = (answer: number): void => {
    const numbers = marks.map((mark) => mark.answer);
    onOpen?.();
    void sitting.review(numbers, answer);
  };
  if (marks.length === 0) return <p class="faint">None yet.</p>;
  return (
    <div class="marks">
      <table>
        <thead>
          <tr>
            <th>Answer</th>
            <th>Points</th>
            <th>Items</th>
            <th>Marker</th>
            {inFull && <th>Comment</th>}
          </tr>
        </thead>
        <tbody>
          {marks.map(({ answer, points, rubric, marker, comment }) => (
            <tr key={answer} aria-current={answer === sitting.current?.answer}>
              <td>
                <button type="button" aria-label={`Open answer ${answer}`} onClick={() => open(answer)}>
                  {answer}
                </button>
              </td>
              <td>{figure(points)}</td>
              <td>{rubric.join(', ')}</td>
              <td>{marker}</td>
              {inFull && <td class="said">{comment}</td>}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
