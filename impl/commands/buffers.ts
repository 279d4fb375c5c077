import type { Disposal } from '../editing/buffers/closing.ts';
import { deleteBuffer } from '../editing/buffers/deleting.ts';
import { goToBuffer } from '../editing/buffers/switching.ts';
import { lastPosition } from '../editing/buffers/window-memory.ts';
import { isFilteredOut } from '../editing/print-line.ts';
import { spreadBuffers } from '../editing/windows/spread.ts';
import { bufferFile, isModified, shownName } from '../editor/buffer-file.ts';
import type { Buffer } from '../editor/buffer.ts';
import { alternateBuffer, bufferNamed, bufferWithNumber } from '../editor/buffers.ts';
import type { Editor } from '../editor/editor.ts';
import { attempt } from '../editor/error-flow.ts';
import { message, put, putRaw } from '../editor/messages.ts';
import { windowCount, windowState } from '../editor/windows/state.ts';
import { fail, failCommand } from '../errors/errors.ts';
import type { CommandRow, CommandTable, Invocation } from '../script/command-table.ts';
import { executeText } from '../script/services.ts';
import type { Bytes } from '../text/bytes.ts';
import { displayWidth } from '../text/width.ts';
import { countOf } from './file-arguments.ts';

const LINE_COLUMN = 40;
const DISPOSALS = {
  unload: [515, 'unloaded'],
  delete: [516, 'deleted'],
  wipe: [517, 'wiped out'],
} as const;

/** The buffer so many steps on, round the ends, counting only those that pass the test. */
function stepThrough(vim: Editor, count: number, test: (buffer: Buffer) => boolean): Buffer | undefined {
  const at = vim.buffers.indexOf(vim.buffer);
  const onward = [...vim.buffers.slice(at + 1), ...vim.buffers.slice(0, at)];
  const ring = [...(count < 0 ? onward.reverse() : onward), vim.buffer].filter(test);
  return count === 0 ? vim.buffer : ring[(Math.abs(count) - 1) % ring.length];
}

const isListed = (buffer: Buffer): boolean => buffer.options.buflisted;

function named(vim: Editor, { argument, addresses, last }: Invocation): Buffer {
  if (argument !== '' && addresses > 0) failCommand('488b', argument);
  if (argument !== '') return bufferNamed(vim, argument, true);
  return addresses === 0 ? vim.buffer : (bufferWithNumber(vim, last) ?? fail(86, last));
}

/** The rows for a way to pick a buffer: one for this window, and one with `s` before it for a new window. */
function going(
  names: Bytes[],
  pick: (vim: Editor, command: Invocation) => Buffer,
  row: Partial<CommandRow>,
): [Bytes, CommandRow][] {
  const rowFor = (split: boolean): CommandRow => ({
    ...row,
    bang: !split || row.argument ? true : undefined,
    plusCommand: true,
    switchesWindow: true,
    run(vim, command) {
      goToBuffer(vim, pick(vim, command), { split, force: command.bang });
      if (command.plusCommand !== undefined) executeText(vim, command.plusCommand);
    },
  });
  return names.flatMap((name): [Bytes, CommandRow][] => [
    [name, rowFor(false)],
    [`s${name}`, rowFor(true)],
  ]);
}

/** A name is looked up only once those before it are done with, and one that names no buffer ends the list. */
function* targetsOf(vim: Editor, command: Invocation): Generator<Buffer | undefined> {
  const { addresses, first, last, argument, name } = command;
  if (addresses === 0 && argument === '') yield vim.buffer;
  if (addresses > 1 && argument !== '') failCommand('488b', argument);
  yield* vim.buffers.filter(
    ({ number }) => addresses > 0 && number >= (addresses > 1 ? first : last) && number <= last,
  );
  for (const { 0: word, index } of argument.matchAll(/(?:\\.|[^ \t])+/gs)) {
    if (word === '#' && windowState(vim.window).alternate !== 0) yield alternateBuffer(vim);
    else if (/^\d+$/.test(word) && (index > 0 || addresses > 0)) yield bufferWithNumber(vim, +word);
    else {
      const buffer = attempt(vim, undefined, bufferNamed, vim, word, name === 'bwipeout');
      if (!buffer) return;
      yield buffer;
    }
  }
}

function deleting(disposal: Exclude<Disposal, 'hide'>): CommandRow {
  const [nothingDone, verb] = DISPOSALS[disposal];
  return {
    range: disposal === 'unload' ? 'loaded-buffers' : 'buffers',
    count: 'unless-name',
    argument: 'optional',
    bang: true,
    switchesWindow: true,
    run(vim, command) {
      const current = vim.buffer;
      const remove = (buffer: Buffer): number =>
        +(!bufferFile(buffer).wiped && deleteBuffer(vim, buffer, disposal, command.bang));
      let [count, includesCurrent] = [0, false];
      for (const buffer of targetsOf(vim, command)) {
        if (buffer === current) includesCurrent = true;
        else if (buffer) count += remove(buffer);
      }
      if (includesCurrent) count += remove(current);
      if (command.addresses === 0 && command.argument === '') return;
      if (count === 0) failCommand(nothingDone);
      if (count >= vim.options.report) message(vim, `${count} buffer${count === 1 ? '' : 's'} ${verb}`);
    },
  };
}

function statusOf(vim: Editor, buffer: Buffer): Bytes {
  const { options, loaded } = buffer;
  const { readErrors } = bufferFile(buffer);
  return [
    options.buflisted ? ' ' : 'u',
    buffer === vim.buffer ? '%' : buffer === alternateBuffer(vim) ? '#' : ' ',
    loaded ? (windowCount(vim, buffer) === 0 ? 'h' : 'a') : ' ',
    options.modifiable ? (options.readonly ? '=' : ' ') : '-',
    readErrors ? 'x' : isModified(buffer) ? '+' : ' ',
  ].join('');
}

function listBuffers(vim: Editor, { argument, bang }: Invocation): void {
  const wanted = [...argument].filter((flag) => '+-=auhx%#RF?'.includes(flag));
  const byTime = argument.includes('t');
  const buffers = byTime
    ? vim.buffers.toSorted((a, b) => bufferFile(b).lastUsed - bufferFile(a).lastUsed)
    : vim.buffers;
  for (const buffer of buffers) {
    const status = statusOf(vim, buffer);
    const flags = status + (buffer.options.readonly ? '=' : '') + (buffer === alternateBuffer(vim) ? '#' : '');
    const name = shownName(vim, buffer);
    if (!isListed(buffer) && !bang && !wanted.includes('u')) continue;
    if (!wanted.every((flag) => flags.includes(flag)) || isFilteredOut(vim, name)) continue;
    const head = `${String(buffer.number).padStart(3)}${status} "${name}"`;
    const { line } = buffer === vim.buffer ? vim.window.cursor : lastPosition(vim, buffer);
    const { lastUsed } = bufferFile(buffer);
    const seconds = Math.floor(vim.host.clock.now() / 1000) - lastUsed;
    const tail = byTime && lastUsed > 0 ? `${seconds} second${seconds === 1 ? '' : 's'} ago` : `line ${line}`;
    putRaw(vim, '\n');
    put(vim, head + ' '.repeat(Math.max(1, LINE_COLUMN - displayWidth(head, 2))) + tail);
  }
}

const COUNTED = { range: 'other', count: true } as const;
const listRow: CommandRow = { bang: true, argument: 'optional', run: listBuffers };
const spreading = (onlyLoaded: boolean): CommandRow => ({
  ...COUNTED,
  switchesWindow: true,
  run: (vim, command) => spreadBuffers(vim, countOf(command, Infinity), onlyLoaded),
});

export const bufferCommands: CommandTable = {
  ...Object.fromEntries([
    ...going(['buffer'], named, { range: 'buffers', count: 'unless-name', argument: 'optional' }),
    ...going(['bnext'], (vim, command) => stepThrough(vim, countOf(command), isListed) ?? fail(85), COUNTED),
    ...going(
      ['bprevious', 'bNext'],
      (vim, command) => stepThrough(vim, -countOf(command), isListed) ?? fail(85),
      COUNTED,
    ),
    ...going(['bmodified'], (vim, command) => stepThrough(vim, countOf(command), isModified) ?? fail(84), COUNTED),
    ...going(['bfirst', 'brewind'], (vim) => vim.buffers.find(isListed) ?? fail(85), { range: 'other' }),
    ...going(['blast'], (vim) => vim.buffers.findLast(isListed) ?? fail(85), { range: 'other' }),
  ]),
  bunload: deleting('unload'),
  bdelete: deleting('delete'),
  bwipeout: deleting('wipe'),
  buffers: listRow,
  files: listRow,
  ls: listRow,
  ball: spreading(false),
  sball: spreading(false),
  unhide: spreading(true),
  sunhide: spreading(true),
};
