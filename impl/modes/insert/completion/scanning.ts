// Finds the words or lines that go on from what was typed, in a run of lines.
import type { Editor } from '../../../editor/editor.ts';
import { ignoresCase } from '../../../editor/patterns.ts';
import { keywordSet } from '../../../editor/word-at.ts';
import { skipWhite } from '../../../text/ascii.ts';
import type { Bytes } from '../../../text/bytes.ts';
import { isLowerCodePoint, isUpperCodePoint, toLower, toUpper } from '../../../text/case.ts';
import { charLength, splitChars } from '../../../text/characters.ts';
import { charClass, WORD_CLASS } from '../../../text/classes.ts';
import { codePointAt } from '../../../text/utf8.ts';
import type { Completion, Item } from './state.ts';

export interface Word {
  readonly start: number;
  readonly end: number;
}

/** The runs of keyword characters of one class. */
export function wordsIn(vim: Editor, text: Bytes): Word[] {
  const keywords = keywordSet(vim);
  const words: Word[] = [];
  for (let at = 0; at < text.length;) {
    const start = at;
    const kind = charClass(codePointAt(text, at), keywords);
    while (at < text.length && charClass(codePointAt(text, at), keywords) === kind) at += charLength(text, at);
    if (kind >= WORD_CLASS) words.push({ start, end: at });
  }
  return words;
}

const isUpper = (char: Bytes): boolean => isUpperCodePoint(codePointAt(char, 0));
const isLower = (char: Bytes): boolean => isLowerCodePoint(codePointAt(char, 0));

/** `:help 'infercase'` */
function inferCase(typed: Bytes, word: Bytes): Bytes {
  const [given, found] = [splitChars(typed), splitChars(word)];
  const rest = found.slice(given.length).join('');
  const lowers = given.some((char, index) => isLower(char) && isUpper(found[index] ?? ''));
  const raises =
    !given.some(isLower) &&
    given.some((char, index) => index > 0 && isUpper(char) && isUpper(given[index - 1]) && isLower(found[index] ?? ''));
  const head = found
    .slice(0, given.length)
    .map((char, index) => (isLower(given[index]) ? toLower(char) : isUpper(given[index]) ? toUpper(char) : char));
  return head.join('') + (lowers ? toLower(rest) : raises ? toUpper(rest) : rest);
}

/** An item with the column where it was found. */
export interface Hit {
  readonly col: number;
  readonly item: Item;
  readonly isHidden?: boolean;
}

export class Scanner {
  private readonly ignoresCase: boolean;
  private readonly infers: boolean;

  constructor(
    private readonly vim: Editor,
    readonly completion: Completion,
    /** What a match starts with. */
    private readonly typed: Bytes,
  ) {
    this.infers = vim.options.ignorecase && vim.buffer.options.infercase;
    this.ignoresCase = this.infers || ignoresCase(vim, typed);
  }

  itemOf(word: Bytes, spansLines = false): Item {
    return {
      word: this.infers ? inferCase(this.completion.original, word) : word,
      ignoresCase: this.vim.options.ignorecase,
      spansLines,
    };
  }

  startsAt(text: Bytes, at: number): boolean {
    const { typed } = this;
    return this.ignoresCase
      ? toLower(text.slice(at, at + typed.length)) === toLower(typed)
      : text.startsWith(typed, at);
  }

  /** `next` is the line below, where there is one. */
  hitsIn(text: Bytes, next: Bytes | undefined): Hit[] {
    this.vim.budget.spend(1);
    if (!this.ignoresCase && !text.includes(this.typed)) return [];
    if (this.completion.kind === 'whole_line') return this.lineHit(text, next);
    const words = wordsIn(this.vim, text);
    if (this.completion.adds) return this.followingWords(text, words, next);
    return this.wordHits(text, words);
  }

  /** For one typed byte or none, a match takes two keyword characters. The second may start another word, and hide it. */
  private wordHits(text: Bytes, words: Word[]): Hit[] {
    let taken = -1;
    return words.flatMap(({ start, end }, index) => {
      const isShort = this.typed.length <= 1 && start + charLength(text, start) === end;
      if (!this.startsAt(text, start) || (isShort && words[index + 1]?.start !== end)) return [];
      const isHidden = start === taken;
      if (isShort && !isHidden) taken = end;
      return [{ col: start, item: this.itemOf(text.slice(start, end)), isHidden }];
    });
  }

  private lineHit(text: Bytes, next: Bytes | undefined): Hit[] {
    const col = skipWhite(text);
    if (!this.startsAt(text, col)) return [];
    const found = this.completion.adds ? (next ?? '') : text;
    const word = found.slice(this.completion.adds && this.vim.options.paste ? 0 : skipWhite(found));
    return word === '' ? [] : [{ col, item: this.itemOf(word) }];
  }

  /** The typed text as whole words, and all up to the end of the word after it. */
  private followingWords(text: Bytes, words: Word[], next: Bytes | undefined): Hit[] {
    return words.flatMap(({ start }) => {
      const end = start + this.typed.length;
      if (!this.startsAt(text, start) || words.some((word) => word.start < end && end < word.end)) return [];
      const after = words.find((word) => word.start >= end);
      if (after || end < text.length) return [{ col: start, item: this.itemOf(text.slice(start, after?.end)) }];
      const below = next?.slice(skipWhite(next), wordsIn(this.vim, next)[0]?.end) ?? '';
      const gap = below.startsWith(')') ? '' : this.vim.options.joinspaces && /[.?!]$/.test(text) ? '  ' : ' ';
      return below === '' ? [] : [{ col: start, item: this.itemOf(text.slice(start) + gap + below, true) }];
    });
  }

  /** In the order of the search. */
  itemsIn(lines: readonly Bytes[], backward = false): Item[] {
    const items = lines.flatMap((text, index) => this.hitsIn(text, lines[index + 1]).map(({ item }) => item));
    return backward ? items.reverse() : items;
  }

  /** The current buffer is searched from the cursor round to it again. Hidden words come last, and in the cursor's line never. */
  itemsAroundCursor(): Item[] {
    const { line, start, backward, kind, adds } = this.completion;
    const { lines } = this.vim.buffer;
    const all = lines.slice(1, lines.count);
    const origin = kind === 'whole_line' && adds ? line - 1 : line;
    const [before, after, late]: Item[][] = [[], [], []];
    all.forEach((text, index) => {
      for (const { col, item, isHidden } of this.hitsIn(text, all[index + 1])) {
        if (index + 1 === origin && adds && (kind === 'whole_line' || col === start)) continue;
        if (isHidden && index + 1 !== line) late.push(item);
        if (isHidden) continue;
        (index + 1 < origin || (index + 1 === origin && col < start) ? before : after).push(item);
      }
    });
    return (backward ? after.concat(before).reverse() : after.concat(before)).concat(late);
  }
}
