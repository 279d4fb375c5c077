// Making and deleting folds, and opening and closing those in a range.
import { noteChange } from '../editor/marks.ts';
import { endsInComment } from './comments.ts';
import { clampCursorCol } from '../editor/cursor.ts';
import { setLine } from '../editor/edit.ts';
import type { Editor } from '../editor/editor.ts';
import { markersOf } from '../editor/folding/levels.ts';
import { foldingOf, foldsHolding, indexFrom, type Fold } from '../editor/folding/tree.ts';
import { applyFoldLevel, closedFoldAt, foldPathAt, foldsOf, noteFoldChange, setFoldAt } from '../editor/folds.ts';
import { onOptionSet } from '../editor/options/access.ts';
import { fail } from '../errors/errors.ts';
import { skipDigits } from '../text/ascii.ts';
import type { Bytes } from '../text/bytes.ts';

onOptionSet('foldlevel', (vim) => applyFoldLevel(vim));
onOptionSet(
  ['foldmethod', 'foldexpr', 'foldmarker', 'foldignore', 'foldnestmax', 'shiftwidth', 'tabstop'],
  (vim, change) => {
    const { window } = vim;
    // Folds that were computed stay when the method becomes manual.
    if (
      change.name === 'foldmethod' &&
      change.value === 'manual' &&
      change.scope !== 'global' &&
      foldingOf(window).tick >= 0
    ) {
      window.options.foldmethod = change.old as Bytes;
      foldsOf(vim);
      window.options.foldmethod = 'manual';
    }
    foldingOf(window).tick = -1;
    window.settledLine = 0;
  },
);

export function checkFoldsAreManual(vim: Editor, action: 'create' | 'delete'): void {
  const method = vim.window.options.foldmethod;
  if (method !== 'manual' && method !== 'marker') fail(action === 'create' ? 350 : 351);
}

/** The two halves of 'commentstring', where it has a `%s`. */
export function commentParts(vim: Editor): [before: Bytes, after: Bytes] {
  const { commentstring } = vim.buffer.options;
  const at = commentstring.indexOf('%s');
  return at < 0 ? ['', ''] : [commentstring.slice(0, at), commentstring.slice(at + 2)];
}

function addMarker(vim: Editor, line: number, marker: Bytes): void {
  const text = vim.buffer.lines.get(line);
  const [before, after] = endsInComment(vim, text) ? ['', ''] : commentParts(vim);
  setLine(vim, line, text + before + marker + after);
}

function removeMarker(vim: Editor, line: number, marker: Bytes): void {
  const text = line <= vim.buffer.lines.count ? vim.buffer.lines.get(line) : '';
  let start = text.indexOf(marker);
  if (start < 0) return;
  let end = Math.min(skipDigits(text, start + marker.length), start + marker.length + 1);
  const [before, after] = commentParts(vim);
  if (text.endsWith(before, start) && text.startsWith(after, end))
    [start, end] = [start - before.length, end + after.length];
  setLine(vim, line, text.slice(0, start) + text.slice(end));
}

function createManualFold(vim: Editor, first: number, last: number): void {
  const { window } = vim;
  const outer = foldsHolding(foldsOf(vim), first).filter((fold) => fold.last >= last);
  const siblings = outer[outer.length - 1]?.nested ?? foldsOf(vim);
  const byLevel = outer.some((fold) => fold.state === 'by-level');
  const from = indexFrom(siblings, first);
  let to = from;
  while (siblings[to]?.first <= last) to++;
  const nested = siblings.slice(from, to);
  const fold: Fold = { first, last, state: 'closed', nested };
  if (to > from) [fold.first, fold.last] = [Math.min(first, nested[0].first), Math.max(last, siblings[to - 1].last)];
  siblings.splice(from, to - from, fold);
  if (byLevel && outer.length < window.options.foldlevel) setFoldAt(vim, first, false, false);
  noteFoldChange(window);
}

export function createFold(vim: Editor, first: number, last: number): void {
  checkFoldsAreManual(vim, 'create');
  if (vim.window.options.foldmethod === 'manual') return createManualFold(vim, first, last);
  const [open, close] = markersOf(vim.window);
  addMarker(vim, first, open);
  addMarker(vim, last, close);
  noteChange(vim, vim.buffer, first, 0);
}

function removeMarkers(vim: Editor, fold: Fold, allLevels: boolean): void {
  const [open, close] = markersOf(vim.window);
  if (allLevels) for (const inner of fold.nested) removeMarkers(vim, inner, true);
  removeMarker(vim, fold.first, open);
  removeMarker(vim, fold.last, close);
}

/** Deletes at each line the closed fold, or else the innermost one. */
export function deleteFolds(vim: Editor, first: number, last: number, allLevels: boolean): void {
  const { window } = vim;
  const folds = foldsOf(vim);
  let firstDeleted = 0;
  for (let line = first; line <= last; line++) {
    const { open, closed } = foldPathAt(vim, line);
    const fold = closed ?? open.at(-1);
    if (!fold) continue;
    const siblings = open.at(closed ? -1 : -2)?.nested ?? folds;
    if (fold.state === 'by-level') for (const inner of fold.nested) inner.state = 'by-level';
    if (window.options.foldmethod !== 'manual') removeMarkers(vim, fold, allLevels);
    else siblings.splice(siblings.indexOf(fold), 1, ...(allLevels ? [] : fold.nested));
    line = fold.last;
    firstDeleted ||= fold.first;
  }
  if (firstDeleted === 0) fail(490);
  if (window.options.foldmethod !== 'manual') noteChange(vim, vim.buffer, firstDeleted, 0);
  noteFoldChange(window);
  clampCursorCol(vim);
}

export function setFoldsIn(vim: Editor, first: number, last: number, opens: boolean, allLevels: boolean): void {
  const endOfItem = (line: number): number => (allLevels ? line : (closedFoldAt(vim, line)?.[1] ?? line));
  let foundAny = false;
  for (let line = first; line <= last; line++) {
    const end = endOfItem(line);
    foundAny = setFoldAt(vim, line, opens, allLevels) !== undefined || foundAny;
    line = opens ? end : endOfItem(line);
  }
  if (!foundAny) fail(490);
}
