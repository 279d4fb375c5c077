// Motions over words, sentences, paragraphs and sections, and the text objects.
import { backwardWord, backwardWordEnd, forwardWord, forwardWordEnd } from '../../editing/motions/words.ts';
import { blockObject } from '../../editing/objects/block.ts';
import { paragraphObject } from '../../editing/objects/paragraph.ts';
import { quoteObject } from '../../editing/objects/quote.ts';
import type { TextObject } from '../../editing/objects/selecting.ts';
import { sentenceObject } from '../../editing/objects/sentence.ts';
import { tagObject } from '../../editing/objects/tag.ts';
import { wordObject } from '../../editing/objects/word.ts';
import { cursorLine, toFirstNonBlank } from '../../editor/cursor.ts';
import type { Editor } from '../../editor/editor.ts';
import { findParagraph, type Opener } from '../../editor/paragraphs.ts';
import { findSentence } from '../../editor/sentences.ts';
import { isWhite } from '../../text/ascii.ts';
import type { Bytes } from '../../text/bytes.ts';
import { KEY } from '../../text/key-notation.ts';
import type { KeyCommand, KeyRow, KeyTable, Motion } from '../key-table.ts';
import {
  backOffLineEnd,
  EXCLUSIVE,
  INCLUSIVE,
  includeInSelection,
  jumpTo,
  opening,
  synonyms,
  type Move,
} from './results.ts';

function toNextWord(vim: Editor, { count1, operator }: KeyCommand, big: boolean, toEnd: boolean): Motion | false {
  const { line, col } = vim.window.cursor;
  const byte = operator === 'c' && !toEnd ? cursorLine(vim).charCodeAt(col) : NaN;
  if (isWhite(byte) && count1 === 1 && vim.options.cpoptions.includes('w')) return INCLUSIVE;
  // `:help cw`
  const changesWord = !Number.isNaN(byte) && !isWhite(byte);
  vim.window.wantsCursorCol = true;
  const arrived =
    toEnd || changesWord
      ? forwardWordEnd(vim, count1, big, changesWord)
      : forwardWord(vim, count1, big, operator !== undefined);
  const { cursor } = vim.window;
  const backedOff = (cursor.line > line || cursor.col > col) && backOffLineEnd(vim);
  if (!arrived && !operator) return false;
  return includeInSelection(vim, toEnd || changesWord || backedOff ? INCLUSIVE : EXCLUSIVE);
}

const nextWord = (big: boolean, toEnd: boolean): Move =>
  opening('hor', (vim, command) => toNextWord(vim, command, big, toEnd));

function previousWord(big: boolean): Move {
  return opening('hor', (vim, { count1 }) => {
    vim.window.wantsCursorCol = true;
    return backwardWord(vim, count1, big) && EXCLUSIVE;
  });
}

function previousWordEnd(big: boolean): Move {
  return (vim, { count1 }) => {
    vim.window.wantsCursorCol = true;
    return backwardWordEnd(vim, count1, big) && INCLUSIVE;
  };
}

function sentences(direction: 1 | -1): Move {
  return opening('block', (vim, { count1 }) => {
    const to = findSentence(vim, vim.window.cursor, direction, count1);
    vim.window.wantsCursorCol = true;
    if (!to) return false;
    jumpTo(vim, { ...to, extra: 0 });
    return { kind: backOffLineEnd(vim) ? 'inclusive' : 'exclusive', numberedRegister: true };
  });
}

function paragraphs(direction: 1 | -1, opener: Opener = ''): Move {
  return opening('block', (vim, { count1, operator }) => {
    const takesClosingBrace = operator !== undefined && direction > 0 && opener === '{';
    const found = findParagraph(vim, direction, count1, opener, takesClosingBrace);
    vim.window.wantsCursorCol = true;
    if (!found) return false;
    jumpTo(vim, found.to);
    if (opener && !operator) toFirstNonBlank(vim);
    return { kind: found.inclusive ? 'inclusive' : 'exclusive', numberedRegister: opener === '' };
  });
}

function objectRows(): Record<Bytes, KeyRow> {
  const words =
    (big: boolean): TextObject =>
    (vim, count, around) =>
      wordObject(vim, count, around, big);
  const block =
    (open: Bytes): TextObject =>
    (vim, count, around) =>
      blockObject(vim, count, around, open);
  const quoted =
    (quote: Bytes): TextObject =>
    (vim, count, around) =>
      quoteObject(vim, count, around, quote);
  // prettier-ignore
  const objects: [names: string, object: TextObject][] = [
    ['w', words(false)], ['W', words(true)], ['s', sentenceObject], ['p', paragraphObject], ['t', tagObject],
    ['()b', block('(')], ['{}B', block('{')], ['[]', block('[')], ['<>', block('<')],
    ['"', quoted('"')], ["'", quoted("'")], ['`', quoted('`')],
  ];
  const rows: Record<Bytes, KeyRow> = {};
  for (const [names, object] of objects) {
    const run: Move = (vim, { count1, keys }) => {
      const motion = object(vim, count1, keys[0] === 'a');
      const { cursor } = vim.window;
      const mayRest = vim.visual.active && vim.options.selection !== 'old';
      // One byte, even into a character: `yvis` then cuts it in two, as it does in Vim.
      if (!mayRest && cursor.col > 0 && cursor.col >= cursorLine(vim).length) cursor.col--;
      vim.window.wantsCursorCol = true;
      return motion;
    };
    for (const name of names)
      for (const scope of 'ai') rows[scope + name] = { tag: `v_${scope}${name === '"' ? 'quote' : name}`, run };
  }
  return rows;
}

export const textUnitKeys: KeyTable = {
  motions: {
    ...synonyms(nextWord(false, false), { w: 'w', [KEY.ShiftRight]: '<S-Right>' }),
    ...synonyms(nextWord(true, false), { W: 'W', [KEY.CtrlRight]: '<C-Right>' }),
    ...synonyms(previousWord(false), { b: 'b', [KEY.ShiftLeft]: '<S-Left>' }),
    ...synonyms(previousWord(true), { B: 'B', [KEY.CtrlLeft]: '<C-Left>' }),
    e: { tag: 'e', run: nextWord(false, true) },
    E: { tag: 'E', run: nextWord(true, true) },
    ge: { tag: 'ge', run: previousWordEnd(false) },
    gE: { tag: 'gE', run: previousWordEnd(true) },
    '(': { tag: '(', run: sentences(-1) },
    ')': { tag: ')', run: sentences(1) },
    '{': { tag: '{', run: paragraphs(-1) },
    '}': { tag: '}', run: paragraphs(1) },
    '[[': { tag: '[[', run: paragraphs(-1, '{') },
    ']]': { tag: ']]', run: paragraphs(1, '{') },
    '[]': { tag: '[]', run: paragraphs(-1, '}') },
    '][': { tag: '][', run: paragraphs(1, '}') },
  },
  objects: objectRows(),
};
