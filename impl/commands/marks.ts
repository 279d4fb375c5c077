// Setting, listing and deleting marks, and listing jumps and changes.
import { shownName } from '../editor/buffer-file.ts';
import { toFirstNonBlank } from '../editor/cursor.ts';
import type { Editor } from '../editor/editor.ts';
import { tidyJumps } from '../editor/jump-list.ts';
import { fileMarks } from '../editor/mark-shifts.ts';
import { FILE_MARKS, LETTER_MARKS, marksNamed, setMark } from '../editor/marks.ts';
import { isFilteredOut } from '../editor/message-filter.ts';
import { message, put, putRaw } from '../editor/messages.ts';
import type { Place } from '../editor/window.ts';
import { fail } from '../errors/errors.ts';
import { goToByte } from '../modes/motions/up-down.ts';
import type { CommandRow, CommandTable } from '../script/command-table.ts';
import { skipWhite } from '../text/ascii.ts';
import type { Bytes } from '../text/bytes.ts';
import { charLength } from '../text/characters.ts';
import { comparePositions, copyPosition, position, type Position } from '../text/position.ts';
import { displayWidth, printable, withCells } from '../text/width.ts';

const pad = (number: number, width: number): Bytes => String(number).padStart(width);

/** As much of the line as fits after `lead` cells, or the name of another buffer. */
function describe(vim: Editor, { buffer, position: { line } }: Place, lead: number): Bytes {
  if (buffer !== vim.buffer) return buffer.name && shownName(vim, buffer);
  if (line > buffer.lines.count) return '-invalid-';
  const text = buffer.lines.get(line);
  const start = skipWhite(text);
  let end = start;
  for (let used = lead; end < text.length; end += charLength(text, end))
    if (
      (used += displayWidth(
        printable(text.slice(end, end + charLength(text, end)), vim.cells),
        withCells(8, vim.cells),
      )) >= vim.options.columns
    )
      break;
  return text.slice(start, end);
}

function putRow(vim: Editor, columns: Bytes, text: Bytes): void {
  putRaw(vim, '\n');
  put(vim, columns + text);
}

function visualMarks({ buffer }: Editor): [Bytes, Place][] {
  const { start, end } = buffer.marks.lastVisual ?? { start: position(0, 0), end: position(0, 0) };
  const isInOrder = (comparePositions(start, end) < 0 || end.line === 0) && start.line !== 0;
  const [first, last] = isInOrder ? [start, end] : [end, start];
  return [
    ['<', { buffer, position: first }],
    ['>', { buffer, position: last }],
  ];
}

function listMarks(vim: Editor, wanted: Bytes): void {
  const rows = [...marksNamed(vim, `'${LETTER_MARKS}${FILE_MARKS}"[]^.`), ...visualMarks(vim)].filter(
    ([name, place]) =>
      place.position.line !== 0 &&
      (wanted === '' || wanted.includes(name)) &&
      !isFilteredOut(vim, describe(vim, place, 15)),
  );
  if (rows.length === 0) return wanted === '' ? message(vim, 'No marks set') : fail(283, wanted);
  putRaw(vim, '\nmark line  col file/text');
  for (const [name, place] of rows)
    putRow(vim, ` ${name} ${pad(place.position.line, 6)} ${pad(place.position.col, 4)} `, describe(vim, place, 15));
}

function deleteMark(vim: Editor, name: Bytes): boolean {
  const { marks } = vim.buffer;
  const { lastVisual } = marks;
  // prettier-ignore
  const special = new Map<Bytes, Position | undefined>([
    ['"', marks.lastExit], ['^', marks.lastInsert], ['.', marks.lastChange], ['[', marks.changeStart],
    [']', marks.changeEnd], ['<', lastVisual?.start], ['>', lastVisual?.end], [' ', undefined],
  ]);
  const at = special.get(name);
  if (at) at.line = 0;
  marks.named.delete(name);
  fileMarks(vim).delete(name);
  return special.has(name) || /[a-zA-Z\d]/.test(name);
}

function deleteMarks(vim: Editor, names: Bytes): void {
  for (let at = 0; at < names.length; at++) {
    const isRange = /[a-zA-Z\d]/.test(names[at]) && names[at + 1] === '-';
    if (isRange) {
      const range = /^(?:[a-z]-[a-z]|[A-Z]-[A-Z]|\d-\d)/.exec(names.slice(at))?.[0];
      if (!range || range[0] > range[2]) fail(475, names.slice(at));
      for (let code = range.charCodeAt(0); code <= range.charCodeAt(2); code++)
        deleteMark(vim, String.fromCharCode(code));
      at += 2;
    } else if (!deleteMark(vim, names[at])) fail(475, names.slice(at));
  }
}

function clearLocalMarks(vim: Editor): void {
  const { marks } = vim.buffer;
  deleteMarks(vim, 'a-z^.[]');
  marks.lastExit = position(1, 0);
  marks.changeList = [];
}

function listJumps(vim: Editor): void {
  const { window } = vim;
  tidyJumps(window);
  putRaw(vim, '\n jump line  col file/text');
  window.jumps.forEach((place, index) => {
    const { line, col } = place.position;
    const text = describe(vim, place, 16);
    const distance = `${index === window.jumpIndex ? '>' : ' '} ${pad(Math.abs(index - window.jumpIndex), 2)}`;
    if (vim.buffers.includes(place.buffer) && !isFilteredOut(vim, text))
      putRow(vim, `${distance} ${pad(line, 5)} ${pad(col, 4)} `, text);
  });
  if (window.jumpIndex === window.jumps.length) putRaw(vim, '\n>');
}

function listChanges(vim: Editor): void {
  const { buffer, changeIndex } = vim.window;
  putRaw(vim, '\nchange line  col text');
  buffer.marks.changeList.forEach((at, index) => {
    const distance = `${index === changeIndex ? '>' : ' '} ${pad(Math.abs(index - changeIndex), 3)}`;
    putRow(vim, `${distance} ${pad(at.line, 5)} ${pad(at.col, 4)} `, describe(vim, { buffer, position: at }, 17));
  });
  if (changeIndex === buffer.marks.changeList.length) putRaw(vim, '\n>');
}

const mark: CommandRow = {
  range: 'lines',
  argument: 'optional',
  inSandbox: true,
  run(vim, { argument, last }) {
    const { window } = vim;
    if (argument === '') fail(471);
    if (argument.length > 1) fail('488b', argument);
    const cursor = copyPosition(window.cursor);
    window.cursor.line = last;
    toFirstNonBlank(vim);
    const isSet = setMark(vim, argument, window.cursor);
    window.cursor = cursor;
    if (!isSet) fail(191);
  },
};

export const markCommands: CommandTable = {
  mark,
  k: mark,
  marks: { argument: 'optional', run: (vim, { argument }) => listMarks(vim, argument) },
  delmarks: {
    bang: true,
    argument: 'optional',
    run(vim, { argument, bang }) {
      if (bang) return argument === '' ? clearLocalMarks(vim) : fail(474);
      deleteMarks(vim, argument || fail(471));
    },
  },
  jumps: { run: listJumps },
  clearjumps: { run: ({ window }) => void Object.assign(window, { jumps: [], jumpIndex: 0 }) },
  changes: { run: listChanges },
  goto: {
    range: 'other',
    count: true,
    inSandbox: true,
    run: (vim, { last, addresses }) => goToByte(vim, addresses > 0 ? last : 1),
  },
};
