// `%`, and the motions to an unmatched bracket, a method, a comment or a conditional.
import { findCommentEnd, findCommentStart, findDirective } from '../../editing/motions/c-comments.ts';
import { findMatch, findUnmatched } from '../../editing/motions/match-pair.ts';
import { goToLine } from '../../editor/cursor.ts';
import type { Editor } from '../../editor/editor.ts';
import { setJumpMark } from '../../editor/marks.ts';
import { backward, byteAt, forward, Step } from '../../editor/stepping.ts';
import type { Bytes } from '../../text/bytes.ts';
import { copyPosition, position, type Position } from '../../text/position.ts';
import type { KeyTable } from '../key-table.ts';
import { EXCLUSIVE, includeInSelection, jumpTo, LINES, opening, synonyms, type Move } from './results.ts';

type Find = (vim: Editor, from: Position) => Position | undefined;

const NOWHERE = position(0, 0);

const percent: Move = (vim, { count }) => {
  if (count > 0) {
    vim.trace?.('normal', 'N%');
    if (count > 100) return false;
    setJumpMark(vim);
    goToLine(vim, Math.ceil((count * vim.buffer.lines.count) / 100));
    return LINES;
  }
  const { to, linewise } = findMatch(vim, vim.window.cursor);
  if (!to) return false;
  jumpTo(vim, to);
  return { ...includeInSelection(vim, { kind: 'inclusive' }), ...(linewise ? LINES : {}), numberedRegister: true };
};

/** Up to `count` finds, each from the one before. */
function findRepeatedly(vim: Editor, find: Find, count: number): Position[] {
  const found: Position[] = [];
  for (let at: Position | undefined = vim.window.cursor; count-- > 0 && (at = find(vim, at));) found.push(at);
  return found;
}

function outward(find: Find, motion = EXCLUSIVE): Move {
  return opening('block', (vim, { count1 }) => {
    const to = findRepeatedly(vim, find, count1).pop();
    if (to) jumpTo(vim, to);
    return to !== undefined && motion;
  });
}

const unmatched =
  (bracket: Bytes): Find =>
  (vim, from) =>
    findUnmatched(vim, from, bracket);

function nextBrace(vim: Editor, from: Position, direction: 1 | -1): Position | undefined {
  const { lines } = vim.buffer;
  const at = copyPosition(from);
  while ((direction > 0 ? forward : backward)(lines, at) !== Step.Blocked)
    if (/[{}]/.test(byteAt(lines, at))) return at;
  return undefined;
}

/**
 * The places where `]m` and its kin stop, in order. The outermost block is taken for a class, and those just inside it
 * for its methods. `far` is the brace by which a block is left in this direction; `stopsAtFar` picks that side.
 */
function* methodStops(vim: Editor, far: '{' | '}', stopsAtFar: boolean): Generator<Position> {
  const enclosing = findRepeatedly(vim, unmatched(far), Infinity);
  let isInClass = enclosing.length > 0;
  let passed: Position | undefined = enclosing.at(-2);
  if (passed && stopsAtFar) yield passed;
  for (let brace; (brace = nextBrace(vim, passed ?? vim.window.cursor, far === '}' ? 1 : -1)); isInClass = true) {
    const endsClass = stopsAtFar && byteAt(vim.buffer.lines, brace) === far;
    if (!stopsAtFar || endsClass) yield brace;
    passed = isInClass ? findUnmatched(vim, brace, far) : brace;
    if (endsClass) return;
    if (!passed) return yield NOWHERE;
    if (stopsAtFar) yield passed;
  }
  if (passed) yield passed;
}

/** Too large a count gives the last stop, unless a block on the way is never closed. */
function findMethod(vim: Editor, far: '{' | '}', stopsAtFar: boolean, count: number): Position | undefined {
  let found = NOWHERE;
  for (found of methodStops(vim, far, stopsAtFar)) if (--count === 0) break;
  return found === NOWHERE ? undefined : found;
}

function method(brace: '{' | '}', wantsBrace: boolean): Move {
  return opening('block', (vim, { count1 }) => {
    const to = findMethod(vim, brace, wantsBrace, count1);
    if (to) jumpTo(vim, to);
    return to !== undefined && EXCLUSIVE;
  });
}

export const bracketKeys: KeyTable = {
  motions: {
    '%': { tag: '%', run: opening('percent', percent) },
    '[(': { tag: '[(', run: outward(unmatched('(')) },
    '[{': { tag: '[{', run: outward(unmatched('{')) },
    '])': { tag: '])', run: outward(unmatched(')')) },
    ']}': { tag: ']}', run: outward(unmatched('}')) },
    '[#': { tag: '[#', run: outward((vim, { line }) => findDirective(vim.buffer.lines, line, -1, true), LINES) },
    ']#': { tag: ']#', run: outward((vim, { line }) => findDirective(vim.buffer.lines, line, 1, true), LINES) },
    ...synonyms(
      outward((vim, from) => findCommentStart(vim.buffer.lines, from, { passesEnds: true })),
      { '[/': '[/', '[*': '[star' },
    ),
    ...synonyms(
      outward((vim, from) => findCommentEnd(vim.buffer.lines, from)),
      { ']/': ']/', ']*': ']star' },
    ),
    '[m': { tag: '[m', run: method('{', true) },
    '[M': { tag: '[M', run: method('{', false) },
    ']m': { tag: ']m', run: method('}', false) },
    ']M': { tag: ']M', run: method('}', true) },
  },
};
