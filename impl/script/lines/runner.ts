// Runs the commands of a body one after another, and decides what an error, an exception or a jump skips.
import type { Editor } from '../../editor/editor.ts';
import { reportCaught, reportText } from '../../editor/error-flow.ts';
import { CommandError, errorText, fail, failCommand, FAILED, VimError } from '../../errors/errors.ts';
import type { Bytes } from '../../text/bytes.ts';
import type { Value } from '../../values/value.ts';
import { currentFrame, type Frame } from '../calls/user-function.ts';
import { compileLoop, evaluateRepeated } from '../compiler/units.ts';
import { evaluateExpression, NoCall } from '../expressions/evaluate.ts';
import { SkippedShift } from '../expressions/reader.ts';
import type { Expression } from '../expressions/syntax.ts';
import { interpreterOf, type Interpreter } from '../state.ts';
import { statementRows } from '../statements/index.ts';
import { assignTargets } from '../variables/assign.ts';
import { tellCommand, Verbose } from '../verbose.ts';
import { missingEnd, releaseBlock, type Block, type Jump } from './blocks.ts';
import { Line, type Body } from './body.ts';
import { runControl } from './control.ts';
import { raiseAfterCommand, setException, showUncaught } from './exceptions.ts';
import { applyModifiers, parseModifiers, VISUAL_AREA } from './modifiers.ts';
import { statementAt } from './parse-statement.ts';
import { endsCommand, separatorAt, type Statement } from './statement.ts';

/**
 * Where the lines come from, which decides what an error does. In a `function` the next command runs all the same; in
 * one that `aborts` it ends the function; elsewhere it skips the rest of the line and of any open block.
 */
export type Source = 'function' | 'aborts' | 'script' | 'command' | 'typed';

export class Runner {
  readonly blocks: Block[] = [];
  jump: Jump | undefined = undefined;
  /** Of the next line. */
  index = 0;
  line: Line | undefined = undefined;
  /** Where the next command of `line` starts; -1 for none. */
  at = -1;
  statement: Statement | undefined = undefined;
  atLoopEnd = false;
  /** A CommandError shows the command after it. */
  quotesCommands: boolean;
  private skipping = false;
  /** A loop has lost the rest of a line, which compiled code would run. */
  private hasCutLines = false;
  private readonly state: Interpreter;

  constructor(
    private readonly vim: Editor,
    readonly body: Body,
    readonly source: Source,
    /** It runs one line, and takes more only to close a block. */
    private readonly isOneLine = false,
  ) {
    this.state = interpreterOf(vim);
    this.quotesCommands = source !== 'typed';
  }

  static ofFunction(vim: Editor, { code }: Frame): Runner {
    return new Runner(vim, code.body, code.signature.abort ? 'aborts' : 'function');
  }

  get isTyped(): boolean {
    return this.source === 'typed';
  }

  get isInFunction(): boolean {
    return this.source === 'function' || this.source === 'aborts';
  }

  /** A function with `abort` has had an error, be it shown or about to be thrown. */
  get isAborted(): boolean {
    return this.source === 'aborts' && this.vim.flow.failed;
  }

  /** Gives the value of a `:return`. */
  run(): Value {
    const { flow } = this.vim;
    while (!this.hasEnded() && (this.at >= 0 || this.advance())) {
      if (this.vim.options.verbose >= Verbose.Lines && !this.isTyped)
        tellCommand(this.vim, this.line!.text.slice(this.at));
      this.step(statementAt(this.vim, this.line!, this.at));
      if (this.jump?.kind === 'continue') this.continueAtOnce();
      if (this.atLoopEnd) this.goRound();
      if (this.jump?.kind === 'finish' && this.blocks.length === 0) this.finishLine();
    }
    const unclosed = this.blocks.at(-1);
    const isHeldUp = this.jump?.kind === 'return' && !this.hasEnded();
    const ranOut = (!this.jump || isHeldUp) && !flow.aborting && !(flow.failed && this.source === 'aborts');
    if (unclosed && ranOut && this.source !== 'command' && this.source !== 'typed') {
      reportText(this.vim, missingEnd(unclosed).message);
      raiseAfterCommand(this.vim, this.isInFunction ? 'endfunction' : '');
    }
    const { parent } = this.vim.context;
    const dropsError = this.jump && parent && this.blocks.some((block) => block.suspended?.exception?.kind === 'error');
    if (dropsError) flow.throwsAt = { context: parent, line: parent.line };
    const lifted = flow.silenced;
    this.closeBlocks(0);
    if (flow.exception && flow.tryDepth === 0) {
      // A `:try` that was left open has lifted `:silent!`, and that still holds for its exception.
      const { silenced } = flow;
      flow.silenced = lifted;
      showUncaught(this.vim, flow.exception);
      flow.silenced = silenced;
    }
    return this.jump?.value ?? 0;
  }

  /** As `run`, with a short way for a line of one command after which nothing is left to decide. */
  runLine(): void {
    const { vim } = this;
    const line = this.isOneLine && vim.options.verbose === 0 ? this.body.lines[0] : undefined;
    const statement = line?.first;
    if (statement?.action.kind === 'other' && statement.end < 0) {
      this.index = 1;
      this.line = line;
      this.at = 0;
      this.step(statement);
      if (this.at < 0 && this.blocks.length === 0 && !this.isLeaving() && !vim.flow.exception) return;
      if (this.jump?.kind === 'continue') this.continueAtOnce();
    }
    this.run();
  }

  /** Outside any block, a `:finish` lets the rest of its line run. */
  private finishLine(): void {
    const { jump } = this;
    this.jump = undefined;
    while (this.at >= 0 && !this.hasEnded()) this.step(statementAt(this.vim, this.line!, this.at));
    this.jump = jump;
  }

  private hasEnded(): boolean {
    if (this.jump?.kind === 'finish' && this.at >= 0 && this.blocks.length > 0 && !this.vim.flow.aborting) return false;
    if (!this.vim.flow.aborting && this.jump?.kind !== 'return' && this.jump?.kind !== 'finish') return false;
    return !this.blocks.some((block) => block.kind === 'try' && (this.vim.flow.aborting || block.phase !== 'finally'));
  }

  private advance(): boolean {
    const { flow } = this.vim;
    if (this.isOneLine && this.index > 0 && this.blocks.length === 0) return false;
    // Once errors are only shown, one ends a function with `abort` even beside an exception.
    if (flow.failed && flow.neverThrows && this.source === 'aborts') return false;
    if (flow.failed && !flow.aborting) {
      if (this.source === 'aborts' || this.source === 'typed') return false;
      if (this.blocks.length === 0) flow.failed = false;
    }
    this.line = this.takeLine(false);
    this.at = 0;
    return this.line !== undefined;
  }

  takeLine(raw: boolean): Line | undefined {
    const line = this.body.at(this.index, raw);
    if (!line) return undefined;
    this.index++;
    if (line.number > 0) this.vim.context.line = line.number;
    return line;
  }

  /** Whether an error, an exception or a jump makes commands be skipped. */
  isLeaving(): boolean {
    return this.vim.flow.failed || this.vim.flow.aborting || this.jump !== undefined;
  }

  private skipsNext(): boolean {
    const { blocks } = this;
    return (
      this.isLeaving() ||
      (blocks.length > 0 && !blocks[blocks.length - 1].active && !blocks[blocks.length - 1].repeating)
    );
  }

  /** The command that ends the skipping of a branch or clause counts as run. */
  private tellWatchers(statement: Statement): void {
    const { kind } = statement.action;
    const top = this.blocks.at(-1);
    const opensBranch = (kind === 'else' || kind === 'elseif') && top?.entered === false;
    const opensClause =
      top?.entered === true && (kind === 'finally' || (kind === 'catch' && this.vim.flow.exception !== undefined));
    for (const watcher of this.state.watchers)
      watcher.before(this.vim, statement, this.skipsNext() && !opensBranch && !opensClause);
  }

  step(statement: Statement): void {
    const { vim } = this;
    const { modifiers } = statement;
    if (this.state.watchers.length > 0) this.tellWatchers(statement);
    const skipping = this.skipsNext();
    const outer = this.state.runner;
    this.skipping = skipping;
    let undo: (() => void) | undefined;
    this.begin(statement);
    this.state.runner = this;
    try {
      if (modifiers) undo = applyModifiers(vim, modifiers, statement.line.text);
      this.perform(statement, skipping);
    } catch (thrown) {
      if (!(thrown instanceof VimError)) undo?.();
      this.reportFailure(thrown);
    }
    this.state.runner = outer;
    undo?.();
    this.settle();
  }

  begin(statement: Statement): void {
    this.statement = statement;
    const isCutShort = this.hasCutLines && this.outermostLoop?.cutShort?.has(statement);
    this.at = statement.end < 0 || isCutShort ? -1 : statement.end + 1;
  }

  reportFailure(thrown: unknown): void {
    this.state.failedNode = undefined;
    // Vim keeps quiet about the form of a command once an error has been given.
    if (thrown instanceof CommandError && this.vim.flow.failed) return;
    reportCaught(this.vim, thrown instanceof CommandError ? this.quoting(thrown, this.statement!.shown) : thrown);
  }

  /** What follows every command. */
  settle(): void {
    const { flow } = this.vim;
    if (flow.aborting) this.raiseErrors();
    else if (this.source === 'function') flow.failed = false;
    if (!this.state.postponed || this.statement!.action.kind === 'nothing') return;
    setException(this.vim, flow.exception ?? this.state.postponed);
    this.state.postponed = undefined;
  }

  raiseErrors(): void {
    // An error that replaces an exception passes the `:catch` clauses that the first one was heading for.
    const block =
      this.vim.flow.exception &&
      this.vim.flow.pending &&
      ((this.skipping && this.statement!.name !== 'endtry') ||
        this.statement!.name === 'throw' ||
        this.vim.flow.pending === this.state.overtaking) &&
      this.blocks.findLast((each) => each.kind === 'try' && each.entered && each.phase !== 'finally');
    if (block && block.phase === 'first') block.phase = 'passed';
    raiseAfterCommand(this.vim, this.statement!.name);
  }

  private perform(statement: Statement, skipping: boolean): void {
    const { vim } = this;
    const { action } = statement;
    if (statement.error) throw statement.error;
    if (action.kind === 'nothing') return;
    if (skipping && statement.endsLineWhenSkipped) this.dropRestOfLine();
    if (action.kind === 'other' && skipping) return action.skip?.(vim, this, statement);
    if (!skipping) {
      if (--vim.budget.fuel < 0) vim.budget.refuel();
      if (vim.trace && statementRows().has(statement.name)) vim.trace('command', statement.name);
      if (vim.sandbox > 0 && !statement.inSandbox) failCommand(48);
    }
    switch (action.kind) {
      case 'other':
        return action.run(vim, this, statement);
      case 'let':
        return skipping ? undefined : assignTargets(vim, action.targets, action.operator, this.evaluate(action.value));
      case 'call':
        return skipping ? undefined : void this.call(action.value);
      case 'eval':
        return skipping ? undefined : void this.evaluate(action.value);
      case 'return':
        return this.leaveFunction(action.value, skipping);
      default:
        if (skipping && vim.trace && this.blocks.at(-1)?.entered) vim.trace('command', statement.name);
        return runControl(vim, this, statement, action, skipping);
    }
  }

  /** The function returns even if the expression fails. */
  private leaveFunction(expression: Expression | undefined, skipping: boolean): void {
    if (!currentFrame(this.vim)) {
      this.dropRestOfLine();
      fail(133);
    }
    if (skipping) return;
    try {
      this.jump = { kind: 'return', value: expression ? this.evaluate(expression) : 0, isBare: !expression };
    } finally {
      if (!this.vim.flow.aborting) this.jump ??= { kind: 'return', value: 0 };
    }
  }

  /** Evaluates the expression that ends the running command. */
  evaluate(expression: Expression): Value {
    const value = this.evaluatePart(expression);
    if (!endsCommand(expression.text, expression.end)) fail('488b', expression.text.slice(expression.end));
    return value;
  }

  /**
   * After a failure, the next command is found only if nothing stood between the fault and the bar. A failure with no
   * error since `errorCount` gives E15.
   */
  evaluatePart(expression: Expression, onNoCall?: (rest: Bytes) => void, errorCount = this.vim.flow.errorCount): Value {
    const { flow } = this.vim;
    try {
      // Compiled code does not tell where it failed, which matters only if a command follows.
      const mayCompile = onNoCall !== undefined && this.statement!.end < 0;
      return mayCompile ? evaluateRepeated(this.vim, expression) : evaluateExpression(this.vim, expression);
    } catch (thrown) {
      if (onNoCall && thrown instanceof NoCall && 'args' in expression.root && expression.root.args === thrown.args) {
        onNoCall(thrown.args.rest);
        return thrown.value;
      }
      this.reportFailure(thrown);
      if (thrown instanceof SkippedShift || separatorAt(expression.text, this.state.failedAt) !== this.statement!.end)
        this.dropRestOfLine();
      const isUnexplained = flow.errorCount === errorCount && !flow.aborting;
      throw isUnexplained ? new VimError(errorText(15, expression.text.slice(expression.start))) : FAILED;
    }
  }

  /** Whether the call was made. */
  call(expression: Expression): boolean {
    try {
      evaluateExpression(this.vim, expression);
    } catch (thrown) {
      this.callFailed(thrown, separatorAt(expression.text, this.state.failedAt) === this.statement!.end);
      return false;
    }
    if (!endsCommand(expression.text, expression.end)) {
      reportText(this.vim, errorText('488b', expression.text.slice(expression.end)), true);
    }
    return true;
  }

  /** After a `:call` that failed, Vim looks for a next command only in a `:try`, and there only after an exception. */
  callFailed(thrown: unknown, reachedEnd: boolean): void {
    this.reportFailure(thrown);
    const { pending, exception, interrupted } = this.vim.flow;
    const inTry = this.blocks.some((block) => block.kind === 'try');
    if (!reachedEnd || !inTry || ((pending ?? interrupted) && !exception && thrown === FAILED)) this.dropRestOfLine();
  }

  /** Runs this text next, as the rest of the line. */
  continueWith(text: Bytes): void {
    this.line = new Line(text, 0);
    this.at = 0;
  }

  /** In a loop that has gone round, Vim knows from the first round where the next command starts. */
  get knowsEnds(): boolean {
    return this.blocks.some((block) => block.hasGoneRound) && !this.outermostLoop?.cutShort?.has(this.statement!);
  }

  dropRestOfLine(): void {
    if (this.knowsEnds) return;
    this.at = -1;
    const loop = this.outermostLoop;
    if (!loop || this.statement!.end < 0) return;
    (loop.cutShort ??= new Set()).add(this.statement!);
    this.hasCutLines = true;
  }

  private get outermostLoop(): Block | undefined {
    return this.blocks.find(({ kind }) => kind === 'while' || kind === 'for');
  }

  quoting(error: CommandError, command: Bytes): VimError {
    const isBare = !this.quotesCommands && error.message !== errorText(492);
    return new VimError(isBare ? error.message : `${error.message}: ${command.replaceAll('\xc2\xa0', '<a0>')}`);
  }

  /** A typed command is shown without its modifiers. */
  unknownCommand(): VimError {
    const { line, start, modifiers } = this.statement!;
    const area = line.text.startsWith(VISUAL_AREA, start) ? VISUAL_AREA : '';
    const shown =
      this.isTyped && modifiers
        ? area + line.text.slice(parseModifiers(line.text, start + area.length).end)
        : line.text.slice(start);
    return this.vim.flow.failed ? FAILED : new VimError(`${errorText(492)}: ${shown.replaceAll('\xc2\xa0', '<a0>')}`);
  }

  closeBlocks(keep: number): void {
    while (this.blocks.length > keep) releaseBlock(this.vim, this.blocks.pop()!);
  }

  /** A `:continue` does not pass through the rest of the loop, unless a `:finally` may be waiting there. */
  private continueAtOnce(): void {
    const index = this.blocks.findLastIndex(({ kind, phase }) => kind !== 'if' && phase !== 'finally');
    if (this.blocks[index].kind === 'try' || !this.blocks[index].active) return;
    this.closeBlocks(index + 1);
    this.atLoopEnd = true;
  }

  private goRound(): void {
    const block = this.blocks.at(-1)!;
    const { statement } = block;
    const jump = block.active ? this.jump?.kind : undefined;
    this.atLoopEnd = false;
    if (jump === 'break' || jump === 'continue') this.jump = undefined;
    if (!block.active || jump === 'break' || this.isLeaving()) return this.closeBlocks(this.blocks.length - 1);
    this.moveTo(block.index, statement.line, statement.start);
    block.repeating = block.hasGoneRound = true;
    if (this.isDue(block)) statement.compiled = compileLoop(this.vim, this, block);
    if (this.vim.options.verbose < Verbose.Exceptions && this.state.watchers.length === 0 && !this.hasCutLines)
      statement.compiled?.(this.vim, this);
  }

  /** A loop that is soon over each time waits longer, since the loop or function around it will be compiled. */
  private isDue(block: Block): boolean {
    const { statement } = block;
    const { compileAfter } = this.state;
    const isLong = ++block.rounds > compileAfter / 2;
    if (statement.rounds < 0 || statement.rounds++ < (isLong ? 1 : 10) * compileAfter) return false;
    statement.rounds = -1;
    return true;
  }

  moveTo(index: number, line: Line, at: number): void {
    this.index = index;
    this.line = line;
    this.at = at;
    if (line.number > 0) this.vim.context.line = line.number;
  }
}
