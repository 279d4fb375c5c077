// The Normal-mode commands that go to another file or tab page, or leave.
import { editFile } from '../editing/buffers/edit-file.ts';
import { showFileInfo } from '../editing/buffers/file-info.ts';
import { checkMaySwitch, jumpToFile } from '../editing/buffers/switching.ts';
import { autowrite } from '../editing/buffers/unsaved.ts';
import { findInPath } from '../editing/files/find-file.ts';
import { throughIncludeExpr } from '../editing/includes.ts';
import { goToTab } from '../editing/windows/focus.ts';
import { cycleTabs, previousTab } from '../editing/windows/tabs.ts';
import { hidesWhenLeft, isModified } from '../editor/buffer-file.ts';
import { alternateBuffer, bufferWithNumber } from '../editor/buffers.ts';
import { fileNameAtCursor, type NameAtCursor } from '../editor/cursor-names.ts';
import { clampCursorLine, cursorLine, toStartOfLine } from '../editor/cursor.ts';
import type { Editor } from '../editor/editor.ts';
import { setJumpMark } from '../editor/marks.ts';
import { effectiveOption } from '../editor/options/access.ts';
import { endVisual } from '../editor/selection.ts';
import { windowCount } from '../editor/windows/state.ts';
import { fail } from '../errors/errors.ts';
import { executeText } from '../script/services.ts';
import type { Bytes } from '../text/bytes.ts';
import { charLength } from '../text/characters.ts';
import type { KeyResult, KeyRow, KeyTable } from './key-table.ts';

function selectedName(vim: Editor): NameAtCursor | undefined {
  const { anchor, kind } = vim.visual;
  const { cursor } = vim.window;
  const text = cursorLine(vim);
  const [start, last] = [Math.min(anchor.col, cursor.col), Math.max(anchor.col, cursor.col)];
  const end = kind === 'V' ? text.length : last + (vim.options.selection === 'exclusive' ? 0 : charLength(text, last));
  endVisual(vim);
  if (anchor.line !== cursor.line) return undefined;
  return { name: text.slice(kind === 'V' ? 0 : start, end), line: +(/^:(\d+)/.exec(text.slice(end))?.[1] ?? 0) };
}

/** The file that the text under the cursor, or the selection, names. */
export function fileUnderCursor(vim: Editor, count: number): NameAtCursor | undefined {
  const given = vim.visual.active ? selectedName(vim) : (fileNameAtCursor(vim) ?? fail(446));
  if (!given) return undefined;
  const search = (name: Bytes): Bytes[] =>
    findInPath(vim, name.replaceAll('\\ ', ' '), effectiveOption(vim, 'path'), {
      limit: count,
      anyKind: true,
      nearFileFirst: true,
    });
  let { name } = given;
  let found = search(name);
  if (found.length === 0 && vim.buffer.options.includeexpr !== '')
    found = search((name = throughIncludeExpr(vim, name)));
  return { name: found[count - 1] ?? fail(found.length === 0 ? 447 : 347, name), line: given.line };
}

export function goToNamedLine(vim: Editor, line: number): void {
  if (line === 0) return;
  vim.window.cursor.line = line;
  clampCursorLine(vim);
  toStartOfLine(vim);
}

function goToFile(tag: string, usesLine: boolean): KeyRow {
  return {
    tag,
    run(vim, { count1 }) {
      checkMaySwitch(vim);
      const file = fileUnderCursor(vim, count1);
      if (!file) return false;
      const { buffer } = vim;
      if (isModified(buffer) && windowCount(vim, buffer) <= 1 && !hidesWhenLeft(vim, buffer)) autowrite(vim, buffer);
      setJumpMark(vim);
      if (editFile(vim, file.name, { line: 'last', noBang: true }) && usesLine) goToNamedLine(vim, file.line);
    },
  };
}

export function goToNextTab(vim: Editor, count: number): KeyResult {
  if (count === 0) return cycleTabs(vim, 1);
  return count <= vim.tabs.length && goToTab(vim, vim.tabs[count - 1]);
}

export function goToPreviousTab(vim: Editor): KeyResult {
  const tab = previousTab(vim);
  return !!tab && goToTab(vim, tab);
}

export const fileKeys: KeyTable = {
  normal: {
    gf: goToFile('gf', false),
    gF: goToFile('gF', true),
    '[f': goToFile('[f', false),
    ']f': goToFile(']f', false),
    '\x1e': {
      tag: 'CTRL-^',
      run(vim, { count }) {
        if (vim.visual.active) return false;
        const buffer =
          count > 0 ? (bufferWithNumber(vim, count) ?? fail(92, count)) : (alternateBuffer(vim) ?? fail(23));
        jumpToFile(vim, buffer, { setsJumpMark: true });
      },
    },
    '\x07': { tag: 'CTRL-G', run: (vim, { count }) => showFileInfo(vim, count, true) },
    ZZ: { tag: 'ZZ', run: (vim) => !vim.visual.active && void executeText(vim, 'x') },
    ZQ: { tag: 'ZQ', run: (vim) => !vim.visual.active && void executeText(vim, 'q!') },
    gt: { tag: 'gt', run: (vim, { count }) => goToNextTab(vim, count) },
    gT: { tag: 'gT', run: (vim, { count1 }) => cycleTabs(vim, -count1) },
    'g\t': { tag: 'g<Tab>', run: goToPreviousTab },
  },
};
