// What is known of a buffer beside its text: its file, and how far it has got in its life.
import type { FileInfo } from '../host/host.ts';
import type { Bytes } from '../text/bytes.ts';
import type { Buffer } from './buffer.ts';
import type { Editor } from './editor.ts';
import { defineLocalState } from './feature-state.ts';
import { withTilde } from './file-paths.ts';

/** The defaults are those of the buffer that the editor starts with. */
class BufferFile {
  /** It has taken its options from the global ones. */
  hasOptions = true;
  everLoaded = true;
  wiped = false;
  /** The file did not exist when it was opened. */
  isNew = false;
  /** The name was changed since the file was read. */
  notEdited = false;
  readErrors = false;
  /** 'modified' was set by script, as an autocommand may do while the file is read. */
  setModified = false;
  /** The next read sets 'readonly' from the file's permissions. */
  checksPermission = true;
  isHelp = false;
  /** It is read for `:vimgrep`, which says nothing of that. */
  isOnTrial = false;
  /** The file as it was when last read or written. */
  onDisk: FileInfo | undefined = undefined;
  /** The last state of the file that the user was told of. */
  noticed: FileInfo | undefined = undefined;
  /** The options that shape the file, as they were then. */
  format = { fileformat: 'unix', fileencoding: '', bomb: false, endofline: true, endoffile: false };
  /** The line that was read without a line break, which a binary write leaves so. */
  lineWithoutBreak = 0;
  /** What `++bad` said. */
  badCharacter: Bytes = '';
  /** Seconds since 1970. */
  lastUsed = 0;
  /** A name of its own kind, such as `[Quickfix List]`. */
  title: Bytes | undefined = undefined;
}

export const bufferFile = defineLocalState(() => new BufferFile());

/** Its 'buftype' says that it is never written as a file. */
export function isUnwritten(buffer: Buffer): boolean {
  return /^(nofile|nowrite|terminal|prompt|popup)$/.test(buffer.options.buftype);
}

/** Its 'buftype' says that its name is not that of a file. */
export function isNotFile(buffer: Buffer): boolean {
  return /^(nofile|acwrite|terminal|prompt|popup)$/.test(buffer.options.buftype);
}

export const isBlank = (buffer: Buffer): boolean => buffer.lines.count === 1 && buffer.lines.get(1) === '';

export function rememberFormat(buffer: Buffer): void {
  const { fileformat, fileencoding, bomb, endofline, endoffile } = buffer.options;
  bufferFile(buffer).format = { fileformat, fileencoding, bomb, endofline, endoffile };
}

export function formatDiffers(buffer: Buffer, ignoringEmpty: boolean): boolean {
  const { format, everLoaded, isNew } = bufferFile(buffer);
  const { options } = buffer;
  if (!everLoaded || (ignoringEmpty && isNew && isBlank(buffer))) return false;
  if (format.fileformat !== options.fileformat || format.fileencoding !== options.fileencoding) return true;
  const endDiffers = format.endofline !== options.endofline || format.endoffile !== options.endoffile;
  return ((options.binary || !options.fixendofline) && endDiffers) || (!options.binary && format.bomb !== options.bomb);
}

/** What `&modified` gives: the text or the format has changed, in a buffer that can be written. */
export function isModified(buffer: Buffer): boolean {
  if (buffer.options.buftype !== 'prompt' && isUnwritten(buffer)) return false;
  return buffer.options.modified || formatDiffers(buffer, true);
}

/** The text is now what the file holds. */
export function markUnmodified(buffer: Buffer, alwaysTicks = false): void {
  if (buffer.options.modified || formatDiffers(buffer, false)) {
    buffer.options.modified = false;
    rememberFormat(buffer);
    buffer.changedTick++;
  } else if (alwaysTicks) buffer.changedTick++;
}

/** Whether it stays loaded when its last window leaves it. */
export function hidesWhenLeft(vim: Editor, buffer: Buffer): boolean {
  const { bufhidden } = buffer.options;
  return bufhidden === '' ? vim.options.hidden || vim.modifiers.hide === true : bufhidden === 'hide';
}

/** The name of a buffer that is not an ordinary named file. */
export function specialName(buffer: Buffer): Bytes | undefined {
  const { buftype } = buffer.options;
  if (buftype === 'quickfix') return bufferFile(buffer).title ?? '[Location List]';
  if (isNotFile(buffer)) return buffer.name || { prompt: '[Prompt]', popup: '[Popup]' }[buftype] || '[Scratch]';
  return buffer.name === '' ? '[No Name]' : undefined;
}

/** As messages and `:ls` show it. */
export function shownName(vim: Editor, buffer: Buffer): Bytes {
  return specialName(buffer) ?? withTilde(vim, buffer.name);
}
