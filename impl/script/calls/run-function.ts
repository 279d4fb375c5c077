// One call of a user function, from its arguments to its result.
import type { Editor } from '../../editor/editor.ts';
import { reportCaught } from '../../editor/error-flow.ts';
import { NO_MODIFIERS } from '../../editor/modifiers.ts';
import { restoreSearchPatterns, saveSearchPatterns } from '../../editor/search-memory.ts';
import type { SourceContext } from '../../editor/source-context.ts';
import { fail } from '../../errors/errors.ts';
import { NONE, type Dict, type Value } from '../../values/value.ts';
import { framelessFormOf, giveUpFrameless } from '../compiler/frameless.ts';
import { compileFunction } from '../compiler/units.ts';
import { evaluateExpression } from '../expressions/evaluate.ts';
import { setException } from '../lines/exceptions.ts';
import { Runner } from '../lines/runner.ts';
import { mayNestDeeper, USUAL_DEPTH, type Interpreter } from '../state.ts';
import { tellCall, tellReturn, Verbose } from '../verbose.ts';
import { callFuncref } from './dispatch.ts';
import { lambdaFailed } from './failed-lambda.ts';
import { Frame, IN_DEFAULTS, type UserFunction } from './user-function.ts';

function checkCall({ name, code, deleted }: UserFunction, count: number, self: Dict | undefined): void {
  const { parameters, defaults, takesMore, dict } = code.signature;
  if (deleted) fail(933, name);
  if (count < parameters.length - defaults.length) fail(119, name);
  if (count > parameters.length && !takesMore) fail(118, name);
  if (dict && !self) fail(725, name);
}

/** They are evaluated at each call, and see the arguments before them (`:help optional-function-argument`). */
function fillDefaults(vim: Editor, frame: Frame): boolean {
  const { parameters, defaults } = frame.code.signature;
  const required = parameters.length - defaults.length;
  const given = frame.args.splice(required);
  for (const [index, expression] of defaults.entries()) {
    try {
      const value = given[index];
      frame.args.push(value === undefined || value === NONE ? evaluateExpression(vim, expression) : value);
      frame.forgetArguments();
    } catch (thrown) {
      reportCaught(vim, thrown);
      return false;
    }
  }
  frame.args.push(...given.slice(defaults.length));
  return true;
}

/** Whether the running command of `context` throws its errors though it is in no `:try`. */
function throwsIn({ flow: { throwsAt } }: Editor, context: SourceContext | undefined): boolean {
  return throwsAt !== undefined && throwsAt.context === context && throwsAt.line === context.line;
}

/** They run whatever has gone wrong, the last one first. An exception on its way lets each run only one command. */
export function runDeferred(vim: Editor, frame: Frame): void {
  const { flow } = vim;
  const { state } = frame.definition;
  let pending: typeof flow.pending;
  const throwing = Number(throwsIn(vim, frame.parent));
  flow.tryDepth += throwing;
  for (let next = frame.deferred?.pop(); next; next = frame.deferred?.pop()) {
    const { exception, failed } = flow;
    if (exception) {
      state.postponed = exception;
      flow.failed = false;
      setException(vim, undefined);
    }
    try {
      callFuncref(vim, next.callee, next.args, undefined, undefined, false);
    } catch (thrown) {
      reportCaught(vim, thrown);
    }
    if (exception) {
      state.postponed = undefined;
      flow.failed ||= failed;
      flow.exception ??= exception;
    }
    // In a `:try` the error of one is thrown only after the others.
    if (pending && flow.pending) pending.messages.push(...flow.pending.messages);
    pending ??= flow.pending;
    flow.pending = undefined;
    flow.updateAborting();
  }
  flow.tryDepth -= throwing;
  flow.pending = pending;
  flow.updateAborting();
}

function interpret(vim: Editor, frame: Frame): Value {
  const { expression } = frame.code;
  if (!expression) return Runner.ofFunction(vim, frame).run();
  frame.line = 1;
  try {
    return evaluateExpression(vim, expression);
  } catch (thrown) {
    return lambdaFailed(vim, thrown);
  }
}

/** A function that the embedder defined has no lines, and only its compiled form. */
function runWatched(vim: Editor, { watchers }: Interpreter, frame: Frame): Value {
  const { body, compiled } = frame.code;
  for (const watcher of watchers) watcher.enter(vim, body);
  const result = (body.lines.length === 0 ? compiled?.(vim, frame) : undefined) ?? interpret(vim, frame);
  for (const watcher of watchers) watcher.leave(vim);
  return result;
}

function runBody(vim: Editor, state: Interpreter, frame: Frame): Value {
  const { code } = frame;
  if (state.commandDepth >= USUAL_DEPTH && !mayNestDeeper(vim)) return 0;
  if (code.compiled === undefined && !code.triedCompiling && code.calls > state.compileAfter) {
    code.triedCompiling = true;
    compileFunction(vim, frame);
  }
  state.commandDepth++;
  const isWatched =
    state.watchers.length > 0 || vim.options.verbose >= Verbose.Exceptions || state.postponed !== undefined;
  const result = isWatched ? runWatched(vim, state, frame) : (code.compiled?.(vim, frame) ?? interpret(vim, frame));
  state.commandDepth--;
  return result;
}

/**
 * With `abort` a default value that fails makes the call fail, which gives nothing. Without it the body runs all the
 * same, and in a `:try` that error is thrown after it.
 */
function runWithDefaults(vim: Editor, state: Interpreter, frame: Frame): Value | undefined {
  const { flow } = vim;
  frame.line = IN_DEFAULTS;
  const isFilled = fillDefaults(vim, frame);
  frame.line = 0;
  if (isFilled) {
    const { failed } = flow;
    flow.failed &&= flow.aborting;
    const result = runBody(vim, state, frame);
    if (!frame.code.signature.abort) flow.failed ||= failed;
    return result;
  }
  if (frame.code.signature.abort) return undefined;
  if (flow.exception || flow.interrupted) return -1;
  const { pending, failed } = flow;
  flow.pending = undefined;
  flow.failed = flow.aborting = false;
  const result = runBody(vim, state, frame);
  if (flow.exception) state.overtaking = pending;
  flow.pending ??= pending;
  flow.failed ||= failed;
  flow.updateAborting();
  return result;
}

/** For a function that has a frameless form: how deep calls may nest in it, or at most 0 where this one takes a frame. */
export function framelessDepth(vim: Editor, definition: UserFunction, count: number, self: Dict | undefined): number {
  const { flow, options } = vim;
  const { code, state } = definition;
  const form = code.frameless!;
  if (flow.failed || flow.aborting || options.verbose >= Verbose.Calls || state.watchers.length > 0) return 0;
  if (!form.takes(count) || form.scriptId !== definition.scriptId || definition.deleted) return 0;
  if (self === undefined && code.signature.dict) return 0;
  return Math.min(options.maxfuncdepth - state.callDepth, USUAL_DEPTH - state.commandDepth);
}

/** `undefined` where the call takes a frame. */
function runFrameless(vim: Editor, definition: UserFunction, args: Value[], self: Dict | undefined): Value | undefined {
  const { flow, budget } = vim;
  const { code, state } = definition;
  const depth = framelessDepth(vim, definition, args.length, self);
  if (depth <= 0) return undefined;
  if (--budget.fuel < 0) budget.refuel();
  flow.isTentative = true;
  try {
    const result = code.frameless!.start(vim, definition, self, depth, args);
    flow.isTentative = false;
    // That brings `v:hlsearch` and `v:searchforward` up to date.
    if (state.callDepth === 0 && !code.isLambda) restoreSearchPatterns(vim, saveSearchPatterns(vim));
    return result;
  } catch (thrown) {
    giveUpFrameless(vim, definition, thrown);
    return undefined;
  }
}

/** Gives `undefined` where the call fails and all has been reported, since throwing is slow. */
export function runFunction(
  vim: Editor,
  definition: UserFunction,
  args: Value[],
  self: Dict | undefined,
  ofCommand: boolean,
): Value | undefined {
  const { code } = definition;
  if (code.calls <= definition.state.compileAfter && code.calls++ === definition.state.compileAfter)
    framelessFormOf(vim, definition);
  const result = code.frameless === undefined ? undefined : runFrameless(vim, definition, args, self);
  return result ?? runInFrame(vim, definition, args, self, ofCommand);
}

function runInFrame(
  vim: Editor,
  definition: UserFunction,
  args: Value[],
  self: Dict | undefined,
  ofCommand: boolean,
): Value | undefined {
  const { flow, context, modifiers, budget } = vim;
  const { signature } = definition.code;
  const { state } = definition;
  const range = ofCommand ? context.callRange : undefined;
  if (range && signature.range) range.handled = true;
  if (args.length !== signature.parameters.length || signature.dict || definition.deleted)
    checkCall(definition, args.length, self);
  if (flow.aborting) return undefined;
  if (state.callDepth >= vim.options.maxfuncdepth) fail(132);
  if (--budget.fuel < 0) budget.refuel();

  const { line } = vim.window.cursor;
  const frame = new Frame(context, definition, args, range ? range.first : line, range ? range.last : line);
  if (self && signature.dict) frame.bindSelf(self);
  const failedBefore = flow.failed;
  // Only the outermost call gets its search patterns back.
  const patterns = state.callDepth === 0 ? saveSearchPatterns(vim) : -1;
  const { redo } = state;
  const { last, previous } = redo;
  const { runner } = state;
  state.runner = undefined;
  state.callDepth++;
  vim.context = frame;
  vim.modifiers = NO_MODIFIERS;
  flow.failed = false;
  if (definition.inSandbox) vim.sandbox++;

  if (vim.options.verbose >= Verbose.Calls) tellCall(vim, args);
  let result = signature.defaults.length > 0 ? runWithDefaults(vim, state, frame) : runBody(vim, state, frame);
  if (frame.deferred) runDeferred(vim, frame);

  if (definition.inSandbox) vim.sandbox--;
  if (flow.failed && signature.abort && result !== undefined) result = -1;
  flow.failed ||= failedBefore;
  vim.modifiers = modifiers;
  vim.context = context;
  state.callDepth--;
  state.runner = runner;
  redo.last = last;
  if (vim.options.verbose >= Verbose.Calls) tellReturn(vim, definition.name, result ?? -1);
  redo.previous = previous;
  if (patterns >= 0) restoreSearchPatterns(vim, patterns);
  if (flow.failed && !flow.aborting && throwsIn(vim, context)) flow.halted = flow.aborting = true;
  return flow.aborting ? undefined : result;
}
