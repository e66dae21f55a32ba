import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import type { AssignmentProgress, StatusData } from '../../../../course/marking/data.js';
import type { Sitter } from '../protocol.js';
import { Awaited, ProgressBar, useCommand } from './parts.js';
import { answers } from './words.js';

/** Every written problem, with what waits first. */
export function Overview({ sitter }: { sitter: Sitter }): VNode {
  const result = useCommand<StatusData>('mark status');
  useLayoutEffect(() => document.querySelector<HTMLElement>('a.main')?.focus(), [result]);
  const status = result?.ok ? result.data : undefined;
  const assignments = status?.assignments.toSorted((a, b) => Number(b.waiting > 0) - Number(a.waiting > 0));
  return (
    <>
      <header class="bar">
        <strong class="brand">Witness</strong>
        <span class="faint grow">Marking desk</span>
        <span class="faint">{sitter.name}</span>
        <form method="post" action="leave">
          <button type="submit" class="quiet">
            Sign out
          </button>
        </form>
      </header>
      <main class="overview">
        {status ? (
          <h1>{status.waiting > 0 ? `${answers(status.waiting)} to mark` : 'Nothing to mark'}</h1>
        ) : (
          <Awaited result={result} />
        )}
        {assignments?.length === 0 && <p class="faint">No published assignment has a written problem.</p>}
        {assignments?.map((assignment) => (
          <Assignment key={assignment.id} {...assignment} />
        ))}
      </main>
    </>
  );
}

function Assignment({ id, title, released, problems }: AssignmentProgress): VNode {
  return (
    <section class="card">
      <h2>
        {title} <span class="faint">{id}</span>
      </h2>
      <p class="faint">
        {released
          ? 'The marks are released: a student sees each as it is saved.'
          : 'Students cannot see the marks yet.'}
      </p>
      {problems.map(({ problem, title: name, ...progress }) => (
        <div class="problem" key={problem}>
          <span class="grow">
            <strong>Problem {problem}</strong> {name}
          </span>
          {progress.marked + progress.waiting === 0 ? (
            <span class="faint">No answers yet</span>
          ) : (
            <>
              <ProgressBar {...progress} />
              <a
                class={progress.waiting > 0 ? 'button main' : 'button'}
                href={`#${encodeURIComponent(id)}/${encodeURIComponent(problem)}`}
              >
                {progress.waiting > 0 ? 'Mark' : 'Review'}
              </a>
            </>
          )}
        </div>
      ))}
    </section>
  );
}
