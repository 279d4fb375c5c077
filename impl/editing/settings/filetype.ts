import { autocommands, fireEvent, isWithin } from '../../editor/autocommands.ts';
import type { Editor } from '../../editor/editor.ts';

/** Fires FileType or Syntax for the current buffer. One that sets the option to the same value does not fire again. */
export function announceType(vim: Editor, event: 'FileType' | 'Syntax', isNew: boolean): void {
  const { name, options } = vim.buffer;
  const pattern = event === 'FileType' ? options.filetype : options.syntax;
  if (event === 'FileType') autocommands(vim).didFiletype = true;
  fireEvent(vim, event, { pattern, file: name, force: isNew || !isWithin(vim, event) });
}
