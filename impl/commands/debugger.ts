// `:help debug-scripts`
import type { Editor } from '../editor/editor.ts';
import { defineState } from '../editor/feature-state.ts';
import { message } from '../editor/messages.ts';
import { describeContext, type SourceContext } from '../editor/source-context.ts';
import { fail } from '../errors/errors.ts';
import { readCommandLine } from '../modes/cmdline/read.ts';
import { KeyQueue } from '../modes/key-queue.ts';
import { keyStream, runToEnd } from '../modes/key-stream.ts';
import type { CommandTable } from '../script/command-table.ts';
import { evaluateText, executeText } from '../script/services.ts';
import { interpreterOf } from '../script/state.ts';
import type { Watcher } from '../script/watcher.ts';
import type { Bytes } from '../text/bytes.ts';
import { valuesEqual } from '../values/equal.ts';
import { represent } from '../values/format.ts';
import type { Value } from '../values/value.ts';
import { describePoint, isInside, parsePoint, removePoint, type Point } from './breakpoints.ts';

interface Breakpoint extends Point {
  readonly number: number;
  /** What a watched expression gave last. */
  value?: Value;
}

/** In the order in which an abbreviation is tried. */
const DEBUG_COMMANDS = [
  'cont',
  'next',
  'step',
  'finish',
  'frame',
  'quit',
  'interrupt',
  'backtrace',
  'bt',
  'where',
  'up',
  'down',
];
const NEVER = -1;
/** The end of a function or script lies between its own depth and that of its caller. */
const AT_END = 0.5;

const debugState = defineState(() => ({
  points: [] as Breakpoint[],
  lastNumber: 0,
  /** It stops before any command that is nested no deeper than this. */
  stopsAtDepth: NEVER,
  isGreedy: false,
  isPrompting: false,
  isAnnounced: false,
  lastCommand: '',
  /** For each running script or function, the last line that was checked for a breakpoint. */
  checkedLines: new WeakMap<SourceContext, number>(),
}));

function depthOf(context: SourceContext): number {
  return context.parent
    ? depthOf(context.parent) + Number(context.kind === 'script' || context.kind === 'function')
    : 0;
}

function watchedValue(vim: Editor, expression: Bytes): Value | undefined {
  vim.flow.muted++;
  const value = evaluateText(vim, expression);
  vim.flow.muted--;
  return value;
}

/** Gives the lines that tell of the change, if a watched expression has a new value. */
function changedWatch(vim: Editor, point: Breakpoint): Bytes[] | undefined {
  const [old, value] = [point.value, watchedValue(vim, point.name)];
  if (old === undefined || value === undefined ? old === value : valuesEqual(old, value)) return undefined;
  const shown = (each: Value | undefined): Bytes => (each === undefined ? '(does not exist)' : represent(each));
  point.value = value;
  return [`Oldval = "${shown(old)}"`, `Newval = "${shown(value)}"`];
}

function reachedBreakpoint(vim: Editor): { line: number; news: Bytes[] } | undefined {
  const { context } = vim;
  const { points, checkedLines } = debugState(vim);
  const isAtStart = checkedLines.get(context) === 0;
  const checked = checkedLines.get(context) ?? 0;
  if (depthOf(context) === 0 || checked === context.line) return undefined;
  checkedLines.set(context, context.line);
  const after = checked < context.line ? checked : context.line - 1;
  const isHere = (point: Breakpoint): boolean =>
    point.line > after && point.line <= context.line && isInside(vim, point, context);
  for (const point of points) {
    // A watched expression is looked at only where a function, a script or another round of a loop begins.
    if (point.kind === 'expr' && !isAtStart && checked < context.line) continue;
    const news = point.kind === 'expr' ? changedWatch(vim, point) : isHere(point) ? [] : undefined;
    if (news) return { line: point.kind === 'expr' ? context.line : point.line, news };
  }
  return undefined;
}

function readDebugLine(vim: Editor): Bytes | undefined {
  const stream = keyStream(vim);
  const { queue } = stream;
  if (!debugState(vim).isGreedy) stream.queue = new KeyQueue();
  try {
    return runToEnd(vim, readCommandLine(vim, '>', ''));
  } finally {
    stream.queue = queue;
  }
}

function showStack(vim: Editor, frames: readonly Bytes[], level: number, place: Bytes): void {
  frames.forEach((frame, index) => {
    const number = frames.length - 1 - index;
    message(vim, `${number === level ? '->' : '  '}${number} ${frame}`);
  });
  message(vim, place);
}

/** Runs an Ex command with the variables of the function that is `level` calls up. */
function executeAtLevel(vim: Editor, line: Bytes, level: number): void {
  const { context } = vim;
  for (let up = 0; up < level && vim.context.parent?.kind === 'function'; up++) vim.context = vim.context.parent;
  executeText(vim, line, undefined, { typed: true });
  vim.context = context;
  vim.flow.failed = false;
}

/** Takes commands until one of them lets the script go on, and gives that one. */
function prompt(vim: Editor, place: Bytes): Bytes {
  const state = debugState(vim);
  const frames = describeContext(vim.context).split('..');
  let level = 0;
  for (;;) {
    const line = readDebugLine(vim)?.trimStart();
    if (line === undefined) return 'cont';
    const [, word, rest] = /^([a-z]*)[ \t]*([^]*)$/.exec(line)!;
    const named = DEBUG_COMMANDS.find(
      (name) => word !== '' && name.startsWith(word) && (rest === '' || name === 'frame'),
    );
    const command = line === '' ? state.lastCommand : named;
    state.lastCommand = command ?? '';
    if (command === undefined) executeAtLevel(vim, line, level);
    else if (/^(?:backtrace|bt|where)$/.test(command) || (command === 'frame' && rest === ''))
      showStack(vim, frames, level, place);
    else if (command === 'up' || command === 'down' || command === 'frame') {
      const wanted =
        command === 'frame'
          ? (parseInt(rest, 10) || 0) + (/^[-+]/.test(rest) ? level : 0)
          : level + (command === 'up' ? 1 : -1);
      level = Math.max(0, Math.min(wanted, frames.length - 1));
      if (wanted !== level) message(vim, wanted < 0 ? 'frame is zero' : `frame at highest level: ${level}`);
    } else if (command !== '') return command;
  }
}

function stop(vim: Editor, command: Bytes, news: readonly Bytes[]): void {
  const { context, messages, flow } = vim;
  const state = debugState(vim);
  const place = context.line > 0 ? `line ${context.line}: ${command}` : `cmd: ${command}`;
  const heading = [
    ...(state.isAnnounced ? [] : ['Entering Debug mode.  Type "cont" to continue.']),
    ...news,
    describeContext(context),
    place,
  ];
  const [{ silent }, { silenced }] = [messages, flow];
  messages.silent = flow.silenced = 0;
  messages.unredirected = state.isAnnounced = true;
  for (const text of heading) if (text !== '') message(vim, text);
  messages.unredirected = false;
  const choice = prompt(vim, place);
  [messages.silent, flow.silenced] = [silent, silenced];
  const depth = depthOf(context);
  state.stopsAtDepth =
    choice === 'next'
      ? depth
      : choice === 'finish'
        ? depth - AT_END
        : choice === 'step' || choice === 'interrupt'
          ? Infinity
          : NEVER;
  if (choice === 'quit' || choice === 'interrupt') flow.interrupted = flow.aborting = true;
  if (choice === 'interrupt') state.lastCommand = 'step';
}

const DEBUGGER: Watcher = {
  enter: (vim) => void debugState(vim).checkedLines.set(vim.context, 0),
  leave(vim) {
    const state = debugState(vim);
    if (state.isPrompting || depthOf(vim.context) - AT_END > state.stopsAtDepth) return;
    state.isPrompting = true;
    stop(vim, vim.context.kind === 'script' ? 'End of sourced file' : 'End of function', []);
    state.isPrompting = false;
  },
  before(vim, { line, start, action }, isSkipped) {
    const state = debugState(vim);
    if (isSkipped || state.isPrompting || action.kind === 'nothing') return;
    state.isPrompting = true;
    try {
      const reached = reachedBreakpoint(vim);
      if (reached) message(vim, `Breakpoint in "${vim.context.name}" line ${reached.line}`);
      if (reached || depthOf(vim.context) <= state.stopsAtDepth)
        stop(vim, line.text.slice(start).replace(/^[ \t:]+/, ''), reached?.news ?? []);
    } finally {
      state.isPrompting = false;
    }
  },
};

function watch(vim: Editor): void {
  const interpreter = interpreterOf(vim);
  if (!interpreter.watchers.includes(DEBUGGER)) interpreter.watchers = [...interpreter.watchers, DEBUGGER];
}

export const debuggerCommands: CommandTable = {
  debug: {
    argument: 'required',
    ends: 'line',
    inSandbox: true,
    run(vim, { argument }) {
      const state = debugState(vim);
      const { stopsAtDepth } = state;
      watch(vim);
      state.stopsAtDepth = Infinity;
      executeText(vim, argument);
      state.stopsAtDepth = stopsAtDepth;
    },
  },
  debuggreedy: {
    range: 'other',
    zero: true,
    run: (vim, { addresses, last }) => void (debugState(vim).isGreedy = addresses === 0 || last !== 0),
  },
  breakadd: {
    argument: 'optional',
    run(vim, { argument }) {
      const state = debugState(vim);
      const point = parsePoint(vim, argument, false);
      const value = point.kind === 'expr' ? watchedValue(vim, point.name) : undefined;
      state.points.push({ ...point, line: point.line || 1, number: ++state.lastNumber, value });
      watch(vim);
    },
  },
  breakdel: {
    argument: 'optional',
    run(vim, { argument }) {
      const state = debugState(vim);
      const kept = /^\d/.test(argument)
        ? state.points.filter(({ number }) => number !== parseInt(argument, 10))
        : removePoint(vim, state.points, argument, false);
      state.points = kept.length < state.points.length || argument[0] === '*' ? kept : fail(161, argument);
    },
  },
  breaklist: {
    argument: 'optional',
    run(vim) {
      const { points } = debugState(vim);
      if (points.length === 0) message(vim, 'No breakpoints defined');
      for (const point of points) message(vim, `${String(point.number).padStart(3)}  ${describePoint(vim, point)}`);
    },
  },
};
