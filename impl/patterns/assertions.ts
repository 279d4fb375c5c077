// The items that take no text and depend only on the place.
import { charLength, previousChar } from '../text/characters.ts';
import { charClass, WORD_CLASS, type CharSet } from '../text/classes.ts';
import { MAX_COL } from '../text/position.ts';
import { codePointAt, codePointLength, codePointStart } from '../text/utf8.ts';
import type { MatchContext } from './pattern.ts';
import type { Subject } from './subject.ts';
import type { Anchor, AssertionNode } from './tree.ts';

export interface Surroundings {
  readonly subject: Subject;
  readonly context: MatchContext;
  readonly keywords: CharSet;
}

export function holdsAt(node: AssertionNode, at: number, where: Surroundings): boolean {
  if (node.kind === 'anchor') return anchorHolds(node.anchor, at, where);
  const distance = node.kind === 'mark' ? distanceFromMark(node.name, at, where) : distanceFromPlace(node, at, where);
  return Math.sign(distance) === node.relation;
}

function anchorHolds(anchor: Anchor, at: number, { subject, context, keywords }: Surroundings): boolean {
  if (anchor === 'lineStart') return subject.isLineStart(at);
  if (anchor === 'lineEnd') return subject.isLineEnd(at);
  if (anchor === 'wordStart' || anchor === 'wordEnd') {
    const { text } = subject;
    const before = at === 0 ? 0 : charClass(codePointAt(text, previousChar(text, at)), keywords);
    const after = charClass(codePointAt(text, at), keywords);
    return before !== after && (anchor === 'wordStart' ? after : before) >= WORD_CLASS;
  }
  const { line, col } = subject.positionOf(at);
  if (anchor === 'fileStart') return line === 1 && col === 0;
  if (anchor === 'fileEnd') return line === (subject.lines?.count ?? 1) && subject.isLineEnd(at);
  if (!subject.lines) return false;
  if (anchor === 'visual') return context.inVisualArea(line, col);
  const cursor = context.cursor();
  return cursor.line === line && cursor.col === col;
}

/** NaN where there is nothing to compare with. A String counts as before every mark. */
function distanceFromMark(name: string, at: number, { subject, context }: Surroundings): number {
  const mark = context.mark(name);
  if (!mark || mark.line <= 0) return NaN;
  if (!subject.lines) return -1;
  const { line, col } = subject.positionOf(at);
  return line - mark.line || (mark.col === MAX_COL ? at - subject.lineEnd(at) : col - mark.col);
}

function distanceFromPlace(node: AssertionNode & { kind: 'place' }, at: number, where: Surroundings): number {
  const { subject, context } = where;
  const { line, col } = subject.positionOf(at);
  const value = node.value === 'cursor' ? cursorPlace(node.unit, where) : node.value;
  if (node.unit === 'line') return subject.lines ? line - value : NaN;
  if (node.unit === 'col') return col + 1 - value;
  const text = subject.text.slice(at - col, subject.lineEnd(at));
  // A match that is told to start inside a character has all of that behind it.
  const start = codePointStart(text, col);
  return context.screenCol(text, start < col ? start + codePointLength(text, start) : col) + 1 - value;
}

function cursorPlace(unit: 'line' | 'col' | 'screenCol', { context }: Surroundings): number {
  const { line, col } = context.firstCursor ?? context.cursor();
  if (unit !== 'screenCol') return unit === 'line' ? line : col + 1;
  // The last cell of the character counts.
  const text = context.firstCursor?.text ?? context.cursorLine();
  return col < text.length ? context.screenCol(text, col + charLength(text, col)) : context.screenCol(text, col) + 1;
}
