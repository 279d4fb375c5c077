// Defining, removing and listing autocommands and their groups.
import {
  autocommands,
  findGroup,
  removeHandlers,
  runningEvent,
  type EventName,
  type Group,
  type HandlerSet,
} from '../editor/autocommands.ts';
import { bufferWithNumber } from '../editor/buffers.ts';
import type { Editor } from '../editor/editor.ts';
import { eventLabel } from '../editor/events.ts';
import { patternOfGlob } from '../editor/file-paths.ts';
import { put, putRaw, warning } from '../editor/messages.ts';
import { lastSetMessage, scriptLine } from '../editor/scripts.ts';
import { fail } from '../errors/errors.ts';
import type { Bytes } from '../text/bytes.ts';

export interface Definition {
  readonly command: Bytes;
  readonly once: boolean;
  readonly nested: boolean;
}

const PATTERN_COLUMN = 4;
const COMMAND_COLUMN = 14;

export const groupLabel = (group: Group): Bytes => (group.deleted ? '--Deleted--' : group.name);

/** A new group takes the place of one that was deleted, which shows in listings. */
export function ensureGroup(vim: Editor, name: Bytes): Group {
  const { groups } = autocommands(vim);
  const free = groups.indexOf(undefined);
  return findGroup(vim, name) ?? (groups[free < 0 ? groups.length : free] = { name, deleted: false });
}

export function deleteGroup(vim: Editor, name: Bytes): void {
  const state = autocommands(vim);
  const group = findGroup(vim, name) ?? fail(367, name);
  if (group === state.currentGroup) fail(936);
  group.deleted = true;
  const isUsed = [...state.byEvent.values()].some((sets) => sets.some((set) => set.group === group));
  if (isUsed) warning(vim, 'W19: Deleting augroup that is still in use');
  else state.groups[state.groups.indexOf(group)] = undefined;
}

/** The patterns in a list. A comma between braces or after a backslash separates none. */
export function splitPatterns(text: Bytes): Bytes[] {
  const patterns = [''];
  let depth = 0;
  for (const [at, char] of [...text].entries()) {
    if (char === ',' && depth === 0 && text[at - 1] !== '\\') patterns.push('');
    else patterns[patterns.length - 1] += char;
    depth += +(char === '{') - +(char === '}');
  }
  return patterns.filter((pattern) => pattern !== '');
}

/** `undefined` for a pattern that is not `<buffer...>`, and 0 where it names no buffer. */
function bufferNumberOf(vim: Editor, pattern: Bytes): number | undefined {
  if (!/^<buffer.*>$/s.test(pattern)) return undefined;
  if (pattern === '<buffer>') return vim.buffer.number;
  return /^<buffer=abuf>$/i.test(pattern)
    ? (runningEvent(vim)?.bufferNumber ?? 0)
    : +(/^<buffer=(\d+)>$/.exec(pattern)?.[1] ?? 0);
}

export function normalPattern(vim: Editor, pattern: Bytes): Bytes {
  const number = bufferNumberOf(vim, pattern);
  return number === undefined ? pattern : `<buffer=${number}>`;
}

/** With no pattern, all that the group has for the event. */
export function clearHandlers(vim: Editor, event: EventName, group: Group, pattern?: Bytes): void {
  const wanted = pattern && normalPattern(vim, pattern);
  removeHandlers(vim, event, (set) => set.group === group && (wanted === undefined || set.pattern === wanted));
}

export function addHandler(vim: Editor, event: EventName, group: Group, given: Bytes, definition: Definition): void {
  const { byEvent } = autocommands(vim);
  const bufferNumber = bufferNumberOf(vim, given);
  const pattern = normalPattern(vim, given);
  if (bufferNumber === undefined) patternOfGlob(pattern);
  else if (!bufferWithNumber(vim, bufferNumber)) fail(680, bufferNumber);
  if (event === 'SigUSR1' && !byEvent.has(event)) vim.host.takeSignal?.();
  const { command, once, nested } = definition;
  const handler = { command, once, nested, scriptId: vim.context.scriptId, line: scriptLine(vim), removed: false };
  const sets = byEvent.get(event) ?? [];
  const last = sets.at(-1);
  if (last?.group === group && last.pattern === pattern) last.handlers.push(handler);
  else byEvent.set(event, [...sets, { group, pattern, bufferNumber: bufferNumber ?? 0, handlers: [handler] }]);
}

function showSet(vim: Editor, { pattern, handlers }: HandlerSet): void {
  const { messages } = vim;
  messages.column = PATTERN_COLUMN;
  put(vim, pattern);
  for (const [index, { command, scriptId, line }] of handlers.entries()) {
    if (messages.column >= COMMAND_COLUMN || index > 0) putRaw(vim, '\n');
    messages.column = COMMAND_COLUMN;
    put(vim, command);
    if (vim.options.verbose > 0) lastSetMessage(vim, scriptId, line);
  }
}

export function listHandlers(
  vim: Editor,
  event: EventName,
  group: Group | undefined,
  patterns: readonly Bytes[],
): void {
  const sets = (autocommands(vim).byEvent.get(event) ?? []).filter((set) => !group || set.group === group);
  const shown =
    patterns.length === 0
      ? sets
      : patterns.flatMap((pattern) => sets.filter((set) => set.pattern === normalPattern(vim, pattern)));
  for (const [index, set] of shown.entries()) {
    putRaw(vim, '\n');
    if (set.group !== shown[index - 1]?.group)
      putRaw(vim, `${set.group.name && `${groupLabel(set.group)}  `}${eventLabel(event)}\n`);
    showSet(vim, set);
  }
}
