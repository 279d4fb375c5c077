// Which registers get the text of a yank or a delete (`:help registers`), and who is told.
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
import type { Region } from '../../modes/key-table.ts';
import type { Bytes } from '../../text/bytes.ts';
import { MAX_COL, position } from '../../text/position.ts';
import { FALSE, List, Lock, TRUE } from '../../values/value.ts';
import { countOf } from '../line-report.ts';
import { textOf } from './region-text.ts';
import { markRegion } from './region.ts';

const NUMBERED = '123456789';

/** `:help quote_alpha`, `:help cpo->` */
function append(vim: Editor, old: Register, added: Register): Register {
  if (added.kind === 'lines') old.kind = 'lines';
  let continues = old.kind === 'chars' && !vim.options.cpoptions.includes('>');
  for (const line of added.lines) {
    old.lines.push(continues ? old.lines.pop() + line : line);
    continues = false;
  }
  return old;
}

/** The unnamed register then stands for this one. Gives all that it holds. */
function store(vim: Editor, name: Bytes, text: Register): Register {
  const state = registerState(vim);
  const key = (state.unnamed = storedName(vim, name, true));
  const old = appendsToRegister(name) ? state.stored.get(key) : undefined;
  if (old) return append(vim, old, text);
  state.stored.set(key, text);
  return text;
}

/** Each numbered register hands what it held to the next. */
function pushNumbered(stored: Map<Bytes, Register>, text: Register): void {
  let handed: Register | undefined = text;
  for (let index = 0; index < NUMBERED.length; index++) {
    const held = stored.get(NUMBERED[index]);
    if (handed) stored.set(NUMBERED[index], handed);
    else stored.delete(NUMBERED[index]);
    handed = held;
  }
}

function markTaken(vim: Editor, { start, end }: Region, text: Register): void {
  if (text.kind === 'lines')
    markRegion(vim, position(start.line, 0, start.extra), position(end.line, MAX_COL, end.extra));
  else markRegion(vim, start, end);
}

function announce(vim: Editor, region: Region, operator: Bytes, name: Bytes, register: Register): void {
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

/** False for a register that cannot be written. With `trims`, a block's lines lose their trailing white space. */
export function yankRegion(vim: Editor, region: Region, name: Bytes, trims = false): boolean {
  if (name === '_') return true;
  if (name !== '' && !isRegisterName(name, true)) return false;
  const text = textOf(vim, region, trims);
  const count = text.kind === 'chars' && text.lines.length === 1 ? 0 : text.lines.length;
  const register = store(vim, name, text);
  if (count > vim.options.report)
    message(vim, `${region.block ? 'block of ' : ''}${countOf(count, 'line')} yanked${name && ` into "${name}`}`);
  markTaken(vim, region, text);
  if (hasHandlers(vim, 'TextYankPost')) announce(vim, region, 'y', name, register);
  return true;
}

/** Keeps text that is about to be deleted (`:help quote1`, `:help quote-`). */
export function keepDeleted(vim: Editor, region: Region, name: Bytes, operator: Bytes): void {
  const state = registerState(vim);
  const text = textOf(vim, region, modeState(vim).trimsBlocks);
  const isSmall = region.kind !== 'lines' && region.start.line === region.end.line;
  let register = name === '' ? text : store(vim, name, { ...text, lines: text.lines.slice() });
  if (!isSmall || region.numberedRegister) {
    pushNumbered(state.stored, (register = text));
    if (!appendsToRegister(name)) state.unnamed = '1';
  }
  if (isSmall && name === '') store(vim, '-', text);
  markTaken(vim, region, text);
  if (hasHandlers(vim, 'TextYankPost')) announce(vim, region, operator, name, register);
}
