// Walks the matches in a range, and hands those that are to be replaced to a draft of their line.
import type { Editor } from '../../editor/editor.ts';
import { setJumpMark } from '../../editor/marks.ts';
import { BLOCK_LINES, searchableBlock } from '../../editor/matching-lines.ts';
import { movingMatchContext } from '../../editor/patterns.ts';
import type { Groups, LinesMatch, MatchContext, Pattern } from '../../patterns/pattern.ts';
import type { Bytes } from '../../text/bytes.ts';
import { charLength } from '../../text/characters.ts';
import type { LineTree } from '../../text/line-tree.ts';
import type { SubstituteFlags } from './arguments.ts';
import { BlockRewrite } from './block.ts';
import { ChangeSpan, Draft } from './draft.ts';
import { substitutionTally } from './tally.ts';

export type Answer = 'yes' | 'no' | 'all' | 'last' | 'quit';

export interface Substitution {
  readonly pattern: Pattern;
  readonly ignoreCase: boolean;
  readonly flags: SubstituteFlags;
  /** The new text, with LINE_BREAK for each line break; `undefined` to leave the match alone. */
  readonly replace: (groups: Groups) => Bytes | undefined;
  /** The new text depends on the match alone, and working it out changes nothing. */
  readonly isSelfContained: boolean;
  ask(match: LinesMatch): Answer;
}

const LINES_PER_STEP = 16;
/** In place of a column to go on from. */
const NEXT_LINE = -1;

export class SubstitutionRun {
  matched = false;
  private readonly lines: LineTree;
  private readonly context: MatchContext;
  private readonly span: ChangeSpan;
  /** The range is held by how many lines follow it, which splitting and joining inside it leave alone. */
  private linesAfter: number;
  private stopped = false;
  private line = 0;
  private draft: Draft | undefined = undefined;
  private hits = 0;

  constructor(
    private readonly vim: Editor,
    private readonly job: Substitution,
    last: number,
  ) {
    this.lines = vim.buffer.lines;
    this.context = movingMatchContext(vim, job.pattern);
    this.span = new ChangeSpan(vim, job.flags.confirm);
    this.linesAfter = this.lines.count - last;
  }

  get last(): number {
    return this.lines.count - this.linesAfter;
  }

  /** False once the answer `a` has ended the questions. */
  get asks(): boolean {
    return this.span.stepByStep;
  }

  run(first: number): void {
    const { vim, job } = this;
    const mayTakeBlocks = job.isSelfContained && !job.flags.confirm && !job.flags.countOnly;
    try {
      for (this.line = first; this.line <= this.last && !this.stopped && !vim.flow.aborting;) {
        const last = Math.min(this.last, this.line + BLOCK_LINES - 1);
        // The first change to a read-only buffer runs autocommands.
        const found =
          mayTakeBlocks &&
          !vim.buffer.options.readonly &&
          searchableBlock(this.lines, this.line, last, job, this.context);
        if (found)
          this.rewriteBlock(new BlockRewrite(vim, found.block, found.finder, job.replace, job.flags.all), last);
        else this.walkLines(BLOCK_LINES);
      }
    } finally {
      this.span.close();
    }
  }

  private rewriteBlock(rewrite: BlockRewrite, last: number): void {
    const tally = substitutionTally(this.vim);
    rewrite.run();
    if (rewrite.matched && !this.matched) setJumpMark(this.vim);
    this.matched ||= rewrite.matched;
    tally.substitutions += rewrite.hits;
    tally.lines += rewrite.indexes.length;
    this.line = last + 1 + rewrite.commit(this.line, this.span);
  }

  private walkLines(most: number): void {
    const { vim } = this;
    const tally = substitutionTally(vim);
    for (; most > 0 && this.line <= this.last && !this.stopped && !vim.flow.aborting; most--, this.line++) {
      if (this.line % LINES_PER_STEP === 0) vim.budget.spend(1);
      this.hits = 0;
      this.walkLine();
      if (this.hits === 0) continue;
      tally.substitutions += this.hits;
      tally.lines++;
    }
  }

  private walkLine(): void {
    const { job, lines } = this;
    let adjoins = false;
    let movedBy = 0;
    for (let col = 0; col !== NEXT_LINE;) {
      const match = job.pattern.matchLines(lines, this.line, col, job.ignoreCase, this.context);
      if (match && !this.matched) setJumpMark(this.vim);
      this.matched ||= match !== undefined;
      movedBy = 0;
      if (!match || match.start.line > lines.count) break;
      // An empty match right behind the one before does not count.
      const isEcho: boolean = adjoins && match.end.line === this.line && match.end.col === col;
      movedBy = match.start.line - this.line;
      if (movedBy > 0) this.commit();
      this.line += movedBy;
      col = isEcho ? this.colAfterChar(col) : this.handle(match);
      adjoins = !isEcho;
    }
    this.commit();
    // After `\n\zs` the line that the match moved on to has not had its own turn yet.
    this.line -= movedBy;
  }

  private commit(): void {
    this.draft?.commit();
    this.draft = undefined;
  }

  private colAfterChar(col: number): number {
    const text = this.lines.get(this.line);
    return col < text.length && this.job.flags.all ? this.ifWorthTrying(col + charLength(text, col)) : NEXT_LINE;
  }

  /** At the end of a line only a pattern that can take the line break is tried again. */
  private ifWorthTrying(col: number): number {
    if (this.stopped || this.line > this.last) return NEXT_LINE;
    return col < this.lines.get(this.line).length || this.job.pattern.multiLine ? col : NEXT_LINE;
  }

  /** Gives the column to go on from. */
  private handle(match: LinesMatch): number {
    const { vim, job } = this;
    const { start, end } = match;
    vim.budget.spend(1);
    vim.window.cursor.line = this.line;
    const wanted = !this.asks || this.confirm(match);
    if (wanted) vim.window.cursor.col = start.col;
    if (job.flags.countOnly) this.hits++;
    const replacement = wanted ? job.replace(match.joined) : undefined;
    const spansLines = end.line > start.line;
    if (replacement === undefined) return spansLines || !job.flags.all ? NEXT_LINE : this.ifWorthTrying(end.col);
    const endsInRange = end.line <= this.last;
    const draft = (this.draft ??= new Draft(vim, this.span, this.line));
    vim.window.cursor.col = 0;
    draft.add(match, replacement);
    this.hits++;
    this.line = vim.window.cursor.line = draft.line;
    if (!spansLines) return job.flags.all ? this.ifWorthTrying(end.col) : NEXT_LINE;
    // The line that was joined on gets its turn, with or without `g`, even if nothing is left of it.
    const col = draft.commit();
    this.draft = undefined;
    return endsInRange && !this.stopped && this.line <= this.last ? col : NEXT_LINE;
  }

  private confirm(match: LinesMatch): boolean {
    const { col } = match.start;
    this.vim.window.cursor.col = this.draft?.newCol(col) ?? col;
    const answer = this.job.ask(match);
    if (answer === 'all') this.span.stepByStep = false;
    if (answer === 'last') this.linesAfter = this.lines.count - this.line;
    this.stopped = answer === 'quit' || answer === 'last';
    return answer !== 'no' && answer !== 'quit';
  }
}
