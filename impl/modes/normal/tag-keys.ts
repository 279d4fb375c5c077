// The tag keys, as far as they go with no tags file. The engine reads none, so no tag is ever found.
import type { Editor } from '../../editor/editor.ts';
import { report } from '../../editor/error-flow.ts';
import { defineLocalState } from '../../editor/feature-state.ts';
import { hostPath } from '../../editor/file-paths.ts';
import { wordAtCursor } from '../../editor/word-at.ts';
import { fail, unsupported } from '../../errors/errors.ts';
import type { Bytes } from '../../text/bytes.ts';
import type { KeyCommand } from '../key-table.ts';
import { takeSelectedText } from './keyword-lookup.ts';

/** It errs towards true: a name with wildcards or an upward search is taken to find a file. */
function mayHaveTags(vim: Editor): boolean {
  const { buffer } = vim;
  if (buffer.options.tagfunc !== '' || buffer.options.buftype === 'help' || vim.options.cscopetag) return true;
  const folder = buffer.name.slice(0, buffer.name.lastIndexOf('/') + 1);
  const exists = (name: string): boolean => vim.host.files.stat(hostPath(vim, name)) !== undefined;
  return (buffer.options.tags || vim.options.tags)
    .split(/[, ]/)
    .some((name) => /[*?[;$~\\]/.test(name) || exists(name) || (name.startsWith('./') && exists(folder + name)));
}

/** A name stays on the window's tag stack though it was not found. */
const tagStack = defineLocalState(() => ({ name: undefined as Bytes | undefined }));

/** With no name, the one on the stack is tried again. */
export function lookUpTag(vim: Editor, { keys }: Pick<KeyCommand, 'keys'>): false | void {
  const text = vim.visual.active ? takeSelectedText(vim) : wordAtCursor(vim, 'keyword').text;
  if (text === undefined) return false;
  if (mayHaveTags(vim)) unsupported('tags');
  const stack = tagStack(vim.window);
  const given = text.replace(/^[ \t]+|[ \t]+$/g, '').replaceAll('\\', '\\\\');
  const name = given || stack.name || fail(73);
  if (vim.options.tagstack) stack.name = name;
  if (given !== '' || keys === '\x1d') report(vim, 433);
  fail(426, name);
}

export function popTag(vim: Editor): false {
  return vim.visual.active ? false : fail(tagStack(vim.window).name === undefined ? 73 : 555);
}
