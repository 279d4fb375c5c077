// An error or an exception does not unwind the engine. As in Vim, it is noted here, the running operation finishes
// or gives up as it sees fit, and the interpreter then decides which commands to skip.
import { errorText, Unsupported, VimError, type ErrorArgument, type ErrorCode } from '../errors/errors.ts';
import type { Bytes } from '../text/bytes.ts';
import type { Editor } from './editor.ts';
import { endSilence, highlightedMessage, message, redirect, remember, startMessage, put } from './messages.ts';
import { describeContext, type SourceContext } from './source-context.ts';
import { setVimVariable } from './vim-variables.ts';

export interface VimException {
  readonly kind: 'user' | 'error' | 'interrupt';
  readonly value: Bytes;
  /** For an error: the messages to show if nothing catches it. */
  readonly messages: readonly Bytes[];
  readonly source: Bytes;
  readonly line: number;
}

/** The errors of a command inside `:try`, which become an exception when it ends. */
export interface PendingErrors {
  readonly messages: Bytes[];
  /** The one that the exception is named after. */
  headline: Bytes;
  readonly source: Bytes;
  readonly line: number;
}

/** Thrown in place of an error while `isTentative` is set. */
export const ABANDONED = Symbol('abandoned');

export class ErrorFlow {
  /** What is running has had no effect, and will be run again if it goes wrong. */
  isTentative = false;
  /** An error has made the interpreter skip commands. */
  failed = false;
  /** Counts every error, the silenced ones too. Compare it before and after to learn whether there was one. */
  errorCount = 0;
  /** Counts those that were not silenced. */
  loudErrorCount = 0;
  /** How many `:silent!` are in force. */
  silenced = 0;
  /** Silenced errors are kept out of the redirection too. */
  unredirected = false;
  /** While above 0 errors are dropped altogether. */
  muted = 0;
  /** An error that holds one of these is only a message (`test_ignore_error()`). */
  ignored: Bytes[] = [];
  tryDepth = 0;
  pending: PendingErrors | undefined = undefined;
  exception: VimException | undefined = undefined;
  /** CTRL-C or `interrupt()`. */
  interrupted = false;
  /** An exception that nothing caught has been shown, which ends every running script. */
  halted = false;
  /** From then until the outermost command ends, errors are shown and never thrown. */
  neverThrows = false;
  /** A function has dropped the exception of an error by returning: the rest of the command that called it still throws. */
  throwsAt: { readonly context: object; readonly line: number } | undefined = undefined;
  /** Set with `pending`, `exception`, `interrupted` or `halted`: everything under way should stop. */
  aborting = false;
  /** What the process exits with in Ex mode. */
  exitCode = 0;
  /** Sees each error before it is shown; `assert_fails()` collects them so. */
  observer: ((text: Bytes) => void) | undefined = undefined;
  /** Sees each error that is shown. */
  listener: ((text: Bytes) => void) | undefined = undefined;
  /** The place that was named last, which is not named again. */
  shownName: Bytes | undefined = undefined;
  shownLine = 0;

  /** The next key of a command line starts afresh after an error, or an exception that nothing caught. */
  resume(): void {
    this.failed = this.halted = false;
    this.updateAborting();
  }

  updateAborting(): void {
    this.aborting = this.pending !== undefined || this.exception !== undefined || this.interrupted || this.halted;
  }
}

/** Whether an exception is on its way out, so that a loop over callbacks, lines or files should stop. */
export function aborting(vim: Editor): boolean {
  return vim.flow.aborting;
}

/** An error before a function's first line, as in a default value, is its caller's. */
function blamed({ context }: Editor): SourceContext {
  return context.kind === 'function' && context.line <= 0 ? context.parent! : context;
}

function placeLines(vim: Editor, source: Bytes, line: number, remembered: boolean): Bytes[] {
  const [{ flow }, context] = [vim, blamed(vim)];
  const isNew = flow.shownName !== context.name;
  const lines: Bytes[] = [];
  if (source && isNew) lines.push(`Error detected while processing ${source}:`);
  if (source && line > 0 && (isNew || line !== flow.shownLine)) lines.push(`line ${String(line).padStart(4)}:`);
  if (remembered) [flow.shownName, flow.shownLine] = [context.name, line];
  return lines;
}

/** Shows an error as coming from the given place, with no regard to `:try`. */
export function showError(vim: Editor, text: Bytes, source: Bytes, line: number): void {
  const { flow, messages } = vim;
  flow.observer?.(text);
  setVimVariable(vim, 'errmsg', text);
  if (flow.silenced > 0) {
    if (flow.unredirected) return;
    startMessage(vim);
    for (const place of placeLines(vim, source, line, false)) redirect(messages, `${place}\n`);
    redirect(messages, text);
    return;
  }
  flow.listener?.(text);
  flow.exitCode = 1;
  if (vim.inGlobal > 0) vim.inGlobal++;
  flow.failed = true;
  flow.loudErrorCount++;
  endSilence(messages);
  messages.showsError = true;
  vim.services.abandonKeys(vim);
  for (const place of placeLines(vim, source, line, true)) highlightedMessage(vim, place);
  highlightedMessage(vim, text);
}

/** Names the script and the line, as before an error. */
export function showPlace(vim: Editor): void {
  for (const place of placeLines(vim, describeContext(vim.context), vim.context.line, true))
    highlightedMessage(vim, place);
}

/** A warning that says where it arose. It is no error, and nothing is skipped after it. */
export function warnWithPlace(vim: Editor, text: Bytes): void {
  if (vim.messages.silent > 0) return;
  setVimVariable(vim, 'warningmsg', text);
  startMessage(vim);
  showPlace(vim);
  remember(vim.messages, text, false);
  put(vim, ` ${text}`);
}

/** Gives an error and returns. A `severe` one replaces earlier errors of the command as the exception's value. */
export function reportText(vim: Editor, text: Bytes, severe = false): void {
  const [{ flow }, context] = [vim, blamed(vim)];
  if (flow.isTentative) throw ABANDONED;
  if (flow.muted > 0) return;
  if (flow.ignored.some((part) => text.includes(part))) return message(vim, text);
  flow.errorCount++;
  const throws =
    flow.tryDepth > 0 || flow.pending || (flow.throwsAt?.context === context && flow.throwsAt.line === context.line);
  const isPlain = flow.silenced > 0 || !throws;
  if (flow.neverThrows || (isPlain && !flow.exception)) {
    showError(vim, text, describeContext(context), context.line);
    return;
  }
  flow.failed = flow.aborting = true;
  flow.loudErrorCount++;
  flow.pending ??= { messages: [], headline: text, source: describeContext(context), line: context.line };
  flow.pending.messages.push(text);
  if (severe) flow.pending.headline = text;
}

/** As `aborting`, but an error of the running command itself, which is yet to be thrown, lets it finish. */
export function isCutShort(vim: Editor): boolean {
  return aborting(vim) && !vim.flow.pending;
}

export function report(vim: Editor, code: ErrorCode, ...args: ErrorArgument[]): void {
  reportText(vim, errorText(code, ...args));
}

/** For a `catch` clause: reports a VimError, and throws anything else on. */
export function reportCaught(vim: Editor, thrown: unknown): void {
  if (!(thrown instanceof VimError)) throw thrown;
  if (thrown instanceof Unsupported) vim.unsupported.add(thrown.feature);
  if (thrown.message !== '') reportText(vim, thrown.message);
  for (const text of thrown.followUps ?? []) reportText(vim, text);
}

/** Where Vim gives an error and carries on with a default, as in `attempt(vim, '', toText, value)`. */
export function attempt<A extends unknown[], R, F>(
  vim: Editor,
  fallback: F,
  work: (...args: A) => R,
  ...args: A
): R | F {
  try {
    return work(...args);
  } catch (thrown) {
    reportCaught(vim, thrown);
    return fallback;
  }
}
