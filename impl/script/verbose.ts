// What the interpreter tells of its work as 'verbose' rises (`:help 'verbose'`).
import type { Editor } from '../editor/editor.ts';
import { message, putRaw } from '../editor/messages.ts';
import type { Bytes } from '../text/bytes.ts';
import { display, represent } from '../values/format.ts';
import type { Value } from '../values/value.ts';
import type { Suspended } from './lines/blocks.ts';

export const Verbose = { Missing: 1, Scripts: 2, Calls: 12, Exceptions: 13, Arguments: 14, Lines: 15 } as const;

/** With 'verbosefile' set it goes there, and is not seen. */
export function tell(vim: Editor, text: Bytes, endsLine = false): void {
  const hidden = Number(vim.options.verbosefile !== '');
  vim.messages.silent += hidden;
  message(vim, text);
  if (endsLine) putRaw(vim, '\n');
  vim.messages.silent -= hidden;
}

export function tellWithLine(vim: Editor, text: Bytes): void {
  tell(vim, vim.context.name ? `line ${vim.context.line}: ${text}` : text);
}

export function tellCall(vim: Editor, args: readonly Value[]): void {
  const shown = vim.options.verbose >= Verbose.Arguments ? `(${args.map((arg) => represent(arg)).join(', ')})` : '';
  tell(vim, `calling ${vim.context.name}${shown}`, true);
}

export function tellReturn(vim: Editor, name: Bytes, result: Value): void {
  const outcome = vim.flow.aborting
    ? 'aborted'
    : `returning ${typeof result === 'number' ? '#' : ''}${represent(result)}`;
  tell(vim, `${name} ${outcome}`, true);
  if (vim.context.name) tell(vim, `continuing in ${vim.context.name}`, true);
}

export function tellCommand(vim: Editor, text: Bytes): void {
  const isSeen = vim.messages.silent === 0 && vim.options.verbosefile === '';
  tell(vim, vim.context.line > 0 ? `line ${vim.context.line}: ${text}` : `Executing: ${text}`, isSeen);
}

/** Of what a `:finally` clause holds up. */
export function tellPending(
  vim: Editor,
  event: 'made pending' | 'resumed' | 'discarded',
  { exception, jump }: Suspended,
): void {
  if (exception && event === 'discarded') return tellException(vim, event, exception.value);
  if (vim.options.verbose < Verbose.Arguments) return;
  const value = jump?.kind !== 'return' ? '' : ` ${jump.isBare ? '' : display(jump.value, () => undefined)}`;
  if (exception ?? jump)
    tell(vim, exception ? `Exception ${event}: ${exception.value}` : `:${jump!.kind}${value} ${event}`, true);
}

export function tellException(vim: Editor, event: 'thrown' | 'caught' | 'finished' | 'discarded', value: Bytes): void {
  if (vim.options.verbose >= Verbose.Exceptions) tell(vim, `Exception ${event}: ${value}`, true);
}
