// Copies text into registers, for a yank or a delete.
import { fireEvent, hasHandlers } from '../../editor/autocommands.ts';
import type { Editor } from '../../editor/editor.ts';
import { message } from '../../editor/messages.ts';
import { modeState } from '../../editor/mode-state.ts';
import {
  appendsToRegister,
  isRegisterName,
  registerState,
  registerType,
  storedName,
  type Register,
} from '../../editor/registers.ts';
import { spanAt } from '../../editor/screen-columns.ts';
import type { Region } from '../../modes/key-table.ts';
import type { Bytes } from '../../text/bytes.ts';
import { charStart } from '../../text/characters.ts';
import { MAX_COL, position } from '../../text/position.ts';
import { FALSE, List, Lock, TRUE } from '../../values/value.ts';
import { cutBlock, spaces, type Columns } from '../block.ts';
import { countOf } from '../line-report.ts';
import { lineCount, markRegion } from './region.ts';

export const isVirtualOperation = (vim: Editor): boolean => modeState(vim).virtualOperator === true;

/** The part of a character that is cut by an edge becomes spaces, and so does a line that does not reach the block. */
function blockLine(vim: Editor, line: number, columns: Columns, trims: boolean): Bytes {
  const cut = cutBlock(vim, line, columns);
  const width = columns.right - columns.left + 1;
  if (cut.shortOfLeft > 0) return trims ? '' : spaces(width);
  if (cut.overLeft > 0 && cut.overRight > 0 && cut.end === cut.innerStart) return spaces(width);
  const lead = spaces(cut.overLeft > 0 ? cut.firstWidth - cut.overLeft : 0);
  const inner = cut.text.slice(cut.innerStart, cut.innerEnd);
  if (trims) return lead + inner.replace(/[ \t]+$/, '');
  const padding = isVirtualOperation(vim) ? cut.shortOfRight : 0;
  return lead + inner + spaces(cut.overRight > 0 ? cut.lastWidth - cut.overRight : padding);
}

/** Under 'virtualedit' the part of a Tab that is taken, and the cells past the end of the line, become spaces. */
function virtualLine(vim: Editor, line: number, { start, end, inclusive }: Region): Bytes {
  const text = vim.buffer.lines.get(line);
  const included = inclusive ? 1 : 0;
  let [from, lead] = [line === start.line ? start.col : 0, 0];
  if (line === start.line && start.extra > 0) {
    const span = spanAt(vim, start);
    if (span.end !== span.start) [from, lead] = [from + 1, span.end - span.start + 1 - start.extra];
  }
  if (line !== end.line) return spaces(lead) + text.slice(from);
  const span = spanAt(vim, end);
  const endsInside =
    end.col >= text.length || (span.start + end.extra < span.end && charStart(text, end.col) === end.col);
  if (!endsInside) return spaces(lead) + text.slice(from, end.col + included);
  if (start.line === line && start.col === end.col) return spaces(end.extra - start.extra + included);
  return spaces(lead) + text.slice(from, end.col) + spaces(end.extra + included);
}

function charsOf(vim: Editor, region: Region): Bytes[] {
  const { start, end, inclusive } = region;
  const lines = vim.buffer.lines.slice(start.line, end.line);
  const last = lines.length - 1;
  if (isVirtualOperation(vim)) {
    lines[0] = virtualLine(vim, start.line, region);
    lines[last] = virtualLine(vim, end.line, region);
  } else {
    lines[last] = lines[last].slice(0, end.col + (inclusive ? 1 : 0));
    lines[0] = lines[0].slice(start.col);
  }
  return lines;
}

/** From the start of one line to the start of another is as good as whole lines. */
function spansWholeLines(vim: Editor, { start, end, inclusive, visual }: Region): boolean {
  return (
    start.col === 0 &&
    end.col === 0 &&
    end.line > start.line &&
    !inclusive &&
    (!visual || vim.options.selection === 'old')
  );
}

export function textOf(vim: Editor, region: Region, trims = false): Register {
  const { start, end, block } = region;
  const { lines } = vim.buffer;
  if (block) {
    const width = block.right - block.left + 1;
    const cut = Array.from({ length: lineCount(region) }, (_, index) =>
      blockLine(vim, start.line + index, block, trims),
    );
    return { lines: cut, kind: 'block', width: block.toLineEnd && width > 1 ? width - 1 : width };
  }
  if (region.kind === 'lines') return { lines: lines.slice(start.line, end.line), kind: 'lines', width: 0 };
  if (spansWholeLines(vim, region)) return { lines: lines.slice(start.line, end.line - 1), kind: 'lines', width: 0 };
  return { lines: charsOf(vim, region), kind: 'chars', width: 0 };
}

function storeYank(vim: Editor, name: Bytes, text: Register): Register {
  const state = registerState(vim);
  const key = (state.unnamed = storedName(vim, name, true));
  const old = appendsToRegister(name) ? state.stored.get(key) : undefined;
  if (!old) {
    state.stored.set(key, text);
    return text;
  }
  if (text.kind === 'lines') old.kind = 'lines';
  const joins = old.kind === 'chars' && !vim.options.cpoptions.includes('>');
  if (joins) old.lines[old.lines.length - 1] += text.lines[0];
  for (let index = joins ? 1 : 0; index < text.lines.length; index++) old.lines.push(text.lines[index]);
  return old;
}

function announce(vim: Editor, region: Region, operator: Bytes, name: Bytes, register: Register): void {
  if (!hasHandlers(vim, 'TextYankPost')) return;
  const contents = new List(register.lines.slice());
  contents.lock = Lock.Fixed;
  const data = {
    regcontents: contents,
    regname: name,
    inclusive: region.inclusive ? TRUE : FALSE,
    operator,
    regtype: registerType(register),
    visual: region.visual ? TRUE : FALSE,
  };
  const { mode } = vim;
  if (modeState(vim).operator !== undefined && !region.visual) vim.mode = 'operator-pending';
  vim.textLock++;
  try {
    fireEvent(vim, 'TextYankPost', { data });
  } finally {
    vim.textLock--;
    vim.mode = mode;
  }
}

function markYanked(vim: Editor, { start, end }: Region, text: Register): void {
  if (text.kind === 'lines')
    markRegion(vim, position(start.line, 0, start.extra), position(end.line, MAX_COL, end.extra));
  else markRegion(vim, start, end);
}

/** False for a register that cannot be written. With `trims`, a block's lines lose their trailing white space. */
export function yankRegion(vim: Editor, region: Region, name: Bytes, trims = false): boolean {
  if (name !== '' && !isRegisterName(name, true)) return false;
  if (name === '_') return true;
  const text = textOf(vim, region, trims);
  const count = text.kind === 'chars' && text.lines.length === 1 ? 0 : text.lines.length;
  const register = storeYank(vim, name, text);
  if (count > vim.options.report) {
    message(vim, `${region.block ? 'block of ' : ''}${countOf(count, 'line')} yanked${name && ` into "${name}`}`);
  }
  markYanked(vim, region, text);
  announce(vim, region, 'y', name, register);
  return true;
}

const NUMBERED = '123456789';

function shiftNumbered(stored: Map<Bytes, Register>): void {
  for (let index = NUMBERED.length - 1; index > 0; index--) {
    const older = stored.get(NUMBERED[index - 1]);
    if (older) stored.set(NUMBERED[index], older);
    else stored.delete(NUMBERED[index]);
  }
}

/** Keeps text that is about to be deleted (`:help quote1`, `:help quote-`). */
export function keepDeleted(vim: Editor, region: Region, name: Bytes, operator: Bytes): void {
  const state = registerState(vim);
  const text = textOf(vim, region);
  const isSmall = region.kind !== 'lines' && region.start.line === region.end.line;
  const copy = (): Register => ({ ...text, lines: text.lines.slice() });
  let register = name === '' ? text : storeYank(vim, name, copy());
  if (!isSmall || region.numberedRegister) {
    shiftNumbered(state.stored);
    state.stored.set('1', (register = text));
    if (!appendsToRegister(name)) state.unnamed = '1';
  }
  if (isSmall && name === '') register = storeYank(vim, '-', text);
  markYanked(vim, region, text);
  announce(vim, region, operator, name, register);
}
