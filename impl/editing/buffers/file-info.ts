import { bufferFile, isModified, isUnwritten, shownName, specialName } from '../../editor/buffer-file.ts';
import { cursorScreenCol } from '../../editor/cursor.ts';
import type { Editor } from '../../editor/editor.ts';
import { withTilde } from '../../editor/file-paths.ts';
import { message, startMessage } from '../../editor/messages.ts';
import { argumentListOf, windowState } from '../../editor/windows/state.ts';
import type { Bytes } from '../../text/bytes.ts';
import { abbreviates, fileMessage, newFileLabel, readOnlyLabel } from '../files/messages.ts';

/** Each state that holds has a label, which may be empty, and a space follows the last. */
function statusLabels(vim: Editor): Bytes {
  const { buffer } = vim;
  const file = bufferFile(buffer);
  const ifWritten = (label: Bytes): Bytes => (isUnwritten(buffer) ? '' : label);
  const states: [holds: boolean, label: Bytes][] = [
    [isModified(buffer), abbreviates(vim, 'm') ? '[+]' : '[Modified]'],
    [file.notEdited, ifWritten('[Not edited]')],
    [file.isNew, ifWritten(newFileLabel(vim))],
    [file.readErrors, '[Read errors]'],
    [buffer.options.readonly, readOnlyLabel(vim)],
  ];
  const labels = states.filter(([holds]) => holds).map(([, label]) => label);
  return labels.length > 0 ? `${labels.join('')} ` : '';
}

function whereInFile(vim: Editor): Bytes {
  const { cursor } = vim.window;
  const { count } = vim.buffer.lines;
  const percent = `--${Math.floor((cursor.line * 100) / count)}%--`;
  if (vim.buffer.isEmpty) return '--No lines in buffer--';
  if (vim.options.ruler) return `${count} line${count === 1 ? '' : 's'} ${percent}`;
  const screenCol = cursorScreenCol(vim);
  return `line ${cursor.line} of ${count} ${percent} col ${cursor.col + 1}${screenCol === cursor.col ? '' : `-${screenCol + 1}`}`;
}

function whereInArguments(vim: Editor): Bytes {
  const { length } = argumentListOf(vim).items;
  const { argumentIndex, leftArgument } = windowState(vim.window);
  if (length <= 1) return '';
  return ` (${abbreviates(vim, 'f') ? '' : 'file '}${leftArgument ? `(${argumentIndex + 1})` : argumentIndex + 1} of ${length})`;
}

/** CTRL-G. A `detail` of 1 gives the full name, and more the buffer's number too. */
export function showFileInfo(vim: Editor, detail = 0, whole = false): void {
  const { buffer } = vim;
  const name = detail > 0 ? (specialName(buffer) ?? withTilde(vim, buffer.path)) : shownName(vim, buffer);
  const text = `${detail > 1 ? `buf ${buffer.number}: ` : ''}"${name}" ${statusLabels(vim)}${whereInFile(vim)}${whereInArguments(vim)}`;
  if (whole) startMessage(vim);
  (whole ? message : fileMessage)(vim, text);
}
