import {
  addHandler,
  clearHandlers,
  type Definition,
  deleteGroup,
  ensureGroup,
  groupLabel,
  listHandlers,
  splitPatterns,
} from '../editing/handlers.ts';
import { applyModelines } from '../editing/modelines.ts';
import { autocommands, type EventName, findGroup, fireEvent, type Group } from '../editor/autocommands.ts';
import { bufferFile } from '../editor/buffer-file.ts';
import { withBuffer } from '../editor/buffers.ts';
import type { Editor } from '../editor/editor.ts';
import { aborting } from '../editor/error-flow.ts';
import { eventNamed, EVENTS } from '../editor/events.ts';
import { expandEnvironment } from '../editor/file-paths.ts';
import { message, putRaw, startMessage } from '../editor/messages.ts';
import { readSpecialName } from '../editor/special-names.ts';
import { fail, unsupported } from '../errors/errors.ts';
import type { CommandTable, Invocation } from '../script/command-table.ts';
import type { Bytes } from '../text/bytes.ts';

interface Head {
  readonly group: Group | undefined;
  /** `undefined` for all of them. */
  readonly events: EventName[] | undefined;
  readonly rest: Bytes;
}

function readEvents(text: Bytes, hasGroup: boolean): [EventName[] | undefined, rest: Bytes] {
  const [, list, rest] = /^([^ \t|]*)[ \t]*(.*)$/s.exec(text)!;
  if (list[0] === '*' && /^\*[^ \t]/.test(text)) fail(215, text);
  if (list === '' || list === '*') return [undefined, rest];
  const events: EventName[] = [];
  for (let at = 0; at < list.length;) {
    const [name] = list.slice(at).split(',');
    events.push(eventNamed(name) ?? fail(hasGroup ? 216 : '216b', text.slice(at)));
    at += name.length + 1;
  }
  return [events, rest];
}

function readHead(vim: Editor, text: Bytes): Head {
  const [, word, after] = /^([^ \t|]*)[ \t]*(.*)$/s.exec(text)!;
  const group = findGroup(vim, word);
  const [events, rest] = readEvents(group ? after : text, !!group);
  return { group, events, rest };
}

/** A bar ends the command only where it stands in place of the pattern. */
function autocmdEnd(line: Bytes, at: number): number {
  const head = /^([^ \t|]*)[ \t]*([^ \t|]*)[ \t]*(?=\|)/.exec(line.slice(at));
  const startsWithEvent = head?.[1] === '*' || eventNamed(head?.[1].split(',')[0] ?? '') !== undefined;
  return head && (head[2] === '' || !startsWithEvent) ? at + head[0].length : line.length;
}

function readDefinition(vim: Editor, text: Bytes, nextLine: Invocation['nextLine']): Definition {
  const flags = { once: false, nested: false };
  let command = text;
  for (
    let flag;
    (flag = /^(\+\+once|\+\+nested|nested)[ \t]+/.exec(command));
    command = command.slice(flag[0].length)
  ) {
    const name = flag[1] === '++once' ? 'once' : 'nested';
    if (flags[name]) fail(983, flag[1]);
    flags[name] = true;
  }
  if (/^\{\s*$/.test(command)) {
    for (let line; (line = nextLine()) !== undefined && !/^\s*\}/.test(line););
    unsupported('Vim9 script');
  }
  let done = '';
  for (let at; (at = command.indexOf('<sfile>')) >= 0;) {
    const name = readSpecialName(vim, command, at)!;
    done += command.slice(0, at) + name.text;
    command = command.slice(name.end);
  }
  return { once: flags.once, nested: flags.nested, command: done + command };
}

function autocmd(vim: Editor, { argument, bang, nextLine }: Invocation): void {
  const { group, events, rest } = readHead(vim, argument);
  const [, given, text] = /^((?:\\[ \t]|[^ \t])*)[ \t]*(.*)$/s.exec(rest)!;
  const patterns = splitPatterns(expandEnvironment(vim, given));
  const definition = text === '' ? undefined : readDefinition(vim, text, nextLine);
  if (!bang && !definition) {
    putRaw(vim, '\n--- Autocommands ---');
    for (const event of events ?? EVENTS) listHandlers(vim, event, group, patterns);
    return;
  }
  if (!events && definition) fail(1155);
  const target = group ?? autocommands(vim).currentGroup;
  for (const event of events ?? [...autocommands(vim).byEvent.keys()]) {
    if (patterns.length === 0 && bang) clearHandlers(vim, event, target);
    for (const pattern of patterns) {
      if (bang) clearHandlers(vim, event, target, pattern);
      if (definition) addHandler(vim, event, target, pattern, definition);
    }
  }
}

function augroup(vim: Editor, { argument, bang }: Invocation): void {
  const state = autocommands(vim);
  if (bang) deleteGroup(vim, argument || fail(471));
  else if (argument !== '')
    state.currentGroup = /^end$/i.test(argument) ? state.defaultGroup : ensureGroup(vim, argument);
  else {
    startMessage(vim);
    for (const group of state.groups) if (group) putRaw(vim, `${groupLabel(group)}  `);
  }
}

function fireNamed(vim: Editor, argument: Bytes, quietly: boolean): void {
  const text = argument.replace(/^<nomodeline>[ \t]*/, '');
  const named = findGroup(vim, text.split(/[ \t]/)[0]) ? text.replace(/^[^ \t]*[ \t]*/, '') : text;
  if (named[0] === '*') fail(217);
  const { group, events = [], rest } = readHead(vim, text);
  const ran = events.map((event) => fireEvent(vim, event, { pattern: rest, group, force: true })).includes(true);
  if (ran && text === argument) applyModelines(vim);
  if (!ran && !quietly && !aborting(vim)) message(vim, `No matching autocommands: ${text}`);
}

export const autocommandCommands: CommandTable = {
  autocmd: { argument: 'optional', bang: true, ends: autocmdEnd, keepsCtrlV: true, run: autocmd },
  augroup: { argument: 'optional', bang: true, run: augroup },
  doautocmd: { argument: 'optional', run: (vim, { argument }) => fireNamed(vim, argument, false) },
  doautoall: {
    argument: 'optional',
    run(vim, { argument }) {
      const others = vim.buffers.filter((buffer) => buffer !== vim.buffer);
      for (const buffer of others) {
        if (!buffer.loaded) continue;
        withBuffer(vim, buffer, () => fireNamed(vim, argument, true));
        if (bufferFile(buffer).wiped) return;
      }
      fireNamed(vim, argument, true);
    },
  },
};
