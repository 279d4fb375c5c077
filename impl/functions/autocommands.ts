import {
  addHandler,
  clearHandlers,
  deleteGroup,
  ensureGroup,
  groupLabel,
  normalPattern,
  splitPatterns,
} from '../editing/handlers.ts';
import { autocommands, type EventName, findGroup } from '../editor/autocommands.ts';
import type { Editor } from '../editor/editor.ts';
import { attempt, report } from '../editor/error-flow.ts';
import { eventLabel, eventNamed, EVENTS } from '../editor/events.ts';
import { fail } from '../errors/errors.ts';
import type { FunctionRow, FunctionTable } from '../script/function-table.ts';
import type { Bytes } from '../text/bytes.ts';
import { toBoolean, toIndex, toText } from '../values/convert.ts';
import { Dict, FALSE, List, TRUE, type Value } from '../values/value.ts';
import { emptyList, requireDict, requireList } from './arguments.ts';

function stringsOf(value: Value | undefined): Value[] | undefined {
  if (value instanceof List) return value.isNull ? fail(714) : value.items;
  return value === undefined ? undefined : typeof value === 'string' ? [value] : fail(777);
}

/** An item that is no String gives an error and is passed over. */
function* namesIn(vim: Editor, items: readonly Value[]): Generator<Bytes> {
  for (const item of items) {
    if (typeof item === 'string') yield item;
    else report(vim, 928);
  }
}

const textAt = (dict: Dict, key: Bytes): Bytes | undefined => (dict.has(key) ? toText(dict.get(key)!) : undefined);
const eventsOf = (name: Bytes): readonly EventName[] => (name === '*' ? EVENTS : [eventNamed(name) ?? fail(216, name)]);

function patternsOf(vim: Editor, item: Dict): Value[] | undefined {
  if (!item.has('bufnr')) return attempt(vim, undefined, stringsOf, item.get('pattern'));
  const number = attempt(vim, 0, toIndex, item.get('bufnr')!);
  return number === -1 ? undefined : [`<buffer=${number}>`];
}

/** A group that one item names holds for the later ones too. */
function add(vim: Editor, item: Dict): void {
  const flag = (key: Bytes): boolean => toBoolean(item.get(key) ?? 0);
  const events = attempt(vim, undefined, stringsOf, item.get('event'));
  const name = textAt(item, 'group');
  if (name) autocommands(vim).currentGroup = ensureGroup(vim, name);
  const group = autocommands(vim).currentGroup;
  const [patterns, command] = [patternsOf(vim, item), textAt(item, 'cmd')];
  if (!events || !patterns || command === undefined) return;
  for (const event of [...namesIn(vim, events)].map((each) => eventNamed(each) ?? fail(216, each))) {
    for (const pattern of [...namesIn(vim, patterns)].flatMap(splitPatterns)) {
      if (flag('replace')) clearHandlers(vim, event, group, pattern);
      if (command !== '')
        addHandler(vim, event, group, pattern, { command, once: flag('once'), nested: flag('nested') });
    }
  }
}

function remove(vim: Editor, item: Dict): void {
  const events = stringsOf(item.get('event'));
  const name = textAt(item, 'group');
  const group = name ? (findGroup(vim, name) ?? fail(367, name)) : autocommands(vim).currentGroup;
  const command = textAt(item, 'cmd');
  for (const event of (events ?? (name ? ['*'] : [])).filter((each) => typeof each === 'string').flatMap(eventsOf)) {
    const patterns = patternsOf(vim, item);
    for (const pattern of patterns ? [...namesIn(vim, patterns)].flatMap(splitPatterns) : [undefined]) {
      clearHandlers(vim, event, group, pattern);
      if (command && pattern) addHandler(vim, event, group, pattern, { command, once: false, nested: false });
    }
  }
  if (name && !events) deleteGroup(vim, name);
}

function forEachItem(work: (vim: Editor, item: Dict) => void): FunctionRow {
  return {
    args: [1, 1],
    onError: () => FALSE,
    run(vim, list) {
      const state = autocommands(vim);
      const { currentGroup } = state;
      try {
        for (const item of requireList(list, 1).items) if (item instanceof Dict) work(vim, item);
      } finally {
        state.currentGroup = currentGroup;
      }
      return TRUE;
    },
  };
}

function get(vim: Editor, given: Value = new Dict()): List {
  const filter = requireDict(given, 1);
  const [name, pattern] = [textAt(filter, 'group'), textAt(filter, 'pattern')];
  const state = autocommands(vim);
  const group =
    name === undefined ? undefined : name === '' ? state.defaultGroup : (findGroup(vim, name) ?? fail(367, name));
  const found = new List();
  for (const event of eventsOf(textAt(filter, 'event') ?? '*')) {
    for (const set of state.byEvent.get(event) ?? []) {
      if ((group && set.group !== group) || (pattern !== undefined && set.pattern !== normalPattern(vim, pattern)))
        continue;
      for (const { command, once, nested } of set.handlers) {
        const item = Dict.of({
          event: eventLabel(event),
          group: groupLabel(set.group),
          cmd: command,
          pattern: set.pattern,
        });
        if (set.bufferNumber > 0) item.set('bufnr', set.bufferNumber);
        item.set('once', once ? TRUE : FALSE);
        item.set('nested', nested ? TRUE : FALSE);
        found.items.push(item);
      }
    }
  }
  return found;
}

export const autocommandFunctions: FunctionTable = {
  autocmd_add: forEachItem(add),
  autocmd_delete: forEachItem(remove),
  autocmd_get: { args: [0, 1], onError: emptyList, run: get },
  did_filetype: { args: [0, 0], base: 0, run: (vim) => autocommands(vim).didFiletype },
  eventhandler: { args: [0, 0], base: 0, run: () => 0 },
};
