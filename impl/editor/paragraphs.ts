// The boundaries of paragraphs and sections (`:help paragraph`, `:help section`).
import type { Bytes } from '../text/bytes.ts';
import { previousChar } from '../text/characters.ts';
import { position, type Position } from '../text/position.ts';
import type { Editor } from './editor.ts';
import { closedFoldAt } from './folds.ts';

/** What a section starts with in the first column; empty where paragraphs are wanted. */
export type Opener = '' | '{' | '}';

function hasMacro(macros: Bytes, text: Bytes): boolean {
  const first = text[1] ?? ' ';
  const second = text.length > 1 ? (text[2] ?? ' ') : ' ';
  for (let at = 0; at < macros.length; at += 2)
    if (macros[at] === first && (macros[at + 1] ?? ' ') === second) return true;
  return false;
}

export function startsParagraph(vim: Editor, text: Bytes, opener: Opener = '', orClosingBrace = false): boolean {
  const first = text.charAt(0);
  if (first === opener || first === '\f' || (orClosingBrace && first === '}')) return true;
  if (first !== '.') return false;
  return hasMacro(vim.options.sections, text) || (opener === '' && hasMacro(vim.options.paragraphs, text));
}

/** The next boundary from line `from`, or 0 where the buffer ends first. */
function nextBoundary(vim: Editor, from: number, direction: 1 | -1, opener: Opener, orClosingBrace: boolean): number {
  const { lines } = vim.buffer;
  const braceToo = opener === '' && vim.options.cpoptions.includes('{');
  let sawText = false;
  for (let line = from; line >= 1 && line <= lines.count; line += direction) {
    const text = lines.get(line);
    sawText ||= text !== '';
    const fold = line === from ? closedFoldAt(vim, line) : undefined;
    if (fold) line = direction > 0 ? fold[1] : fold[0];
    else if (line !== from && sawText) {
      if (startsParagraph(vim, text, opener, orClosingBrace) || (braceToo && text[0] === '{')) return line;
    }
  }
  return 0;
}

/** Where `}` or `]]` and their kin lead. At the end of the buffer `}` takes in the last character. */
export function findParagraph(
  vim: Editor,
  direction: 1 | -1,
  count: number,
  opener: Opener = '',
  orClosingBrace = false,
): { to: Position; inclusive: boolean } | undefined {
  const { lines } = vim.buffer;
  let { line } = vim.window.cursor;
  while (count-- > 0) {
    line = nextBoundary(vim, line, direction, opener, orClosingBrace);
    if (line === 0 && count > 0) return undefined;
  }
  line ||= direction > 0 ? lines.count : 1;
  if (orClosingBrace && lines.get(line)[0] === '}') {
    if (line === lines.count) return { to: position(line, 0), inclusive: false };
    line++;
  }
  const text = lines.get(line);
  const inclusive = line === lines.count && opener !== '}' && text !== '';
  return { to: position(line, inclusive ? previousChar(text, text.length) : 0), inclusive };
}
