// The commands that open a file, in this window or in a new one.
import { editFile, type EditRequest, type EditTarget } from '../editing/buffers/edit-file.ts';
import { showFileInfo } from '../editing/buffers/file-info.ts';
import { bufferForFile } from '../editing/buffers/list.ts';
import { renameBuffer } from '../editing/buffers/naming.ts';
import { mayLeave, RULES } from '../editing/buffers/unsaved.ts';
import { findInPath } from '../editing/files/find-file.ts';
import { checkTimestamp, checkTimestamps } from '../editing/files/timestamps.ts';
import { isListWindow } from '../editing/quickfix/lists.ts';
import { closeWindow } from '../editing/windows/close.ts';
import { splitWindow } from '../editing/windows/split.ts';
import { openTab } from '../editing/windows/tabs.ts';
import { checkMayEditOther } from '../editor/bans.ts';
import { hidesWhenLeft, isModified } from '../editor/buffer-file.ts';
import { bufferNamed, bufferOfFile, bufferWithNumber, noteAlternate } from '../editor/buffers.ts';
import { cursorLine } from '../editor/cursor/reach.ts';
import { goToLine } from '../editor/cursor/steps.ts';
import type { Editor } from '../editor/editor.ts';
import { report } from '../editor/error-flow.ts';
import { setJumpMark } from '../editor/marks.ts';
import { effectiveOption } from '../editor/options/access.ts';
import { matchContext, patternOf } from '../editor/patterns.ts';
import { windowCount, windowState, workspace } from '../editor/windows/state.ts';
import { fail } from '../errors/errors.ts';
import { visitNormalMode } from '../modes/ex-mode.ts';
import type { CommandRow, CommandTable, Invocation } from '../script/command-table.ts';
import { executeText } from '../script/services.ts';
import type { Bytes } from '../text/bytes.ts';
import { countOf, editRequestOf, EDITS_FILE } from './file-arguments.ts';

interface Opening {
  /** Where the file opens; by default in the current window. */
  readonly where?: 'split' | 'vsplit' | 'tab';
  /** With no file named: a new buffer, and not the current one. */
  readonly empty?: boolean;
  readonly readOnly?: boolean;
  readonly finds?: boolean;
}

function findFile(vim: Editor, name: Bytes, count: number): Bytes {
  const found = findInPath(vim, name, effectiveOption(vim, 'path'), { limit: count, nearFileFirst: true });
  return found[count - 1] ?? fail(found.length === 0 ? 345 : 347, name);
}

function edit(vim: Editor, target: EditTarget, request: EditRequest, readOnly: boolean | undefined): boolean {
  const state = workspace(vim);
  const { opensReadOnly } = state;
  if (target !== '') checkMayEditOther(vim);
  state.opensReadOnly = target !== undefined && (readOnly || opensReadOnly);
  setJumpMark(vim);
  if (target === '' && vim.options.cpoptions.includes('g')) request = { ...request, line: 1 };
  try {
    const edited = editFile(vim, target, target && state.namedByNumber ? { ...request, line: 'last' } : request);
    if (edited && state.opensReadOnly && windowCount(vim, vim.buffer) === 1) vim.buffer.options.readonly = true;
    return edited;
  } finally {
    state.opensReadOnly = opensReadOnly;
  }
}

/** Runs `work` as a `:finally` clause runs: an exception that is under way waits, and gives way to a new one. */
function cleaningUp({ flow }: Editor, work: () => void): void {
  const { exception, pending, halted, failed } = flow;
  Object.assign(flow, { exception: undefined, pending: undefined, halted: false, failed: false });
  flow.updateAborting();
  work();
  if (!flow.aborting) Object.assign(flow, { exception, pending, halted, failed: failed || flow.failed });
  flow.updateAborting();
}

function openInNewWindow(
  vim: Editor,
  command: Invocation,
  name: Bytes,
  { where, empty, readOnly, finds }: Opening,
): void {
  const origin = vim.window;
  const request = { ...editRequestOf(command), inNewWindow: true };
  if (where === 'tab') openTab(vim, vim.modifiers.tab ?? (command.addresses > 0 ? command.last : undefined));
  else splitWindow(vim, { size: finds ? 0 : countOf(command, 0), vertical: where === 'vsplit' });
  if (name !== '' || empty) vim.window.options.scrollbind = vim.window.options.cursorbind = false;
  if (name === '' && empty) edit(vim, undefined, { ...request, hide: true, line: 1 }, false);
  else if (name === '' && !readOnly) executeText(vim, command.plusCommand ?? '');
  else if (!edit(vim, name, request, readOnly)) {
    const isNeeded = isModified(vim.buffer) && windowCount(vim, vim.buffer) <= 1;
    if (!isNeeded || hidesWhenLeft(vim, vim.buffer))
      cleaningUp(vim, () => closeWindow(vim, vim.window, !hidesWhenLeft(vim, vim.buffer)));
  }
  const isOther =
    vim.window !== origin && origin.buffer !== vim.buffer && name !== '' && vim.tab.windows.includes(origin);
  if (isOther && !vim.modifiers.keepalt) windowState(origin).alternate = vim.buffer.number;
}

function opening(how: Opening): CommandRow {
  return {
    ...EDITS_FILE,
    argument: how.finds ? 'required' : 'optional',
    range: how.where === 'tab' ? 'tabs' : how.where || how.finds ? 'other' : undefined,
    zero: how.where === 'tab' || undefined,
    run(vim, command) {
      const name = how.finds ? findFile(vim, command.argument, how.where ? 1 : countOf(command)) : command.argument;
      // The window of a quickfix list is not split in two: a new buffer is opened.
      const empty = how.empty || (!how.readOnly && vim.modifiers.tab === undefined && isListWindow(vim.window));
      if (how.where) openInNewWindow(vim, command, name, { ...how, empty });
      else edit(vim, name, editRequestOf(command), how.readOnly);
    },
  };
}

function adding(isAlternate: boolean): CommandRow {
  return {
    argument: 'required',
    files: 'one',
    plusCommand: true,
    run(vim, { argument, plusCommand }) {
      checkMayEditOther(vim);
      if (bufferOfFile(vim, argument) === vim.buffer) return void mayLeave(vim, vim.buffer, RULES.reload);
      const line = plusCommand === undefined ? 0 : Math.max(1, parseInt(plusCommand, 10) || 0);
      const buffer = bufferForFile(vim, argument, { listed: true, line, anyWindow: true });
      if (isAlternate) noteAlternate(vim, buffer);
    },
  };
}

/** `:visual` and `:view` leave Ex mode. */
function leavingExMode(row: CommandRow): CommandRow {
  return {
    ...row,
    run(vim, command) {
      const { exMode } = vim;
      vim.exMode = undefined;
      if (exMode === undefined || command.argument !== '') row.run(vim, command);
      else if (vim.inGlobal > 0) {
        visitNormalMode(vim);
        vim.exMode = exMode;
      }
    },
  };
}

/** `:help :open`: as `:visual`, after going to a line and to a match in it. */
function open(vim: Editor, command: Invocation): void {
  goToLine(vim, command.last);
  const pattern = /^\/((?:\\.|[^/])*)/s.exec(command.argument)?.[1];
  if (pattern !== undefined) {
    const match = patternOf(vim, pattern).matchString(cursorLine(vim), 0, vim.options.ignorecase, matchContext(vim));
    if (match) vim.window.cursor.col = match.start;
    else report(vim, 479);
  }
  const name = pattern === undefined ? command.argument : '';
  if (vim.exMode === undefined || name !== '') edit(vim, name, { force: command.bang }, false);
  vim.exMode = undefined;
}

export const editCommands: CommandTable = {
  edit: { ...opening({}), staysInBuffer: true },
  ex: opening({}),
  visual: leavingExMode(opening({})),
  view: leavingExMode(opening({ readOnly: true })),
  open: { range: 'lines', bang: true, argument: 'optional', switchesWindow: true, run: open },
  find: opening({ finds: true }),
  enew: { bang: true, switchesWindow: true, run: (vim, { bang }) => void edit(vim, undefined, { force: bang }, false) },
  split: opening({ where: 'split' }),
  vsplit: opening({ where: 'vsplit' }),
  new: opening({ where: 'split', empty: true }),
  vnew: opening({ where: 'vsplit', empty: true }),
  sview: opening({ where: 'split', readOnly: true }),
  sfind: opening({ where: 'split', finds: true }),
  tabnew: opening({ where: 'tab', empty: true }),
  tabedit: opening({ where: 'tab', empty: true }),
  tabfind: opening({ where: 'tab', finds: true }),
  badd: adding(false),
  balt: adding(true),
  file: {
    switchesWindow: true,
    staysInBuffer: true,
    range: 'other',
    zero: true,
    bang: true,
    argument: 'optional',
    files: 'one',
    run(vim, { argument, addresses, last, bang }) {
      if (argument !== '') checkMayEditOther(vim);
      if (addresses > 1 || (addresses === 1 && (argument !== '' || last > 0))) fail(474);
      if ((argument !== '' || addresses === 1) && !renameBuffer(vim, argument)) return;
      if (argument === '' || !vim.options.shortmess.includes('F')) showFileInfo(vim, 0, bang);
    },
  },
  checktime: {
    switchesWindow: true,
    staysInBuffer: true,
    range: 'other',
    count: 'unless-name',
    argument: 'optional',
    run(vim, { argument, addresses, last }) {
      if (addresses === 0 && argument === '') return checkTimestamps(vim);
      const buffer = addresses > 0 ? bufferWithNumber(vim, last) : bufferNamed(vim, argument, true);
      if (buffer) checkTimestamp(vim, buffer);
    },
  },
};
