import { fireEvent } from '../../editor/autocommands.ts';
import { bufferFile, rememberFormat } from '../../editor/buffer-file.ts';
import type { Buffer } from '../../editor/buffer.ts';
import { withBuffer } from '../../editor/buffers.ts';
import type { Editor } from '../../editor/editor.ts';
import { aborting } from '../../editor/error-flow.ts';
import { workspace } from '../../editor/windows/state.ts';
import type { FileOverrides } from '../files/overrides.ts';
import { readIntoBuffer } from '../files/read.ts';
import { applyModelines } from '../modelines.ts';
import { inheritOptions } from './list.ts';

/** Fills the current buffer, which is not loaded, from its file or from `input`. */
export function loadBuffer(vim: Editor, overrides: FileOverrides = {}, input?: string): void {
  const { buffer } = vim;
  const file = bufferFile(buffer);
  if (workspace(vim).opensReadOnly && buffer.name !== '' && !file.everLoaded) buffer.options.readonly = true;
  buffer.loaded = true;
  file.setModified = false;
  const outcome = buffer.name !== '' || input !== undefined ? readIntoBuffer(vim, overrides, input) : 'read';
  if (input !== undefined && !buffer.isEmpty && !buffer.options.readonly) file.setModified = true;
  if (outcome === 'read' || file.setModified) {
    buffer.options.modified = file.setModified;
    buffer.changedTick++;
  }
  rememberFormat(vim.buffer);
  if (aborting(vim)) file.readErrors = true;
  vim.window.topLine = 1;
  fireEvent(vim, 'BufEnter');
  if (outcome === 'failed' || aborting(vim) || !buffer.loaded) return;
  withBuffer(vim, buffer, () => {
    applyModelines(vim);
    file.checksPermission = false;
    file.everLoaded = true;
    fireEvent(vim, 'BufWinEnter');
  });
}

/** As `bufload()`. */
export function ensureLoaded(vim: Editor, buffer: Buffer): void {
  if (buffer.loaded) return;
  withBuffer(vim, buffer, () => {
    inheritOptions(vim, buffer, 'entered');
    loadBuffer(vim);
  });
}
