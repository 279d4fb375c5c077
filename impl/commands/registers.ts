import type { Editor } from '../editor/editor.ts';
import { isFilteredOut } from '../editor/message-filter.ts';
import { putRaw } from '../editor/messages.ts';
import { readRegister, type Register, registerState, registerText } from '../editor/registers.ts';
import type { CommandRow, CommandTable } from '../script/command-table.ts';
import type { Bytes } from '../text/bytes.ts';
import type { CellRules } from '../text/cell-rules.ts';
import { charLength } from '../text/characters.ts';
import { charWidth, printable, withCells } from '../text/width.ts';

const STORED = '"0123456789abcdefghijklmnopqrstuvwxyz-';
const SPECIAL = '.:%#/=';
const LABEL_WIDTH = 11;
const SPECIAL_LABEL_WIDTH = 6;

/** As much of the text as fits, and the room that is then left, which is negative if it was cut. */
function fitted(cells: CellRules, text: Bytes, room: number): [Bytes, number] {
  let end = 0;
  while (end < text.length && (room -= charWidth(text, end, 0, withCells(2, cells))) >= 0) end += charLength(text, end);
  return [printable(text.slice(0, end), cells), room];
}

function shownContents(cells: CellRules, { lines, kind }: Register, room: number): Bytes {
  let shown = '';
  for (let index = 0; index < lines.length && room > 1; index++) {
    const [text, left] = fitted(cells, lines[index], index > 0 ? room - 2 : room);
    shown += index > 0 ? `^J${text}` : text;
    room = left;
  }
  return kind === 'lines' && room > 1 ? `${shown}^J` : shown;
}

function showRegisters(vim: Editor, names: Bytes): void {
  const { columns } = vim.options;
  const show = (name: Bytes, kind: string, text: Bytes): void => putRaw(vim, `\n  ${kind[0]}  "${name}   ${text}`);
  const isWanted = (name: Bytes): boolean => names === '' || names.includes(name);
  putRaw(vim, '\nType Name Content');
  for (const name of [...STORED].filter(isWanted)) {
    const register = readRegister(vim, name);
    if (!register || register.lines.every((line) => isFilteredOut(vim, line))) continue;
    show(name, register.kind, shownContents(vim.cells, register, columns - LABEL_WIDTH));
  }
  for (const name of SPECIAL) {
    const text = registerText(vim, name);
    const isSet = text !== '' || (name === '.' && registerState(vim).inserted !== undefined);
    // The alternate file is listed when `%` is asked for, and not when `#` is.
    if (!isSet || !isWanted(name === '#' ? '%' : name) || isFilteredOut(vim, text)) continue;
    show(name, 'c', fitted(vim.cells, text, columns - SPECIAL_LABEL_WIDTH)[0]);
  }
}

const registers: CommandRow = {
  argument: 'optional',
  ends: 'bar-only',
  inSandbox: true,
  run: (vim, { argument }) => showRegisters(vim, argument),
};

export const registerCommands: CommandTable = { registers, display: registers };
