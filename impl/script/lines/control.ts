// The commands that open, divide and close blocks. They act even where other commands are skipped.
import type { Editor } from '../../editor/editor.ts';
import { reportCaught } from '../../editor/error-flow.ts';
import { matchesText } from '../../editor/patterns.ts';
import { fail, failCommand, VimError } from '../../errors/errors.ts';
import type { Bytes } from '../../text/bytes.ts';
import { toBoolean } from '../../values/convert.ts';
import type { Expression } from '../expressions/syntax.ts';
import { assignLoopTargets } from '../variables/assign.ts';
import { tellPending } from '../verbose.ts';
import { Block, missingEnd, Walk } from './blocks.ts';
import { beginCatch, finishCatch, setException } from './exceptions.ts';
import type { Runner } from './runner.ts';
import { endsCommand, type ControlAction, type Statement } from './statement.ts';

const MAX_NESTING = 50;
const TOO_DEEP = { if: 579, while: 585, for: 585, try: 601 } as const;

function open(runner: Runner, kind: Block['kind'], statement: Statement): Block {
  if (runner.blocks.length === MAX_NESTING) failCommand(TOO_DEEP[kind]);
  const block = new Block(kind, statement, runner.index);
  runner.blocks.push(block);
  return block;
}

/** After an error in the condition no branch runs. */
function tryBranch(runner: Runner, block: Block, condition: Expression | undefined, skipping: boolean): void {
  const isOpen = !skipping && !block.entered;
  block.active = false;
  block.entered = true;
  if (isOpen) block.active = block.entered = !condition || toBoolean(runner.evaluate(condition));
}

function runElse(runner: Runner, condition: Expression | undefined): void {
  const block = runner.blocks.at(-1);
  if (block?.kind !== 'if') failCommand(condition ? 582 : 581);
  if (block.phase === 'else') {
    block.active = false;
    failCommand(condition ? 584 : 583);
  }
  if (!condition) block.phase = 'else';
  tryBranch(runner, block, condition, runner.isLeaving());
  if (condition && condition.text[condition.start] !== '"' && endsCommand(condition.text, condition.start))
    fail(15, condition.text.slice(condition.start));
}

function runLoopHead(
  vim: Editor,
  runner: Runner,
  statement: Statement,
  action: ControlAction,
  skipping: boolean,
): void {
  const top = runner.blocks.at(-1);
  const block = top?.repeating ? top : open(runner, action.kind === 'for' ? 'for' : 'while', statement);
  block.repeating = block.active = false;
  if (skipping) return;
  if (action.kind === 'while') block.active = toBoolean(runner.evaluate(action.condition));
  if (action.kind !== 'for') return;
  if (action.targets instanceof VimError) throw action.targets;
  block.walk ??= new Walk(runner.evaluate(action.source ?? fail(690)));
  const item = block.walk.take();
  if (item === undefined) return;
  assignLoopTargets(vim, action.targets, item);
  block.active = true;
}

function runLoopEnd(runner: Runner, kind: 'while' | 'for'): void {
  const { blocks } = runner;
  const stray = kind === 'for' ? 588 : '588b';
  const top = blocks.at(-1);
  if (!top || !blocks.some(isLoop)) failCommand(stray);
  if (!isLoop(top)) {
    const index = blocks.findLastIndex(
      (block) => block.kind === kind || (block.kind === 'try' && block.phase !== 'finally'),
    );
    if (blocks[index]?.kind === 'try') failCommand(stray);
    runner.closeBlocks(Math.max(index, 0) + 1);
  }
  runner.atLoopEnd = true;
  if (!isLoop(top)) throw missingEnd(top);
  if (top.kind !== kind) failCommand(kind === 'for' ? 732 : 733);
}

const isLoop = (block: Block): boolean => block.kind === 'while' || block.kind === 'for';

function runTry(vim: Editor, runner: Runner, statement: Statement, skipping: boolean): void {
  const block = open(runner, 'try', statement);
  vim.flow.tryDepth++;
  if (skipping) return;
  block.active = block.entered = true;
  block.silenced = vim.flow.silenced - Number(statement.modifiers?.silentErrors ?? false);
  vim.flow.silenced = 0;
}

/** The innermost `:try`, after closing any block that was left open inside it, which is an error. */
function enclosingTry(vim: Editor, runner: Runner, stray: 602 | 603 | 606): Block {
  const index = runner.blocks.findLastIndex((block) => block.kind === 'try');
  if (index < 0) failCommand(stray);
  const top = runner.blocks.at(-1)!;
  const block = runner.blocks[index];
  if (top === block) return block;
  runner.closeBlocks(index + 1);
  if (block.phase === 'first') block.phase = 'passed';
  // Only `:endtry` adds this to an earlier error.
  if (stray === 602 || !vim.flow.failed) reportCaught(vim, runner.quoting(missingEnd(top), runner.statement!.shown));
  return block;
}

function catches(vim: Editor, { pattern, quoted }: ControlAction & { kind: 'catch' }, value: Bytes): boolean {
  try {
    return pattern === undefined || matchesText(vim, pattern, value, false);
  } catch (thrown) {
    return thrown instanceof VimError ? fail(475, quoted) : raise(thrown);
  }
}

function raise(thrown: unknown): never {
  throw thrown;
}

function runCatch(vim: Editor, runner: Runner, action: ControlAction & { kind: 'catch' }): void {
  const phase = runner.blocks.findLast(({ kind }) => kind === 'try')?.phase;
  if (phase === 'finally') failCommand(604);
  const passesOnlyThis = vim.flow.failed && runner.blocks.at(-1)?.kind !== 'try';
  const block = enclosingTry(vim, runner, 603);
  // A block that an error has left open costs this clause its turn, and not the later ones.
  if (passesOnlyThis && phase === 'first') {
    block.phase = phase;
    block.active = false;
    return;
  }
  const { exception } = vim.flow;
  block.active = false;
  finishCatch(vim, block);
  if (block.entered && action.error?.message.startsWith('E654:')) throw action.error;
  if (!block.entered || block.phase !== 'first') return;
  block.phase = 'passed';
  // An error that was shown, since errors are no longer thrown, makes the clause be skipped.
  if (!exception || (vim.flow.failed && vim.flow.neverThrows)) return;
  if (action.error) throw action.error;
  block.phase = catches(vim, action, exception.value) ? 'catch' : 'first';
  block.active = block.phase === 'catch';
  if (block.active) beginCatch(vim, block, exception);
}

function runFinally(vim: Editor, runner: Runner): void {
  // A second `:finally` is the error, rather than the block that it finds open.
  const index = runner.blocks.findLastIndex(({ kind }) => kind === 'try');
  if (runner.blocks[index]?.phase === 'finally') {
    runner.closeBlocks(index + 1);
    failCommand(607);
  }
  const block = enclosingTry(vim, runner, 606);
  if (!block.entered) return;
  block.phase = 'finally';
  const { flow } = vim;
  runner.raiseErrors();
  finishCatch(vim, block);
  block.suspended = { exception: flow.exception, jump: runner.jump, failed: flow.failed };
  tellPending(vim, 'made pending', block.suspended);
  block.active = true;
  runner.jump = undefined;
  flow.failed = false;
  setException(vim, undefined);
}

/** With no `:finally` clause, a jump out of the `:try` is held up only by its end. */
function tellPassing(vim: Editor, { jump }: Runner): void {
  const passing = { exception: undefined, jump, failed: false };
  tellPending(vim, 'made pending', passing);
  tellPending(vim, 'resumed', passing);
}

function runEndTry(vim: Editor, runner: Runner): void {
  const block = enclosingTry(vim, runner, 602);
  const { suspended } = block;
  const resumes = suspended && !runner.isLeaving();
  if (resumes) block.suspended = undefined;
  if (resumes) tellPending(vim, 'resumed', suspended);
  else if (!suspended && block.entered && vim.options.verbose > 0) tellPassing(vim, runner);
  runner.closeBlocks(runner.blocks.length - 1);
  if (!resumes) return;
  runner.jump = suspended.jump;
  vim.flow.failed = suspended.failed;
  setException(vim, suspended.exception);
}

export function runControl(
  vim: Editor,
  runner: Runner,
  statement: Statement,
  action: ControlAction,
  skipping: boolean,
): void {
  switch (action.kind) {
    case 'if':
      return tryBranch(runner, open(runner, 'if', statement), action.condition, skipping);
    case 'elseif':
      return runElse(runner, action.condition);
    case 'else':
      return runElse(runner, undefined);
    case 'endif':
      return runner.blocks.at(-1)?.kind === 'if' ? void runner.blocks.pop() : failCommand(580);
    case 'while':
    case 'for':
      return runLoopHead(vim, runner, statement, action, skipping);
    case 'endwhile':
    case 'endfor':
      return runLoopEnd(runner, action.kind === 'endfor' ? 'for' : 'while');
    case 'break':
    case 'continue':
      if (skipping) return;
      if (!runner.blocks.some(isLoop)) failCommand(action.kind === 'break' ? 587 : 586);
      runner.jump = { kind: action.kind, value: 0 };
      return;
    case 'try':
      return runTry(vim, runner, statement, skipping);
    case 'catch':
      return runCatch(vim, runner, action);
    case 'finally':
      return runFinally(vim, runner);
    case 'endtry':
      return runEndTry(vim, runner);
  }
}
