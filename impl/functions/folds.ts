import { commentParts } from '../editing/fold-changes.ts';
import type { Editor } from '../editor/editor.ts';
import { evaluateIn, markersOf } from '../editor/folding/levels.ts';
import { foldsHolding } from '../editor/folding/tree.ts';
import { closedFoldAt, foldPathAt, foldsOf, mayHaveFolds } from '../editor/folds.ts';
import { setVimVariable, vimVariable } from '../editor/vim-variables.ts';
import type { FunctionRow, FunctionTable } from '../script/function-table.ts';
import { isDigit, isWhite, skipWhite } from '../text/ascii.ts';
import type { Bytes } from '../text/bytes.ts';
import { printable } from '../text/width.ts';
import { emptyString } from './arguments.ts';
import { lineArgument } from './position-arguments.ts';

/** Takes fold markers, and the 'commentstring' round them, out of a line. */
function withoutMarkers(vim: Editor, text: Bytes): Bytes {
  const [before, after] = commentParts(vim).map((part) => part.trim());
  const markers = markersOf(vim.window);
  let kept = '';
  let [sawBefore, sawAfter] = [false, false];
  for (let at = 0; at < text.length;) {
    const marker = markers.find((candidate) => text.startsWith(candidate, at));
    const start = at;
    if (marker) {
      at += marker.length + Number(isDigit(text.charCodeAt(at + marker.length)));
      const trimmed = kept.replace(/[ \t]+$/, '');
      if (before && trimmed.endsWith(before)) kept = trimmed.slice(0, -before.length);
    } else if (!sawBefore && before && text.startsWith(before, at)) [sawBefore, at] = [true, at + before.length];
    else if (!sawAfter && after && text.startsWith(after, at)) [sawAfter, at] = [true, at + after.length];
    if (at === start) kept += text[at++];
    else while (isWhite(text.charCodeAt(at))) at++;
  }
  return kept;
}

function defaultText(vim: Editor): Bytes {
  const { lines } = vim.buffer;
  const [first, last] = [vimVariable(vim, 'foldstart') as number, vimVariable(vim, 'foldend') as number];
  if (first <= 0 || last > lines.count) return '';
  const textOf = (line: number): Bytes => lines.get(line).slice(skipWhite(lines.get(line)));
  let line = first;
  while (line < last && textOf(line) === '') line++;
  let text = textOf(line).replace(/^\/[*/][ \t]*/, '');
  if (text === '' && textOf(line) !== '' && line + 1 < last) text = textOf(line + 1).replace(/^\*[ \t]*/, '');
  const count = last - first + 1;
  const heading = `+-${vimVariable(vim, 'folddashes') as Bytes}${String(count).padStart(3)} line${count === 1 ? '' : 's'}: `;
  return heading + withoutMarkers(vim, text);
}

function shownText(vim: Editor, line: number): Bytes {
  const { window } = vim;
  const [first, last] = closedFoldAt(vim, line) ?? [0, 0];
  if (first === 0) return '';
  const level = foldPathAt(vim, line).open.length + 1;
  setVimVariable(vim, 'foldstart', line);
  setVimVariable(vim, 'foldend', last);
  setVimVariable(vim, 'foldlevel', level);
  setVimVariable(vim, 'folddashes', '-'.repeat(level));
  const text = window.options.foldtext === '' ? undefined : evaluateIn(vim, window, window.options.foldtext);
  setVimVariable(vim, 'folddashes', '');
  const count = last - line + 1;
  if (text === undefined) return `+--${String(count).padStart(3)} line${count === 1 ? '' : 's'} folded `;
  return printable(text.replaceAll('\t', ' '));
}

function aboutLine(outside: number | Bytes, answer: (vim: Editor, line: number) => number | Bytes): FunctionRow {
  return {
    args: [1, 1],
    run(vim, value) {
      const line = lineArgument(vim, value);
      return line >= 1 && line <= vim.buffer.lines.count ? answer(vim, line) : outside;
    },
  };
}

export const foldFunctions: FunctionTable = {
  foldclosed: aboutLine(-1, (vim, line) => closedFoldAt(vim, line)?.[0] ?? -1),
  foldclosedend: aboutLine(-1, (vim, line) => closedFoldAt(vim, line)?.[1] ?? -1),
  foldlevel: aboutLine(0, (vim, line) => (mayHaveFolds(vim) ? foldsHolding(foldsOf(vim), line).length : 0)),
  foldtext: { args: [0, 0], base: 0, onError: emptyString, run: defaultText },
  foldtextresult: aboutLine('', shownText),
};
