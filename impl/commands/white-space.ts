// `:left`, `:center`, `:right` and `:retab`.
import { indentOf, setIndent, tabsAndSpaces, whiteSpace } from '../editing/indent.ts';
import { cursorLine, toFirstNonBlank, toWantedScreenCol } from '../editor/cursor.ts';
import { finishEdit, prepareEdit, writeLine } from '../editor/edit.ts';
import type { Editor } from '../editor/editor.ts';
import { foldsOf } from '../editor/folds.ts';
import { lineWidth, tabStopsOf } from '../editor/screen-columns.ts';
import { forgetLineUndo } from '../editor/undo.ts';
import { fail } from '../errors/errors.ts';
import type { CommandRow, CommandTable, Invocation } from '../script/command-table.ts';
import { skipWhite } from '../text/ascii.ts';
import type { Bytes } from '../text/bytes.ts';
import { position } from '../text/position.ts';
import { displayWidth, stopsIn, type TabStops } from '../text/width.ts';

type Alignment = 'left' | 'center' | 'right';

const DEFAULT_WIDTH = 80;
const MAX_TAB_STOP = 9999;

function alignmentWidth(vim: Editor, given: number): number {
  const { textwidth, wrapmargin } = vim.buffer.options;
  const width = given > 0 ? given : textwidth || (wrapmargin > 0 ? vim.window.width - wrapmargin : 0);
  return width > 0 ? width : DEFAULT_WIDTH;
}

/**
 * `undefined` for a blank line. A Tab in the text changes its width as it moves, so that the indent is searched for.
 * The line is measured as the window shows it and its indent is not, which tells under 'list'.
 */
function alignedIndent(vim: Editor, alignment: Alignment, width: number): number | undefined {
  const line = cursorLine(vim).replace(/(?<![ \t])[ \t]+$/, '');
  const text = line.slice(skipWhite(line));
  const cells = lineWidth(vim, line) - indentOf(vim);
  if (text === '' || cells <= 0) return undefined;
  let indent = width - cells;
  if (alignment === 'center') return Math.trunc(indent / 2);
  if (!text.includes('\t')) return indent;
  const fits = (tried: number): boolean => lineWidth(vim, whiteSpace(vim, 0, tried) + text) <= width;
  while (indent > 0 && !fits(indent)) indent--;
  while (indent > 0 && fits(indent + 1)) indent++;
  return indent;
}

function alignCommand(given: Alignment): CommandRow {
  return {
    range: 'lines',
    argument: 'optional',
    modifies: true,
    run(vim, { first, last, argument }) {
      const { window } = vim;
      const { cursor } = window;
      const mirrored = given === 'left' ? 'right' : given === 'right' ? 'left' : given;
      const alignment = window.options.rightleft ? mirrored : given;
      const number = parseInt(argument, 10) | 0;
      prepareEdit(vim, first, last - first + 1);
      for (let line = first; line <= last; line++) {
        window.cursor = position(line, 0);
        const indent = alignment === 'left' ? number : alignedIndent(vim, alignment, alignmentWidth(vim, number));
        if (indent !== undefined) setIndent(vim, Math.max(0, indent), { quiet: true });
      }
      finishEdit(vim, first, 0, last - first + 1);
      window.cursor = cursor;
      toFirstNonBlank(vim);
    },
  };
}

function readTabStops(argument: Bytes): number[] {
  if (argument === '' || argument === '0') return [];
  return argument.split(',').map((item, index, items) => {
    if (/^[-+]?\d/.test(item) && parseInt(item, 10) <= 0) fail(487);
    const rest = items.slice(index).join(',');
    if (!/^\d+$/.test(item)) fail(475, /^\d/.test(item) || rest === '' ? argument : rest);
    return Number(item) > MAX_TAB_STOP ? fail(475, rest) : Number(item);
  });
}

/** The line with its white space made anew, or `undefined` if it has none that qualifies. */
function retabbed(vim: Editor, text: Bytes, stops: TabStops, spacesToo: boolean): Bytes | undefined {
  const { expandtab } = vim.buffer.options;
  const oldStops = tabStopsOf(vim.buffer);
  let screenCol = 0;
  let qualifies = false;
  const result = text.replace(/[ \t]+|[^ \t]+/g, (run) => {
    const from = screenCol;
    screenCol += displayWidth(run, oldStops, from);
    const hasTab = run.includes('\t');
    if (!hasTab && !(spacesToo && run.startsWith('  '))) return run;
    vim.budget.checkBytes(screenCol);
    const white = expandtab ? ' '.repeat(screenCol - from) : tabsAndSpaces(from, screenCol, stops);
    if (!hasTab && !expandtab && white.length >= run.length) return run;
    qualifies = true;
    return white;
  });
  return qualifies ? result : undefined;
}

function retab(vim: Editor, { first, last, bang, argument }: Invocation): void {
  const { buffer } = vim;
  const given = readTabStops(argument);
  let [firstChanged, lastChanged] = [0, 0];
  for (let line = first; line <= last; line++) {
    const text = retabbed(vim, buffer.lines.get(line), given.length > 0 ? given : tabStopsOf(buffer), bang);
    if (text === undefined) continue;
    prepareEdit(vim, line, 1);
    writeLine(vim, line, text);
    [firstChanged, lastChanged] = [firstChanged || line, line];
  }
  if (firstChanged > 0) finishEdit(vim, firstChanged, 0, lastChanged - firstChanged + 1);
  // Folds by indent measure the new white space with the old tab stops.
  for (const window of vim.tab.windows)
    if (window.buffer === buffer && window.options.foldmethod === 'indent') foldsOf(vim, window);
  if (given.length > 1 || (given.length > 0 && typeof stopsIn(tabStopsOf(buffer)) !== 'number'))
    buffer.options.vartabstop = argument;
  else if (given.length > 0) buffer.options.tabstop = given[0];
  toWantedScreenCol(vim);
  forgetLineUndo(buffer);
}

export const whiteSpaceCommands: CommandTable = {
  left: alignCommand('left'),
  center: alignCommand('center'),
  right: alignCommand('right'),
  retab: { range: 'lines', wholeByDefault: true, bang: true, argument: 'optional', modifies: true, run: retab },
};
