// The autocommands that are defined, and running them.
import type { Bytes } from '../text/bytes.ts';
import { tailOf } from '../text/paths.ts';
import { Guard } from '../values/dict.ts';
import { Dict, Lock, type Value } from '../values/value.ts';
import type { Buffer } from './buffer.ts';
import type { Editor } from './editor.ts';
import { aborting, report } from './error-flow.ts';
import { eventLabel, eventNamed, matchesFiles, type EventName } from './events.ts';
import { defineState } from './feature-state.ts';
import { absolutePath, matchesFilePattern } from './file-paths.ts';
import { message, putRaw } from './messages.ts';
import { SourceContext } from './source-context.ts';
import { vimVariable } from './vim-variables.ts';
import { workspace } from './windows/state.ts';

export type { EventName };

export interface Handler {
  readonly command: Bytes;
  readonly once: boolean;
  readonly nested: boolean;
  readonly scriptId: number;
  readonly line: number;
  removed: boolean;
}

export interface Group {
  /** Empty for the default group. */
  readonly name: Bytes;
  deleted: boolean;
}

/** The handlers that were defined one after another for one event, group and pattern. */
export interface HandlerSet {
  readonly group: Group;
  readonly pattern: Bytes;
  /** For `<buffer=N>`; else 0. */
  readonly bufferNumber: number;
  handlers: Handler[];
}

/** What `<afile>`, `<abuf>` and `<amatch>` stand for. */
export interface RunningEvent {
  readonly file: Bytes | undefined;
  /** `file` is a file's name, to be shortened where it is used. */
  readonly isFile: boolean;
  readonly bufferNumber: number;
  readonly match: Bytes;
}

export interface EventDetails {
  /** What the patterns are matched against; by default the name of the buffer. */
  readonly pattern?: Bytes;
  /** `<afile>`, where it is not `pattern`. */
  readonly file?: Bytes;
  /** By default the current one; `null` for none. */
  readonly buffer?: Buffer | null;
  /** Fire it even inside an autocommand that is not `++nested`. */
  readonly force?: boolean;
  readonly group?: Group;
  /** The contents of `v:event`. */
  readonly data?: Readonly<Record<Bytes, Value>>;
}

const MAX_NESTING = 10;

class Autocommands {
  /** An event with no handler has no entry. The arrays are replaced, never changed, so a running event keeps its own. */
  readonly byEvent = new Map<EventName, readonly HandlerSet[]>();
  readonly defaultGroup: Group = { name: '', deleted: false };
  groups: (Group | undefined)[] = [];
  currentGroup = this.defaultGroup;
  running: RunningEvent | undefined = undefined;
  depth = 0;
  /** The running handler is `++nested`. */
  nested = false;
  blocked = 0;
  /** While above 0, WinEnter and BufEnter, or WinLeave and BufLeave, are not fired. */
  noEnter = 0;
  noLeave = 0;
  /** `did_filetype()`. */
  didFiletype = false;
  keepsFiletype = false;
  /** How many FileType events there have been. */
  filetypeEvents = 0;
  /** How deep the events of setting these two options are nested. */
  readonly announcing = { FileType: 0, Syntax: 0 };
}

export const autocommands = defineState(() => new Autocommands());

export function hasHandlers(vim: Editor, event: EventName): boolean {
  const { byEvent } = autocommands(vim);
  return byEvent.size > 0 && byEvent.has(event);
}

export function runningEvent(vim: Editor): RunningEvent | undefined {
  return autocommands(vim).running;
}

export function withoutEvents<T>(vim: Editor, work: () => T): T {
  const state = autocommands(vim);
  state.blocked++;
  try {
    return work();
  } finally {
    state.blocked--;
  }
}

export function removeHandlers(
  vim: Editor,
  event: EventName,
  test: (set: HandlerSet, handler: Handler) => boolean,
): void {
  const { byEvent } = autocommands(vim);
  const kept = (byEvent.get(event) ?? []).filter((set) => {
    for (const handler of set.handlers) handler.removed ||= test(set, handler);
    set.handlers = set.handlers.filter((handler) => !handler.removed);
    return set.handlers.length > 0;
  });
  if (kept.length > 0) byEvent.set(event, kept);
  else byEvent.delete(event);
}

function removeBufferHandlers(vim: Editor, buffer: Buffer): void {
  for (const event of [...autocommands(vim).byEvent.keys()]) {
    removeHandlers(vim, event, (set) => set.bufferNumber === buffer.number);
  }
}

export function findGroup(vim: Editor, name: Bytes): Group | undefined {
  return autocommands(vim).groups.find((group) => group?.name === name && !group.deleted);
}

function isIgnored(vim: Editor, event: EventName): boolean {
  const { eventignore } = vim.options;
  if (eventignore === '') return false;
  return eventignore.split(',').some((name) => name.toLowerCase() === 'all' || eventNamed(name) === event);
}

function mayFire(vim: Editor, state: Autocommands, event: EventName, force: boolean | undefined): boolean {
  if (state.blocked > 0 || (state.depth > 0 && !force && !state.nested)) return false;
  if (aborting(vim) || isIgnored(vim, event)) return false;
  if (state.depth === MAX_NESTING) {
    report(vim, 218);
    return false;
  }
  if (state.noEnter > 0 && (event === 'WinEnter' || event === 'BufEnter')) return false;
  return state.noLeave === 0 || (event !== 'WinLeave' && event !== 'BufLeave');
}

function describe(vim: Editor, event: EventName, details: EventDetails): RunningEvent & { shortName: Bytes } {
  const { pattern, buffer = vim.buffer } = details;
  const isFile = matchesFiles(event);
  const bufferNumber = buffer?.number ?? 0;
  const hasNoFile = /^(ColorScheme|OptionSet|ModeChanged)/.test(event);
  const file = details.file || (hasNoFile ? undefined : pattern || buffer?.path || undefined);
  if (pattern)
    return { file, isFile, bufferNumber, match: isFile ? absolutePath(vim, pattern) : pattern, shortName: pattern };
  const option =
    event === 'FileType' ? buffer?.options.filetype : event === 'Syntax' ? buffer?.options.syntax : undefined;
  return {
    file,
    isFile: true,
    bufferNumber,
    match: option ?? buffer?.path ?? '',
    shortName: option ?? buffer?.name ?? '',
  };
}

function applies(vim: Editor, set: HandlerSet, running: RunningEvent, shortName: Bytes): boolean {
  if (set.bufferNumber > 0) return set.bufferNumber === running.bufferNumber;
  if (set.pattern === '*') return true;
  if (!set.pattern.includes('/')) return matchesFilePattern(vim, set.pattern, tailOf(running.match));
  return matchesFilePattern(vim, set.pattern, running.match) || matchesFilePattern(vim, set.pattern, shortName);
}

/** The commands to run, one by one. Handlers that are defined meanwhile for a new pattern are left out. */
function* commandsOf(
  vim: Editor,
  event: EventName,
  sets: readonly HandlerSet[],
  matches: (set: HandlerSet) => boolean,
): Generator<Bytes, undefined> {
  const state = autocommands(vim);
  const outer = vim.context;
  for (const set of sets) {
    if (set.handlers.length === 0 || !matches(set)) continue;
    const name = `${eventLabel(event)} Autocommands for "${set.pattern}"`;
    const context = new SourceContext(outer, 'other', name, 0);
    if (vim.options.verbose >= 8) message(vim, `Executing ${name}`);
    for (const handler of set.handlers.slice()) {
      if (handler.once && handler.removed) continue;
      if (vim.options.verbose >= 9) {
        message(vim, `autocommand ${handler.command}`);
        putRaw(vim, '\n');
      }
      if (handler.once) removeHandlers(vim, event, (_, other) => other === handler);
      state.nested = handler.nested;
      context.scriptId = handler.scriptId;
      context.definedAt = handler.line;
      vim.context = context;
      vim.trace?.('event', event);
      yield handler.command;
    }
  }
}

function withEventData(vim: Editor, data: EventDetails['data'], work: () => void): void {
  if (!data) return work();
  const entry = vim.vimVariables.entry('event')!;
  const outer = vimVariable(vim, 'event');
  const dict = (entry.value = Dict.of(data));
  dict.lock = Lock.Fixed;
  for (const item of dict.entries()) item.guards = Guard.ReadOnly | Guard.Permanent;
  try {
    work();
  } finally {
    entry.value = outer;
  }
}

function run(vim: Editor, state: Autocommands, event: EventName, details: EventDetails): boolean {
  const running = describe(vim, event, details);
  const matches = (set: HandlerSet): boolean =>
    (!details.group || set.group === details.group) && applies(vim, set, running, running.shortName);
  const sets = state.byEvent.get(event)!;
  const first = sets.findIndex(matches);
  if (first < 0) return false;
  const { running: outer, nested } = state;
  const { context } = vim;
  if (state.depth++ === 0) state.didFiletype = state.keepsFiletype;
  if (event === 'FileType') state.didFiletype = true;
  state.running = running;
  const lock = +(event === 'FileChangedRO' || event === 'FileChangedShell');
  workspace(vim).bufferLock += lock;
  try {
    const commands = commandsOf(vim, event, sets.slice(first), matches);
    const execute = (): void => vim.services.executeFrom(vim, () => commands.next().value);
    withEventData(vim, details.data, () => (state.depth > 1 ? execute() : vim.services.keepingRepeats(vim, execute)));
  } finally {
    vim.context = context;
    state.running = outer;
    workspace(vim).bufferLock -= lock;
    state.nested = nested;
    if (--state.depth === 0) state.didFiletype = false;
  }
  return true;
}

/** Whether any handler ran. */
export function fireEvent(vim: Editor, event: EventName, details: EventDetails = {}): boolean {
  const state = autocommands(vim);
  if (event === 'FileType') state.filetypeEvents++;
  const { buffer = vim.buffer } = details;
  const ran = state.byEvent.has(event) && mayFire(vim, state, event, details.force) && run(vim, state, event, details);
  if (event === 'BufWipeout' && buffer) removeBufferHandlers(vim, buffer);
  return ran;
}

/** Whether firing the event for a file would run a handler. */
export function hasHandlerFor(vim: Editor, event: EventName, pattern: Bytes, buffer: Buffer | null = null): boolean {
  const sets = autocommands(vim).byEvent.get(event);
  if (!sets) return false;
  const running = describe(vim, event, { pattern, buffer });
  return sets.some((set) => applies(vim, set, running, pattern));
}

/** `exists('#...')`, given the text after the first `#`. */
export function autocommandExists(vim: Editor, text: Bytes): boolean {
  if (text[0] === '#') return eventNamed(text.slice(1)) !== undefined;
  const parts = text.split('#');
  const group = findGroup(vim, parts[0]);
  if (group && parts.length === 1) return true;
  const [name, ...rest] = group ? parts.slice(1) : parts;
  const event = eventNamed(name);
  const pattern = rest.join('#');
  const hasPattern = (set: HandlerSet): boolean =>
    /^<buffer>$/i.test(pattern) ? set.bufferNumber === vim.buffer.number : set.pattern === pattern;
  const sets = (event && autocommands(vim).byEvent.get(event)) ?? [];
  return sets.some((set) => (!group || set.group === group) && (rest.length === 0 || hasPattern(set)));
}
