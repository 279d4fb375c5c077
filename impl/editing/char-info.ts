// `ga`, `g8` and `8g8`.
import { cursorLine } from '../editor/cursor.ts';
import { digraphFor } from '../editor/digraphs.ts';
import type { Editor } from '../editor/editor.ts';
import { message, shortened } from '../editor/messages.ts';
import type { Bytes } from '../text/bytes.ts';
import { charLength, isCombining } from '../text/characters.ts';
import { position } from '../text/position.ts';
import { codePointAt, codePointLength, encodeCodePoint } from '../text/utf8.ts';
import { isPrintableCodePoint, printable } from '../text/width.ts';

/** The code points of the character under the cursor. A NUL is held as a newline, and in a Mac file a newline as CR. */
function partsAtCursor(vim: Editor): Bytes[] {
  const text = cursorLine(vim);
  const parts: Bytes[] = [];
  let { col } = vim.window.cursor;
  for (const end = col + charLength(text, col); col < end;)
    parts.push(text.slice(col, (col += codePointLength(text, col))));
  return parts;
}

function describeCodePoint(vim: Editor, part: Bytes): Bytes {
  const code = part === '\n' ? 0 : part === '\r' && vim.buffer.options.fileformat === 'mac' ? 10 : codePointAt(part, 0);
  const digraph = digraphFor(vim, code);
  const [hex, octal] = [code.toString(16), code.toString(8)];
  const ending = (digits: Bytes): Bytes => (digraph ? `Oct ${digits}, Digr ${digraph}` : `Octal ${digits}`);
  if (code < 0x80)
    return `${vim.cells.admits(code) && !isPrintableCodePoint(code) ? `<${part}>  ` : ''}<${code === 10 ? '^J' : printable(part, vim.cells.admits(code) ? undefined : vim.cells)}>  ${code},  Hex ${hex.padStart(2, '0')},  ${ending(octal.padStart(3, '0'))}`;
  const shown = (isCombining(code) ? ' ' : '') + encodeCodePoint(code);
  return `<${shown}> ${code}, Hex ${hex.padStart(code < 0x10000 ? 4 : 8, '0')}, ${ending(octal)}`;
}

export function describeChar(vim: Editor): void {
  const text =
    partsAtCursor(vim)
      .map((part) => describeCodePoint(vim, part))
      .join(' ') || 'NUL';
  message(vim, text, vim.messages.overwrites ? shortened(vim, text) : text);
}

export function describeBytes(vim: Editor): void {
  const hex = (byte: Bytes): Bytes => `${(byte === '\n' ? 0 : byte.charCodeAt(0)).toString(16).padStart(2, '0')} `;
  message(
    vim,
    partsAtCursor(vim)
      .map((part) => [...part].map(hex).join(''))
      .join('+ ') || 'NUL',
  );
}

/** Moves to the next byte that is not valid UTF-8, if there is one. */
export function toInvalidByte(vim: Editor): boolean {
  const { cursor, buffer } = vim.window;
  for (let { line, col } = cursor; line <= buffer.lines.count; line++, col = 0) {
    for (const text = buffer.lines.get(line); col < text.length; col += codePointLength(text, col)) {
      const length = codePointLength(text, col);
      if (text.charCodeAt(col) < 0x80 || (length > 1 && encodeCodePoint(codePointAt(text, col)).length === length))
        continue;
      vim.window.cursor = position(line, col);
      return true;
    }
  }
  return false;
}
