// `at` and `it` (`:help tag-blocks`).
import type { Editor } from '../../editor/editor.ts';
import { setJumpMark } from '../../editor/marks.ts';
import { matchContext, scriptPattern } from '../../editor/patterns.ts';
import { backward, backwardToChar, byteAt, forward, Step } from '../../editor/stepping.ts';
import type { Motion } from '../../modes/key-table.ts';
import type { Bytes } from '../../text/bytes.ts';
import type { LineTree } from '../../text/line-tree.ts';
import { comparePositions, copyPosition, position, type Position } from '../../text/position.ts';
import { isInIndent } from './block.ts';
import { isExclusive, SELECTED, selectionDirection, type TextObject } from './selecting.ts';

const ANY_OPENING = String.raw`<[^ 	>/!]\+\%(\_s\_[^>]\{-}[^/]>\|$\|\_s\=>\)`;
const ANY_CLOSING = '</[^>]*>';

/** The `<` of each tag from `from` on in one direction, and whether that tag opens. */
function* tags(
  vim: Editor,
  from: Position,
  direction: 1 | -1,
  opening: Bytes,
  closing: Bytes,
): Generator<[Position, boolean]> {
  const { lines } = vim.buffer;
  const pattern = scriptPattern(vim, String.raw`\c\(${opening}\)\|${closing}`);
  for (let line = from.line; line >= 1 && line <= lines.count; line += direction) {
    if (!lines.get(line).includes('<')) continue;
    const found: [Position, boolean][] = [];
    for (let col = 0, match; (match = pattern.matchLines(lines, line, col, true, matchContext(vim)));) {
      if (comparePositions(match.start, from) * direction > 0) found.push([match.start, match.group(1) !== undefined]);
      col = match.start.col + 1;
    }
    yield* direction > 0 ? found : found.reverse();
  }
}

function findUnpaired(
  vim: Editor,
  from: Position,
  direction: 1 | -1,
  opening: Bytes,
  closing: Bytes,
): Position | undefined {
  let depth = 0;
  for (const [at, opens] of tags(vim, position(from.line, from.col), direction, opening, closing))
    if ((depth += opens === direction > 0 ? 1 : -1) < 0) return at;
  return undefined;
}

/** Which kind of tag the position is in. One that closes itself counts as none. */
function tagAround(lines: LineTree, at: Position): 'opening' | 'closing' | undefined {
  const text = lines.get(at.line);
  const col = text.lastIndexOf('<', at.col);
  if (col < 0 || text.slice(col, at.col).includes('>')) return undefined;
  if (text[col + 1] === '/') return 'closing';
  const end = position(at.line, col + 1);
  for (let last = ''; forward(lines, end) !== Step.Blocked; last = byteAt(lines, end))
    if (byteAt(lines, end) === '>') return last === '/' ? undefined : 'opening';
  return undefined;
}

function seek(lines: LineTree, at: Position, char: Bytes, step: typeof forward): void {
  while (byteAt(lines, at) !== char && step(lines, at) !== Step.Blocked);
}

/** Moves off the indent and off a tag, to just inside the block that the tag belongs to. */
function enterBlock(lines: LineTree, at: Position): 'opening' | 'closing' | undefined {
  while (isInIndent(lines, at) && forward(lines, at) === Step.Within);
  const kind = tagAround(lines, at);
  if (kind === 'opening') seek(lines, at, '>', forward);
  if (kind === 'closing') {
    seek(lines, at, '<', backward);
    backward(lines, at);
  }
  return kind;
}

/** The `<` of the opening and of the closing tag of the `count`th block round `from` that reaches `reach`. */
function findElement(vim: Editor, from: Position, count: number, reach: Position): [Position, Position] | undefined {
  for (let start: Position | undefined = from; ; count = 1) {
    while (start && count-- > 0) start = findUnpaired(vim, start, -1, ANY_OPENING, ANY_CLOSING);
    if (!start) return undefined;
    const name = /^[^ \t>]*/.exec(vim.buffer.lines.get(start.line).slice(start.col + 1))![0];
    const opening = String.raw`<${name}\>\%(\_s\_[^>]\{-}\_[^/]>\|\_s\?>\)`;
    const end = findUnpaired(vim, position(start.line, start.col + 1), 1, opening, `</${name}>`);
    if (end && comparePositions(end, reach) >= 0) return [start, end];
  }
}

/** Just after the `>` of the tag at `open`. */
function afterTag(lines: LineTree, open: Position): Position {
  const at = copyPosition(open);
  seek(lines, at, '>', forward);
  forward(lines, at);
  return at;
}

function select(vim: Editor, start: Position, end: Position, inclusive: boolean): Motion {
  const { window, visual } = vim;
  const isEmpty = comparePositions(end, start) < 0;
  window.cursor = isEmpty ? copyPosition(start) : end;
  if (!visual.active) return { kind: inclusive && !isEmpty ? 'inclusive' : 'exclusive', start, keepsEnd: true };
  if (!isEmpty && isExclusive(vim)) forward(window.buffer.lines, end);
  [visual.anchor, visual.kind] = [start, 'v'];
  return SELECTED;
}

export const tagObject: TextObject = (vim, count, around) => {
  const { window, visual } = vim;
  const { lines } = window.buffer;
  const direction = selectionDirection(vim);
  const oldStart = direction > 0 ? visual.anchor : window.cursor;
  const from = copyPosition(oldStart);
  let oldEnd = copyPosition(direction < 0 ? visual.anchor : window.cursor);
  if (direction >= 0 && (!visual.active || isExclusive(vim))) backwardToChar(lines, oldEnd);
  if (direction === 0) {
    setJumpMark(vim);
    if (enterBlock(lines, from) === 'closing') oldEnd = copyPosition(from);
  }
  let element = findElement(vim, from, count, oldEnd);
  if (element && !around) {
    const [start, end] = [afterTag(lines, element[0]), element[1]];
    const endsLine = !visual.active && end.col === 0;
    if (!endsLine) backward(lines, end);
    const isSelected = visual.active && comparePositions(start, oldStart) === 0 && comparePositions(end, oldEnd) === 0;
    if (!isSelected) return select(vim, start, end, !endsLine);
    element = findElement(vim, oldStart, count, oldEnd);
  }
  if (!element) return false;
  seek(lines, element[1], '>', forward);
  return select(vim, element[0], element[1], true);
};
