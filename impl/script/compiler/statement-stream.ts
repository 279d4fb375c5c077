// The commands of a run of lines, for as long as their blocks can be told before they run.
import type { Editor } from '../../editor/editor.ts';
import type { Expression } from '../expressions/syntax.ts';
import type { Line } from '../lines/body.ts';
import { statementAt } from '../lines/parse-statement.ts';
import { endsCommand, type Action } from '../lines/statement.ts';
import type { Located } from './resume.ts';
import type { Writer } from './writer.ts';

/** Thrown where the commands cannot be compiled. The interpreter keeps them. */
export const IRREGULAR = Symbol('irregular');
export const MAX_NESTING = 20;

const TAKES_LINES = new Set(['append', 'change', 'insert', 'function', 'def']);
const CLOSERS = new Set<Action['kind']>([
  'elseif',
  'else',
  'endif',
  'endwhile',
  'endfor',
  'catch',
  'finally',
  'endtry',
]);
/** Past this many lines JavaScript's own compiler gives up on a function. */
const MAX_SIZE = 4000;

export function checkRegular(expression: Expression): void {
  if (expression.broken || !endsCommand(expression.text, expression.end)) throw IRREGULAR;
}

export class StatementStream {
  private offset = 0;

  /** It starts at index `at` of the first of `lines`. */
  constructor(
    private readonly vim: Editor,
    private readonly out: Writer,
    private readonly lines: readonly Line[],
    private at: number,
  ) {}

  /** `undefined` at the end of the lines. */
  next(): Located | undefined {
    if (this.at < 0) [this.offset, this.at] = [this.offset + 1, 0];
    if (this.offset >= this.lines.length) return undefined;
    const statement = statementAt(this.vim, this.lines[this.offset], this.at);
    const { action, line, start } = statement;
    const isOther = action.kind === 'other';
    const endsUnknown =
      isOther && (action.mayEndEarly ? /[|\n]/.test(line.text.slice(start)) : action.skip !== undefined);
    if (
      statement.error ||
      statement.endsLineWhenSkipped ||
      endsUnknown ||
      TAKES_LINES.has(statement.name) ||
      this.out.size > MAX_SIZE
    )
      throw IRREGULAR;
    this.at = statement.end < 0 ? -1 : statement.end + 1;
    return { statement, offset: this.offset };
  }

  /** Compiles commands up to one that ends or divides a block, and gives that one. */
  sequence(compile: (command: Located) => void): Located | undefined {
    for (let next = this.next(); next; next = this.next()) {
      if (CLOSERS.has(next.statement.action.kind)) return next;
      const { mark } = this.out;
      compile(next);
      this.out.release(mark);
    }
    return undefined;
  }
}
