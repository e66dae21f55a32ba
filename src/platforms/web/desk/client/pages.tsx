// One answer's typed text and pages. The neighbours of the answer on screen are laid out too, unseen.
import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { AnswerData, Pin } from '../../../../course/marking/data.js';
import { Typeset } from './parts.js';
import { addPin, PinOnPage, turned } from './pins.js';
import { pageAddress } from './send.js';
import type { Sitting } from './sitting.js';

const ZOOM = { least: 0.25, most: 4, step: 1.25 };
/** Later pages load as they are scrolled to. */
const PAGES_LOADED_AHEAD = 4;

interface Props {
  answer: AnswerData;
  sitting: Sitting;
  zoom: number;
  setZoom(zoom: number): void;
}

export function Pages({ answer, sitting, zoom, setZoom }: Props): VNode {
  const isCurrent = sitting.current?.answer === answer.answer;
  const scroller = useRef<HTMLElement>(null);
  /** Quarter turns, by page. */
  const [turns, setTurns] = useState<Record<number, number>>({});
  const [isPinning, setPinning] = useState(false);
  const inView = (): InView => pageInView(scroller.current as HTMLElement);

  const zoomTo = (wanted: number): void => setZoom(Math.max(ZOOM.least, Math.min(ZOOM.most, wanted)));
  const fit = (): void => zoomTo(zoom === 1 ? Math.min(1, inView().zoomToFit) : 1);
  const turn = (): void => {
    const { page } = inView();
    setTurns((old) => ({ ...old, [page]: ((old[page] ?? 0) + 1) % 4 }));
  };
  const pinInView = (): void => {
    const { page, x, y } = inView();
    const [across, down] = turned(x - 50, y - 50, turns[page] ?? 0);
    addPin(sitting, { page, x: 50 + across, y: 50 + down }, 'spot');
  };
  const pinAt = (spot: Omit<Pin, 'text'>): void => {
    setPinning(false);
    addPin(sitting, spot, 'words');
  };

  return (
    <div class="answer" inert={!isCurrent}>
      <section
        ref={scroller}
        class={`pages${isCurrent ? ' current' : ''}${isPinning ? ' pinning' : ''}`}
        style={{ '--zoom': zoom }}
        tabIndex={-1}
        aria-label={`Answer ${answer.answer}`}
      >
        {answer.html?.typed && (
          <article class="typed">
            <Typeset html={answer.html.typed} />
          </article>
        )}
        {Array.from({ length: answer.pages }, (_, i) => i + 1).map((page) => (
          <Page
            key={page}
            {...{ answer, page, isCurrent, isPinning, pinAt }}
            turns={turns[page] ?? 0}
            sitting={sitting}
          />
        ))}
      </section>
      {answer.pages > 0 && (
        <div class="tools" role="toolbar" aria-label="Pages">
          <span class="faint">
            {isPinning ? 'Choose the spot' : `${answer.pages} page${answer.pages > 1 ? 's' : ''}`}
          </span>
          <button type="button" data-key="-" aria-label="Zoom out" onClick={() => zoomTo(zoom / ZOOM.step)}>
            −
          </button>
          <button type="button" data-key="f" title="Fit the page, or its width" onClick={fit}>
            {Math.round(100 * zoom)}%
          </button>
          <button type="button" data-key="+" aria-label="Zoom in" onClick={() => zoomTo(zoom * ZOOM.step)}>
            +
          </button>
          <button type="button" data-key="r" onClick={turn}>
            Turn <kbd>R</kbd>
          </button>
          <button
            type="button"
            data-key="p"
            aria-pressed={isPinning}
            onClick={({ detail }) => (detail > 0 ? setPinning(!isPinning) : pinInView())}
          >
            Pin <kbd>P</kbd>
          </button>
        </div>
      )}
    </div>
  );
}

interface PageProps extends Pick<Props, 'answer' | 'sitting'> {
  page: number;
  turns: number;
  isCurrent: boolean;
  isPinning: boolean;
  pinAt(spot: Omit<Pin, 'text'>): void;
}

function Page({ answer, sitting, page, turns, isCurrent, isPinning, pinAt }: PageProps): VNode {
  /** Width over height. */
  const [shape, setShape] = useState(3 / 4);
  const [hasFailed, setFailed] = useState(false);
  useEffect(() => {
    if (isCurrent) setFailed(false);
  }, [isCurrent]);
  const pin = ({ offsetX, offsetY, currentTarget }: MouseEvent): void => {
    const { clientWidth, clientHeight } = currentTarget as HTMLElement;
    pinAt({ page, x: (100 * offsetX) / clientWidth, y: (100 * offsetY) / clientHeight });
  };
  const isSideways = turns % 2 === 1;
  return (
    <figure class="page" style={{ aspectRatio: `${isSideways ? 1 / shape : shape}` }}>
      {hasFailed ? (
        <button type="button" class="unsaved" onClick={() => setFailed(false)}>
          Page {page} did not load. Try again
        </button>
      ) : (
        <div class="paper" style={{ width: `${isSideways ? 100 * shape : 100}%`, '--turn': `${90 * turns}deg` }}>
          {/* biome-ignore lint/a11y/useKeyWithClickEvents: P pins from the keyboard. */}
          <img
            src={pageAddress(answer.answer, page)}
            alt={`Page ${page} of answer ${answer.answer}`}
            loading={page > PAGES_LOADED_AHEAD ? 'lazy' : 'eager'}
            draggable={false}
            onLoad={({ currentTarget: image }) => {
              setShape(image.naturalWidth / image.naturalHeight);
              image.decode().catch(() => {});
            }}
            onError={() => setFailed(true)}
            onClick={isPinning ? pin : undefined}
            onDblClick={pin}
          />
          {isCurrent &&
            sitting.draft.pins.map(
              (spot, index) => spot.page === page && <PinOnPage key={index} {...{ sitting, index, turns }} />,
            )}
        </div>
      )}
    </figure>
  );
}

interface InView {
  page: number;
  /** The middle of the part that shows, in percentages of the page as it lies. */
  x: number;
  y: number;
  /** From a zoom of 1, the zoom that would show all of it. */
  zoomToFit: number;
}

/** The page that fills most of the view. */
function pageInView(scroller: HTMLElement): InView {
  const view = scroller.getBoundingClientRect();
  const pages = [...scroller.querySelectorAll('.page')].map((element, i) => {
    const box = element.getBoundingClientRect();
    const [top, bottom] = [Math.max(box.top, view.top), Math.min(box.bottom, view.bottom)];
    const [left, right] = [Math.max(box.left, view.left), Math.min(box.right, view.right)];
    return {
      page: i + 1,
      shown: bottom - top,
      x: (100 * ((left + right) / 2 - box.left)) / box.width,
      y: (100 * ((top + bottom) / 2 - box.top)) / box.height,
      zoomToFit: (0.94 * view.height) / box.height,
    };
  });
  return pages.sort((a, b) => b.shown - a.shown)[0];
}
