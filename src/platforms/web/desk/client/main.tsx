// The address's fragment chooses the screen: `#hw1/3` is a problem, and none is the overview.
import { render } from 'preact';
import type { Sitter } from '../protocol.js';
import { Desk } from './desk.js';
import { Overview } from './overview.js';

const root = document.getElementById('desk') as HTMLElement;
const sitter: Sitter = JSON.parse(root.dataset.sitter as string);

function show(): void {
  const [id, problem] = location.hash.slice(1).split('/').map(decodeURIComponent);
  render(
    problem ? <Desk key={location.hash} about={{ id, problem }} sitter={sitter} /> : <Overview sitter={sitter} />,
    root,
  );
}

addEventListener('hashchange', show);
show();
