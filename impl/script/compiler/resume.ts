// Compiled code knows only the path on which nothing goes wrong. At an error, an exception or a jump out of a `:try`
// it hands over to the runner, with the blocks that the runner would have had open at that point.
import type { Editor } from '../../editor/editor.ts';
import { errorText, VimError } from '../../errors/errors.ts';
import type { Value } from '../../values/value.ts';
import type { Frame } from '../calls/user-function.ts';
import { NO_KEY } from '../expressions/postfixes.ts';
import { Block, type Walk } from '../lines/blocks.ts';
import { Runner } from '../lines/runner.ts';
import type { Statement } from '../lines/statement.ts';

export interface Located {
  readonly statement: Statement;
  /** How many lines after the first of the unit it stands. */
  readonly offset: number;
}

export interface OpenBlock extends Located {
  readonly kind: Block['kind'];
  readonly active: boolean;
  readonly entered: boolean;
  readonly phase: Block['phase'];
  /** Which of the unit's walks is that of this `:for`. */
  readonly walk?: number;
  /** Which of the unit's counts of rounds is that of this loop. */
  readonly round?: number;
}

export interface Site extends Located {
  /**
   * `before`: the command has not run. `after`: it has, and reported an error. `stepped`: the runner ran it, and knows
   * where to go on. `failed`: it threw at its end; `failed-early`: with more of its expression still to read.
   */
  readonly state: 'before' | 'after' | 'stepped' | 'failed' | 'failed-early';
  /** Outermost first. For a compiled loop, the first is the block that the runner has already. */
  readonly blocks: readonly OpenBlock[];
}

interface Loops {
  readonly walks: readonly (Walk | undefined)[];
  /** 1 in a loop's first round, and 2 after that. */
  readonly rounds: readonly number[];
}

function openBlocks(runner: Runner, site: Site, base: number, { walks, rounds }: Loops, isLoop: boolean): void {
  for (const [depth, { kind, statement, offset, active, entered, phase, walk, round }] of site.blocks.entries()) {
    if (!isLoop || depth > 0) runner.blocks.push(new Block(kind, statement, base + offset));
    const block = runner.blocks[runner.blocks.length - 1];
    block.active = active;
    block.entered = entered;
    block.phase = phase;
    block.repeating = false;
    if (walk !== undefined) block.walk = walks[walk];
    if (round !== undefined) block.hasGoneRound ||= rounds[round] > 1;
  }
}

function reportFailure(vim: Editor, runner: Runner, { statement, state }: Site, thrown: unknown): void {
  if (statement.action.kind === 'call') return runner.callFailed(thrown, state === 'failed');
  const expression = thrown === NO_KEY ? statement.expressions?.[0] : undefined;
  runner.reportFailure(expression ? new VimError(errorText(15, expression.text.slice(expression.start))) : thrown);
  if (state === 'failed-early') runner.dropRestOfLine();
  if (statement.action.kind === 'return' && !vim.flow.aborting) runner.jump = { kind: 'return', value: 0 };
}

/**
 * `base` is the runner's index after the unit's first line, and `returned` the value of a `:return` that has blocks to
 * leave. A function is run to its end; a loop's runner goes on.
 */
export function resume(
  vim: Editor,
  given: Runner | undefined,
  site: Site,
  base: number,
  loops: Loops,
  isLoop: boolean,
  thrown: unknown,
  returned: Value | undefined,
): Value {
  const runner = given ?? Runner.ofFunction(vim, vim.context as Frame);
  const { statement, state } = site;
  if (thrown !== undefined && !(thrown instanceof VimError)) throw thrown;
  openBlocks(runner, site, base, loops, isLoop);
  // The runner did not know of these loops when it dropped the rest of the line.
  if (state === 'stepped' && runner.at < 0 && runner.index === base + site.offset) {
    runner.begin(statement);
    runner.dropRestOfLine();
  }
  if (state !== 'stepped') runner.moveTo(base + site.offset, statement.line, statement.start);
  if (state !== 'stepped' && state !== 'before') {
    runner.begin(statement);
    if (thrown !== undefined) reportFailure(vim, runner, site, thrown);
    if (returned !== undefined) runner.jump = { kind: 'return', value: returned };
    runner.settle();
  }
  return isLoop ? 0 : runner.run();
}

/** Has the runner run a command that is not compiled, and tells whether the next one follows as usual. */
export function stepAside(runner: Runner, statement: Statement, index: number): boolean {
  runner.moveTo(index, statement.line, statement.start);
  runner.step(statement);
  const at = statement.end < 0 ? -1 : statement.end + 1;
  return !runner.isLeaving() && runner.index === index && runner.at === at && runner.line === statement.line;
}
