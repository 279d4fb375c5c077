import { fireEvent } from '../../editor/autocommands.ts';
import { bufferFile, rememberFormat } from '../../editor/buffer-file.ts';
import type { Buffer } from '../../editor/buffer.ts';
import { withBuffer } from '../../editor/buffers.ts';
import type { Editor } from '../../editor/editor.ts';
import { aborting } from '../../editor/error-flow.ts';
import { workspace } from '../../editor/windows/state.ts';
import type { Bytes } from '../../text/bytes.ts';
import type { FileOverrides } from '../files/overrides.ts';
import { readIntoBuffer, type ReadOutcome } from '../files/read.ts';
import { applyModelines } from '../modelines.ts';
import { inheritOptions } from './list.ts';

function read(vim: Editor, overrides: FileOverrides, input: Bytes | undefined): ReadOutcome {
  const { silent } = vim.messages;
  if (!vim.options.shortmess.includes('F')) return readIntoBuffer(vim, overrides, input);
  vim.messages.silent = 1;
  try {
    return readIntoBuffer(vim, overrides, input);
  } finally {
    vim.messages.silent = silent;
  }
}

/** Fills the current buffer, which is not loaded, from its file or from `input`. */
export function loadBuffer(vim: Editor, overrides: FileOverrides = {}, input?: Bytes): void {
  const { buffer } = vim;
  const file = bufferFile(buffer);
  if (workspace(vim).opensReadOnly && buffer.name !== '' && !file.everLoaded) buffer.options.readonly = true;
  buffer.loaded = true;
  file.setModified = false;
  const outcome = buffer.name !== '' || input !== undefined ? read(vim, overrides, input) : 'read';
  if (input !== undefined && !buffer.isEmpty && !buffer.options.readonly) file.setModified = true;
  if (outcome === 'read' || file.setModified) {
    buffer.options.modified = file.setModified;
    buffer.changedTick++;
  }
  rememberFormat(vim.buffer);
  if (aborting(vim)) file.readErrors = true;
  vim.window.topLine = 1;
  fireEvent(vim, 'BufEnter');
  if (outcome !== 'read' || aborting(vim) || !buffer.loaded) return;
  const { window } = vim;
  withBuffer(vim, buffer, () => {
    applyModelines(vim);
    file.checksPermission = false;
    file.everLoaded = true;
    fireEvent(vim, 'BufWinEnter');
  });
  if (vim.tab.windows.includes(window)) vim.window = vim.tab.current = window;
}

/** As `bufload()`. */
export function ensureLoaded(vim: Editor, buffer: Buffer): void {
  if (buffer.loaded) return;
  withBuffer(vim, buffer, () => {
    inheritOptions(vim, buffer, 'entered');
    loadBuffer(vim);
  });
}
