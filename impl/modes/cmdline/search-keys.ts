// CTRL-G, CTRL-T and CTRL-L while 'incsearch' would show a match (`:help c_CTRL-G`).
import type { Editor } from '../../editor/editor.ts';
import type { Bytes } from '../../text/bytes.ts';
import { ctrl } from '../../text/key-notation.ts';
import type { CommandLine, LineOutcome } from './line.ts';

export function searchKey(vim: Editor, line: CommandLine, key: Bytes): LineOutcome | 'unchanged' {
  if (!vim.options.incsearch || (line.type !== '/' && line.type !== '?')) return;
  return key === ctrl('G') || key === ctrl('T') || key === ctrl('L') ? 'unchanged' : undefined;
}
