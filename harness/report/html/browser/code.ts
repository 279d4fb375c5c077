// An editor's text on the page, with its white space, control characters and cursor drawn.
import { visible } from '../../../text/visible.ts';
import { type Child, element } from './dom.ts';

const MAX_LINES = 1000;
const MAX_WIDTH = 5000;
const NO_INK = /(\t| +|[^ -~]+)/u;
/** Spaces that pass for the ordinary one, and characters of no width. */
const HIDDEN = /^[\u00a0\u00ad\u2000-\u200c\u200e\u200f\u202f\u205f\u2060\u3000]$/;

function drawnCharacter(character: string): Child {
  const code = `<U+${character.charCodeAt(0).toString(16).padStart(4, '0')}>`;
  const spelled = HIDDEN.test(character) ? code : visible(character);
  return spelled === character ? character : element('span', { class: 'control' }, spelled);
}

function tab(): HTMLElement {
  const span = element('span', { class: 'tab' });
  span.textContent = '\t';
  return span;
}

/** The style draws over spaces and tabs, so that they are copied as they are. */
export const drawn = (text: string): Child =>
  text.split(NO_INK).map((part, index, parts) => {
    if (index % 2 === 0) return part;
    if (part === '\t') return tab();
    const isBetweenWords = part === ' ' && parts[index - 1] !== '' && parts[index + 1] !== '';
    if (part[0] === ' ') return element('span', { class: isBetweenWords ? 'spaces between' : 'spaces' }, part);
    return part.split(/(\t)/).map((run) => (run === '\t' ? tab() : [...run].map(drawnCharacter)));
  });

function byteLength(character: string): number {
  const isStrayByte = /^[\udc80-\udcff]$/.test(character);
  return isStrayByte ? 1 : new TextEncoder().encode(character).length;
}

function withCursor(line: string, column: number): Child {
  let [at, bytes] = [0, 0];
  for (const character of line) {
    if ((bytes += byteLength(character)) >= column) break;
    at += character.length;
  }
  const under = /^.\p{M}*/su.exec(line.slice(at))?.[0] ?? '';
  const cursor = element('span', { class: 'cursor' }, drawn(under));
  return [drawn(line.slice(0, at)), cursor, drawn(line.slice(at + under.length))];
}

/** With a cursor (line and byte column, from 1) the lines are numbered, and those kept of a long text are around it. */
export function codeBlock(lines: readonly string[], cursor?: readonly number[]): HTMLElement {
  const first = Math.max(0, Math.min((cursor?.[0] ?? 0) - MAX_LINES / 2, lines.length - MAX_LINES));
  const leftOut = (count: number): Child => count > 0 && element('div', { class: 'gap' }, `… ${count} more`);
  const rows = lines.slice(first, first + MAX_LINES).map((whole, index) => {
    const [number, line] = [first + index + 1, whole.slice(0, MAX_WIDTH)];
    const isCut = line.length < whole.length;
    const hasCursor = cursor?.[0] === number && !(isCut && cursor[1] > MAX_WIDTH);
    const text = hasCursor ? withCursor(line, cursor[1]) : drawn(line);
    return element('div', { 'data-line': cursor && number }, text, isCut && '…');
  });
  return element('div', { class: 'code block' }, leftOut(first), rows, leftOut(lines.length - first - MAX_LINES));
}
