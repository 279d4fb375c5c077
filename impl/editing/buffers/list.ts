// Adding buffers to the list.
import { fireEvent } from '../../editor/autocommands.ts';
import { bufferFile, isBlank, isModified } from '../../editor/buffer-file.ts';
import { BufferMarks } from '../../editor/buffer-marks.ts';
import { Buffer } from '../../editor/buffer.ts';
import { bufferOfFile, nameBuffer, noteAlternate } from '../../editor/buffers.ts';
import type { Editor } from '../../editor/editor.ts';
import { aborting } from '../../editor/error-flow.ts';
import { globalOrigins, localOrigins } from '../../editor/options/store.ts';
import { type BufferOptions, bufferOptionsFrom } from '../../editor/options/values.ts';
import { clearUndo } from '../../editor/undo.ts';
import { windowCount, workspace } from '../../editor/windows/state.ts';
import type { Bytes } from '../../text/bytes.ts';
import { position } from '../../text/position.ts';
import { clearText, forgetDefinitions, warnOf } from './closing.ts';
import { rememberPosition, visitsOf } from './window-memory.ts';

export interface BufferRequest {
  readonly listed?: boolean;
  /** Where the cursor goes when it is edited; 0 for no opinion. */
  readonly line?: number;
  /** The current buffer is taken over if it is empty and has no name. */
  readonly reusing?: boolean;
  /** The line is not for the current window in particular. */
  readonly anyWindow?: boolean;
}

/** They tell what state the buffer is in, and never come from the global values. */
const STATE_OPTIONS = ['buflisted', 'modified', 'endofline', 'endoffile'] as const;
/** They describe the file, so a buffer keeps them once it has its options. */
const FILE_OPTIONS = ['readonly', 'fileformat', 'fileencoding', 'buftype', 'bufhidden', 'filetype'] as const;

/** What a new buffer starts with. */
function startingOptions({ options }: Editor): BufferOptions {
  const fileformat = options.fileformats.split(',')[0] || options.fileformat;
  return {
    ...bufferOptionsFrom(options),
    readonly: false,
    fileformat,
    buftype: '',
    bufhidden: '',
    filetype: '',
    syntax: '',
  };
}

/** Gives a buffer the global values of the options, when 'cpoptions' says that it is time (`:help cpo-s`). */
export function inheritOptions(vim: Editor, buffer: Buffer, moment: 'created' | 'named' | 'entered'): void {
  const file = bufferFile(buffer);
  const { cpoptions } = vim.options;
  const waits = moment !== 'entered' && cpoptions.includes('s');
  const isDue = {
    created: true,
    named: !file.hasOptions && !waits,
    entered: !file.hasOptions || cpoptions.includes('S'),
  };
  if (!isDue[moment]) return;
  const kept = [...STATE_OPTIONS, ...(file.hasOptions ? FILE_OPTIONS : [])].map((name) => [name, buffer.options[name]]);
  Object.assign(buffer.options, startingOptions(vim), Object.fromEntries(kept));
  buffer.options.textmode = buffer.options.fileformat === 'dos';
  if (vim.modifiers.noswapfile) buffer.options.swapfile = false;
  for (const [name, origin] of globalOrigins(vim)) if (name in buffer.options) localOrigins(buffer).set(name, origin);
  file.hasOptions ||= !waits;
}

export function setListed(vim: Editor, buffer: Buffer, listed: boolean): void {
  if (buffer.options.buflisted === listed) return;
  buffer.options.buflisted = listed;
  fireEvent(vim, listed ? 'BufAdd' : 'BufDelete', { buffer });
}

export function isReusable(vim: Editor): boolean {
  const { buffer } = vim;
  if (buffer.name !== '' || windowCount(vim, buffer) > 1 || buffer.options.buftype === 'quickfix') return false;
  return isBlank(buffer) && !isModified(buffer);
}

function takeOverCurrent(vim: Editor): Buffer | undefined {
  const { buffer } = vim;
  warnOf(vim, buffer, 'wipe');
  if (buffer !== vim.buffer) return undefined;
  clearUndo(vim, buffer);
  forgetDefinitions(buffer);
  bufferFile(buffer).hasOptions = false;
  inheritOptions(vim, buffer, 'entered');
  Object.assign(buffer.marks, new BufferMarks());
  return buffer;
}

function allocate(vim: Editor): Buffer {
  vim.budget.checkItems(vim.buffers.length * 256);
  const buffer = new Buffer(++workspace(vim).lastBufferNumber, vim.options, vim.cells);
  vim.buffers.push(buffer);
  buffer.loaded = buffer.options.modified = false;
  buffer.changedTick = 0;
  bufferFile(buffer).hasOptions = false;
  inheritOptions(vim, buffer, 'created');
  return buffer;
}

/** The buffer of a file, which is made if there is none. An empty name always makes one. It is not loaded. */
export function bufferForFile(vim: Editor, name: Bytes, request: BufferRequest = {}): Buffer {
  const { listed = false, line = 0 } = request;
  const known = bufferOfFile(vim, name);
  if (known) {
    if (line !== 0) rememberPosition(known, request.anyWindow ? undefined : vim.window, line);
    inheritOptions(vim, known, 'named');
    if (listed) setListed(vim, known, true);
    return known;
  }
  const buffer = (request.reusing && isReusable(vim) && takeOverCurrent(vim)) || allocate(vim);
  startAfresh(vim, buffer, name, request);
  fireEvent(vim, 'BufNew', { buffer });
  if (listed && !bufferFile(buffer).wiped) fireEvent(vim, 'BufAdd', { buffer });
  return buffer;
}

function startAfresh(vim: Editor, buffer: Buffer, name: Bytes, { listed = false, line = 0 }: BufferRequest): void {
  nameBuffer(vim, buffer, name);
  buffer.options.buflisted = listed;
  visitsOf(buffer).visits = [{ window: vim.window, position: position(line, 0) }];
  Object.assign(bufferFile(buffer), {
    everLoaded: false,
    checksPermission: true,
    isNew: false,
    notEdited: false,
    readErrors: false,
  });
  clearText(buffer);
}

/** A new buffer for a file, even if that has one, of which no event tells. */
export function unannouncedBuffer(vim: Editor, name: Bytes): Buffer {
  const buffer = allocate(vim);
  startAfresh(vim, buffer, name, { line: 1 });
  inheritOptions(vim, buffer, 'entered');
  return buffer;
}

/** A file that a command names without editing it becomes the alternate file. */
export function makeAlternate(vim: Editor, name: Bytes, line: number): Buffer {
  const buffer = bufferForFile(vim, name, { line });
  if (!aborting(vim)) noteAlternate(vim, buffer);
  return buffer;
}
