// The autocommands that are defined, and running them.
import type { Bytes } from '../text/bytes.ts';
import { tailOf } from '../text/paths.ts';
import { Guard } from '../values/dict.ts';
import { Dict, Lock, type Value } from '../values/value.ts';
import { type Act, banning, isBanned } from './bans.ts';
import type { Buffer } from './buffer.ts';
import type { Editor } from './editor.ts';
import { aborting, report } from './error-flow.ts';
import { eventLabel, type EventName, eventNamed, matchesFiles } from './events.ts';
import { defineState } from './feature-state.ts';
import { absolutePath, matchesFilePattern } from './file-paths.ts';
import { message, putRaw } from './messages.ts';
import { SourceContext } from './source-context.ts';
import { vimVariable } from './vim-variables.ts';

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

/** An event whose handlers are running. */
interface Firing extends RunningEvent {
  readonly event: EventName;
  readonly shortName: Bytes;
  /** The one in whose handler it was fired. */
  readonly outer: Firing | undefined;
  readonly depth: number;
  handler?: Handler;
}

/** What the handlers of an event may not do. */
const BANS: Partial<Record<EventName, readonly Act[]>> = {
  FileChangedRO: ['edit another buffer'],
  FileChangedShell: ['change buffer information'],
  WinClosed: ['WinClosed'],
};

class Autocommands {
  /** An event with no handler has no entry. The arrays are replaced, never changed, so a running event keeps its own. */
  readonly byEvent = new Map<EventName, readonly HandlerSet[]>();
  readonly defaultGroup: Group = { name: '', deleted: false };
  groups: (Group | undefined)[] = [];
  currentGroup = this.defaultGroup;
  firing: Firing | undefined = undefined;
  /** `did_filetype()`. */
  didFiletype = false;
  keepsFiletype = false;
  /** How many FileType events there have been. */
  filetypeEvents = 0;
}

export const autocommands = defineState(() => new Autocommands());

export function hasHandlers(vim: Editor, event: EventName): boolean {
  const { byEvent } = autocommands(vim);
  return byEvent.size > 0 && byEvent.has(event);
}

export function runningEvent(vim: Editor): RunningEvent | undefined {
  return autocommands(vim).firing;
}

/** Whether what runs now was set off by this event, however indirectly. */
export function isWithin(vim: Editor, event: EventName): boolean {
  let { firing } = autocommands(vim);
  while (firing && firing.event !== event) firing = firing.outer;
  return firing !== undefined;
}

export function withoutEvents<T>(vim: Editor, work: () => T): T {
  return banning(vim, ['any event'], work);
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
    const isOwn = (set: HandlerSet): boolean => set.bufferNumber === buffer.number;
    for (const { pattern } of vim.options.verbose >= 6 ? autocommands(vim).byEvent.get(event)!.filter(isOwn) : [])
      message(vim, `auto-removing autocommand: ${eventLabel(event)} ${pattern}`);
    removeHandlers(vim, event, isOwn);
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

/** Inside a handler an event fires only if that is `++nested` (`:help autocmd-nested`), or with `force`. */
function isMuted(vim: Editor, event: EventName, force: boolean | undefined): boolean {
  const handler = autocommands(vim).firing?.handler;
  if (handler && !handler.nested && !force) return true;
  return isBanned(vim, 'any event') || isBanned(vim, event) || isIgnored(vim, event) || aborting(vim);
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
  firing: Firing,
  sets: readonly HandlerSet[],
  matches: (set: HandlerSet) => boolean,
): Generator<Bytes, undefined> {
  const { event } = firing;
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
      firing.handler = handler;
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
  const { firing: outer } = state;
  const firing: Firing = { ...describe(vim, event, details), event, outer, depth: (outer?.depth ?? 0) + 1 };
  if (firing.depth > MAX_NESTING) {
    report(vim, 218);
    return false;
  }
  const matches = (set: HandlerSet): boolean =>
    (!details.group || set.group === details.group) && applies(vim, set, firing, firing.shortName);
  const sets = state.byEvent.get(event)!;
  const first = sets.findIndex(matches);
  if (first < 0) return false;
  const commands = commandsOf(vim, firing, sets.slice(first), matches);
  const execute = (): void =>
    banning(vim, BANS[event] ?? [], () => vim.services.executeFrom(vim, () => commands.next().value));
  const { context } = vim;
  state.didFiletype = event === 'FileType' || (outer ? state.didFiletype : state.keepsFiletype);
  state.firing = firing;
  try {
    withEventData(vim, details.data, outer ? execute : () => vim.services.keepingRepeats(vim, execute));
  } finally {
    vim.context = context;
    state.firing = outer;
    state.didFiletype &&= outer !== undefined;
  }
  return true;
}

/** Whether any handler ran. */
export function fireEvent(vim: Editor, event: EventName, details: EventDetails = {}): boolean {
  const state = autocommands(vim);
  if (event === 'FileType') state.filetypeEvents++;
  const { buffer = vim.buffer } = details;
  const ran = state.byEvent.has(event) && !isMuted(vim, event, details.force) && run(vim, state, event, details);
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
