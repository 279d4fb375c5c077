// The matches for the text before the cursor, which 'wildchar' and its kin go round (`:help cmdline-completion`).
import type { Editor } from '../../editor/editor.ts';
import { advanceTo, put, startMessage } from '../../editor/messages.ts';
import type { Bytes } from '../../text/bytes.ts';
import { compareIgnoringCase } from '../../text/case.ts';
import { codePointLength } from '../../text/utf8.ts';
import { displayWidth } from '../../text/width.ts';
import { completionsAt, type Completions } from './completion/find.ts';
import type { CommandLine } from './line.ts';

export class Matches {
  readonly items: readonly Bytes[];
  readonly start: number;
  readonly isFile: boolean;
  private readonly original: Bytes;
  /** -1 for the original text, which lies between the last match and the first. */
  private index = -1;
  /** How many parts of 'wildmode' have been used. */
  stage = 0;
  /** How they have been shown. Once listed, they get no menu. */
  wasListed = false;
  showsMenu = false;

  constructor(
    private readonly line: CommandLine,
    { items, start, isFile }: Completions,
  ) {
    [this.items, this.start, this.isFile] = [items, start, isFile];
    this.original = line.text.slice(start, line.col);
  }

  get selected(): Bytes | undefined {
    return this.items[this.index];
  }

  insert(text: Bytes): 'changed' {
    return this.line.replace(this.start, this.line.col, text);
  }

  step(by: number): 'changed' {
    const size = this.items.length + 1;
    this.index = ((this.index + 1 + by + size) % size) - 1;
    return this.insert(this.selected ?? this.original);
  }

  page(by: number): 'changed' {
    const { index, items } = this;
    const isAtEnd = index < 0 || index === (by < 0 ? 0 : items.length - 1);
    return this.step(isAtEnd ? Math.sign(by) : Math.max(-index, Math.min(by, items.length - 1 - index)));
  }

  backToOriginal(): 'changed' {
    return this.step(-1 - this.index);
  }

  /** Unless that is less than was typed before any wildcard. */
  insertCommonStart(vim: Editor): void {
    const common = commonStart(this.items, this.isFile && vim.options.fileignorecase);
    if (common.length >= this.original.search(/[*?]|$/)) this.insert(common);
  }

  /** In columns, down each before the next. */
  list(vim: Editor): void {
    const { items } = this;
    const width = items.reduce((widest, item) => Math.max(widest, displayWidth(item, 8)), 0) + 2;
    const rows = Math.ceil(items.length / Math.max(1, Math.floor((vim.options.columns + 2) / width)));
    for (let row = 0; row < rows; row++) {
      startMessage(vim);
      for (let index = row; index < items.length; index += rows) {
        advanceTo(vim, ((index - row) / rows) * width);
        put(vim, items[index]);
      }
    }
  }
}

/** `undefined` where nothing can be completed, which is not the same as having no match. */
export function findMatches(vim: Editor, line: CommandLine): Matches | undefined {
  const found = line.completion === undefined ? undefined : completionsAt(vim, line.text, line.col, line.completion);
  return found && new Matches(line, found);
}

export function commonStart(items: readonly Bytes[], ignoresCase: boolean): Bytes {
  const [first] = items;
  let end = 0;
  while (end < first.length) {
    const next = end + codePointLength(first, end);
    const char = first.slice(end, next);
    const differs = (item: Bytes): boolean =>
      ignoresCase ? compareIgnoringCase(item.slice(end, next), char) !== 0 : !item.startsWith(char, end);
    if (items.some(differs)) break;
    end = next;
  }
  return first.slice(0, end);
}
