// Substitutes in a block of lines at a time. That serves where each match stays in its line, nothing is asked, and the
// replacement does not look at the buffer, so that nobody can tell when the lines are written.
import type { Editor } from '../../editor/editor.ts';
import { Patch, PatchRun, REUSE_DEPTH, undoTreeOf } from '../../editor/undo.ts';
import type { BlockFinder, Groups, StringMatch } from '../../patterns/pattern.ts';
import type { Bytes } from '../../text/bytes.ts';
import { charLength } from '../../text/characters.ts';
import { PackedLines } from '../../text/packed-lines.ts';
import { Draft, type ChangeSpan } from './draft.ts';

/** Where at least one line in so many changes, the block is stored anew as a whole. */
const DENSE = 16;
const LARGEST_BLOCK = 2 ** 24;

export class BlockRewrite {
  matched = false;
  hits = 0;
  /** The lines that change, and their new texts. */
  readonly indexes: number[] = [];
  private readonly texts: Bytes[] = [];
  /** No new text holds a line break or a NUL, and together they are of a modest size. */
  private isPlain = true;
  private size = 0;

  constructor(
    private readonly vim: Editor,
    private readonly block: PackedLines,
    private readonly finder: BlockFinder,
    private readonly replace: (groups: Groups) => Bytes | undefined,
    private readonly all: boolean,
  ) {}

  /** Works out the new lines. */
  run(): void {
    const { text, starts } = this.block;
    let index = 0;
    for (let match = this.finder.match(text, 0); match && !this.vim.flow.aborting; index++) {
      while (starts[index + 1] - starts[0] <= match.origin) index++;
      this.matched = true;
      match = this.rewriteLine(index, match);
    }
  }

  /** Gives the first match in a later line. */
  private rewriteLine(index: number, first: StringMatch): StringMatch | undefined {
    const { finder, block, all } = this;
    const { text, starts } = block;
    const end = starts[index + 1] - 1 - starts[0];
    const { hits } = this;
    let used = starts[index] - starts[0];
    let rewritten = '';
    let match: StringMatch | undefined = first;
    // An empty match right behind the one before does not count, and none is looked for at the end of the line.
    for (let behind = -1; match && match.origin <= end;) {
      let at: number = match.end;
      if (at === behind) at += charLength(text, at);
      else {
        const replacement = this.replace(match);
        if (replacement !== undefined) {
          rewritten += text.slice(used, match.start) + this.noted(replacement, rewritten.length);
          used = at;
        }
        behind = at;
      }
      match = finder.match(text, all && at < end ? at : end + 1);
    }
    if (this.hits === hits) return match;
    this.indexes.push(index);
    this.texts.push(rewritten + text.slice(used, end));
    return match;
  }

  private noted(replacement: Bytes, before: number): Bytes {
    const { budget } = this.vim;
    this.hits++;
    this.size += replacement.length;
    budget.spend(1);
    if (before + replacement.length > budget.maxBytes) budget.checkBytes(before + replacement.length);
    if (this.size > LARGEST_BLOCK || replacement.includes('\0') || replacement.includes('\n')) this.isPlain = false;
    return replacement;
  }

  /** Writes the new lines over those from `first` on, and gives the number of lines that this adds. */
  commit(first: number, span: ChangeSpan): number {
    const { indexes, vim } = this;
    const { lines } = vim.buffer;
    const { count } = lines;
    const isDense = indexes.length > Math.max(4 * REUSE_DEPTH, this.block.count / DENSE);
    for (let at = 0; at < indexes.length; at++) {
      // The lines at either end are saved in the ordinary way, which may use a patch again.
      if (at === REUSE_DEPTH && isDense && this.isPlain && lines.flagCount === 0)
        this.commitTogether(first, at, (at = indexes.length - REUSE_DEPTH));
      const draft = new Draft(vim, span, first + indexes[at] + lines.count - count);
      vim.window.cursor.line = draft.line;
      vim.window.cursor.col = 0;
      draft.rewrite(this.texts[at]);
      vim.window.cursor.line = draft.line;
      draft.commit();
    }
    return lines.count - count;
  }

  /** The changed lines `from` up to `to`, with those between them. */
  private commitTogether(first: number, from: number, to: number): void {
    const { block, vim } = this;
    const { lines } = vim.buffer;
    const indexes = Uint16Array.from(this.indexes.slice(from, to));
    const fresh = this.packed(from, to);
    const { current, root } = undoTreeOf(vim.buffer);
    if (current !== root)
      current.patches = new PatchRun(patchMaker(block, indexes, first, lines.count), current.patches);
    lines.remove(first + indexes[0], fresh.count);
    lines.insertPacked(first + indexes[0], fresh);
  }

  private packed(from: number, to: number): PackedLines {
    const { block, indexes, texts } = this;
    const old = block.starts;
    const top = indexes[from];
    const starts = new Uint32Array(indexes[to - 1] - top + 2);
    const pieces: Bytes[] = [];
    for (let at = from, index = top, start = 0; at < to; at++) {
      const changed = indexes[at];
      if (index < changed) pieces.push(block.textOf(index, changed));
      for (; index < changed; index++) starts[index - top + 1] = start += old[index + 1] - old[index];
      pieces.push(texts[at]);
      starts[++index - top] = start += texts[at].length + 1;
    }
    return new PackedLines(pieces.join('\n'), starts);
  }
}

/** It holds on to the old block alone. */
function patchMaker(old: PackedLines, indexes: Uint16Array, first: number, count: number): PatchRun['make'] {
  return (last) =>
    indexes.reduce((next, index) => new Patch(first + index - 1, count - first - index, old.get(index), next), last)!;
}
