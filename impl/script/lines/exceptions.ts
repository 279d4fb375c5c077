// `:help exception-handling`
import type { Editor } from '../../editor/editor.ts';
import { showError, type VimException } from '../../editor/error-flow.ts';
import { describeContext } from '../../editor/source-context.ts';
import { setVimVariable } from '../../editor/vim-variables.ts';
import { errorText, fail } from '../../errors/errors.ts';
import type { Bytes } from '../../text/bytes.ts';
import { interpreterOf } from '../state.ts';
import { tellException } from '../verbose.ts';
import type { Block } from './blocks.ts';

export function setException(vim: Editor, exception: VimException | undefined): void {
  vim.flow.exception = exception;
  vim.flow.updateAborting();
}

function thrownHere(vim: Editor, kind: VimException['kind'], value: Bytes): VimException {
  return { kind, value, messages: [], source: describeContext(vim.context), line: vim.context.line };
}

export function throwValue(vim: Editor, value: Bytes): void {
  if (/^Vim(?:$|[:(])/.test(value)) fail(608);
  tellException(vim, 'thrown', value);
  setException(vim, thrownHere(vim, 'user', value));
}

/** An error about a file comes with its name in front, which the exception has at the end. */
function exceptionText(message: Bytes): Bytes {
  return message.replace(/^"([^]*)" (E\d{1,3}: [^]*)$/, '$2 ($1)');
}

/** When a command inside `:try` has ended, its errors or an interrupt become the exception. */
export function raiseAfterCommand(vim: Editor, command: Bytes): void {
  const { flow } = vim;
  const { pending } = flow;
  flow.pending = undefined;
  if (flow.interrupted && flow.tryDepth > 0) {
    flow.interrupted = false;
    setException(vim, thrownHere(vim, 'interrupt', 'Vim:Interrupt'));
  } else if (pending) {
    const value = `Vim${command && `(${command})`}:${exceptionText(pending.headline)}`;
    tellException(vim, 'thrown', value);
    setException(vim, { kind: 'error', value, messages: pending.messages, source: pending.source, line: pending.line });
  }
}

function showCurrent(vim: Editor): void {
  const exception = interpreterOf(vim).caught.at(-1);
  const point =
    exception?.source && exception.line > 0 ? `${exception.source}, line ${exception.line}` : exception?.source;
  setVimVariable(vim, 'exception', exception?.value ?? '');
  setVimVariable(vim, 'throwpoint', point ?? '');
}

export function beginCatch(vim: Editor, block: Block, exception: VimException): void {
  tellException(vim, 'caught', exception.value);
  block.caught = exception;
  interpreterOf(vim).caught.push(exception);
  vim.flow.failed = false;
  setException(vim, undefined);
  showCurrent(vim);
}

export function finishCatch(vim: Editor, block: Block): void {
  if (!block.caught) return;
  tellException(vim, 'finished', block.caught.value);
  block.caught = undefined;
  interpreterOf(vim).caught.pop();
  showCurrent(vim);
}

/** For an exception that no `:try` is left to catch. It ends every running script, unless it is silenced. */
export function showUncaught(vim: Editor, { kind, value, messages, source, line }: VimException): void {
  const { flow } = vim;
  const place = source ? `${describeContext(vim.context, true)}..${source}` : source;
  const { shownName } = flow;
  flow.exception = undefined;
  // The place is named unless the last error was from this very one.
  flow.shownName = shownName === place ? vim.context.name : undefined;
  flow.neverThrows = true;
  flow.interrupted ||= kind === 'interrupt';
  for (const text of kind === 'user' ? [errorText(605, value)] : messages) {
    flow.errorCount++;
    showError(vim, text, place, line);
  }
  flow.shownName = flow.silenced > 0 ? shownName : place;
  flow.halted = flow.failed;
  flow.updateAborting();
}
