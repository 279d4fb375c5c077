// `:argdo`, `:bufdo`, `:windo` and `:tabdo`.
import { editArgument } from '../editing/arguments.ts';
import { goToBuffer } from '../editing/buffers/switching.ts';
import { mayLeave, RULES } from '../editing/buffers/unsaved.ts';
import { goToTab, goToWindow } from '../editing/windows/focus.ts';
import { bufferFile } from '../editor/buffer-file.ts';
import type { Buffer } from '../editor/buffer.ts';
import type { Editor } from '../editor/editor.ts';
import { aborting } from '../editor/error-flow.ts';
import { setJumpMark } from '../editor/marks.ts';
import { modeState } from '../editor/mode-state.ts';
import { showsArgument } from '../editor/windows/arguments.ts';
import { argumentListOf, windowState } from '../editor/windows/state.ts';
import type { AddressKind, CommandRow, CommandTable, Invocation } from '../script/command-table.ts';
import { executeText } from '../script/services.ts';

/** Goes to each place in turn, and yields there. It ends where it cannot get to the next. */
type Tour = (vim: Editor, command: Invocation) => Generator<void>;

/** 'shortmess' is empty meanwhile, so that the message for one file does not overwrite that for another. */
function withFullMessages(vim: Editor, work: () => void, skip = false): void {
  const { shortmess } = vim.options;
  if (!skip) vim.options.shortmess = '';
  try {
    work();
  } finally {
    vim.options.shortmess = shortmess;
  }
}

function* throughArguments(vim: Editor, { first, last, bang }: Invocation): Generator<void> {
  for (let index = first - 1; index < Math.min(last, argumentListOf(vim).items.length); index++) {
    const isThere =
      windowState(vim.window).argumentIndex === index &&
      showsArgument(vim, vim.window, argumentListOf(vim).items[index]);
    if (!isThere) withFullMessages(vim, () => editArgument(vim, index, { force: bang }));
    if (windowState(vim.window).argumentIndex !== index) return;
    yield;
  }
}

function* throughBuffers(vim: Editor, { first, last, bang }: Invocation): Generator<void> {
  const after = (number: number): Buffer | undefined =>
    vim.buffers.find((buffer) => buffer.number > number && buffer.options.buflisted);
  for (let buffer = after(first - 1), isFirst = true; buffer && buffer.number <= last && !bufferFile(buffer).wiped;) {
    const target = buffer;
    withFullMessages(vim, () => goToBuffer(vim, target, { force: bang }), isFirst);
    isFirst = false;
    if (vim.buffer !== buffer) return;
    buffer = after(buffer.number);
    yield;
  }
}

function* throughWindows(vim: Editor, { first, last }: Invocation): Generator<void> {
  for (
    let window = vim.tab.windows[first - 1], left = last - first;
    left >= 0 && vim.tab.windows.includes(window);
    left--
  ) {
    goToWindow(vim, window);
    if (vim.window !== window) return;
    window = vim.tab.windows[vim.tab.windows.indexOf(window) + 1];
    yield;
  }
}

function* throughTabs(vim: Editor, { first, last }: Invocation): Generator<void> {
  for (let tab = vim.tabs[first - 1], left = last - first; left >= 0 && vim.tabs.includes(tab); left--) {
    goToTab(vim, tab);
    tab = vim.tabs[vim.tabs.indexOf(tab) + 1];
    yield;
  }
}

function touring(range: AddressKind, tour: Tour): CommandRow {
  const leavesBuffer = range === 'arguments' || range === 'buffers';
  return {
    range,
    wholeByDefault: true,
    bang: leavesBuffer || undefined,
    argument: 'required',
    ends: 'line',
    switchesWindow: true,
    run(vim, command) {
      if (leavesBuffer && !mayLeave(vim, vim.buffer, RULES.forEach, command.bang)) return;
      const { eventignore } = vim.options;
      if (leavesBuffer) vim.options.eventignore += ',Syntax';
      const firstBuffer = vim.buffers.find((buffer) => buffer.number >= command.first && buffer.options.buflisted);
      if (range !== 'buffers' || (firstBuffer ?? vim.buffer) !== vim.buffer) setJumpMark(vim);
      modeState(vim).inListCommand++;
      try {
        for (const stops = tour(vim, command); !aborting(vim) && !stops.next().done;)
          executeText(vim, command.argument, command.nextLine);
      } finally {
        modeState(vim).inListCommand--;
        if (leavesBuffer) vim.options.eventignore = eventignore;
      }
    },
  };
}

export const forEachCommands: CommandTable = {
  argdo: touring('arguments', throughArguments),
  bufdo: touring('buffers', throughBuffers),
  windo: touring('windows', throughWindows),
  tabdo: touring('tabs', throughTabs),
};
