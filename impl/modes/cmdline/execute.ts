// Runs a line that was entered at a prompt, or that stands in for one.
import type { Editor } from '../../editor/editor.ts';
import { startMessage } from '../../editor/messages.ts';
import { registerState } from '../../editor/registers.ts';
import { readCommandName } from '../../script/lines/command-name.ts';
import { parseModifiers, skipColons } from '../../script/lines/modifiers.ts';
import { skipRange } from '../../script/lines/ranges.ts';
import { executeText } from '../../script/services.ts';
import type { Bytes } from '../../text/bytes.ts';
import { keyStream, runToEnd } from '../key-stream.ts';
import type { Keyed } from '../key-table.ts';
import { commandLines } from './line.ts';

export function commandOf(text: Bytes): Bytes | undefined {
  return readCommandName(text, skipColons(text, skipRange(text, parseModifiers(text, 0).end))).name;
}

/** The lines that follow these commands are text. */
export const takesText = (text: Bytes): boolean => ['append', 'insert', 'change'].includes(commandOf(text) ?? '');

/** Runs a line that came from the command line, which asks for more while a block is open. */
export function executeTyped(
  vim: Editor,
  text: Bytes,
  nextLine: (isText: boolean) => Keyed<Bytes | undefined>,
  typed = true,
): void {
  const lines = commandLines(vim);
  if (text.endsWith(')') && commandOf(text) === 'function') startMessage(vim);
  const { isRunning } = lines;
  lines.isRunning = typed;
  executeText(vim, text, () => runToEnd(vim, nextLine(takesText(text))), { typed, mapped: !keyStream(vim).wasTyped });
  lines.isRunning = isRunning;
  if (lines.lastTyped !== undefined) registerState(vim).commandLine = lines.lastTyped;
  lines.lastTyped = undefined;
}
