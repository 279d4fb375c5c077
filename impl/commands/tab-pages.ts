import { closeTab, leavesCommandWindow } from '../editing/windows/close.ts';
import { goToTab } from '../editing/windows/focus.ts';
import { cycleTabs, moveTab, previousTab, tabNumber } from '../editing/windows/tabs.ts';
import { isModified, shownName } from '../editor/buffer-file.ts';
import type { Editor } from '../editor/editor.ts';
import { message, put, putRaw, startMessage } from '../editor/messages.ts';
import { fail, failCommand } from '../errors/errors.ts';
import type { CommandRow, CommandTable, Invocation } from '../script/command-table.ts';

const NUMBERED = { range: 'tabs', zero: true, argument: 'optional' } as const;

/** The number that the argument or the range gives. `least` is 0 where it means the place after that tab page. */
function numberOf(
  vim: Editor,
  { argument, addresses, last, rangeText }: Invocation,
  fallback: number,
  least = 1,
): number {
  if (argument === '' && least === 0 && /-\s*\d*\s*$/.test(rangeText)) return last < 1 ? failCommand(16) : last - 1;
  if (argument === '') return addresses === 0 ? fallback : last < least ? failCommand(16) : last;
  if (argument === '$') return vim.tabs.length;
  if (argument === '#') return tabNumber(vim, previousTab(vim) ?? failCommand('475b', argument));
  const [, sign, digits] = /^([-+]?)(\d*)$/.exec(argument) ?? failCommand(475, argument);
  const steps = digits === '' ? 1 : +digits;
  const number = sign === '' ? steps : sign === '+' ? tabNumber(vim) + steps : tabNumber(vim) - steps - (1 - least);
  return number < least || number > vim.tabs.length || (sign !== '' && steps === 0)
    ? failCommand(475, argument)
    : number;
}

function goBack(vim: Editor, { argument, addresses, last }: Invocation): void {
  if (argument !== '' && !/^0*[1-9]\d*$/.test(argument)) failCommand(475, argument);
  if (argument === '' && addresses > 0 && last < 1) failCommand(16);
  cycleTabs(vim, argument !== '' ? -argument : addresses > 0 ? -last : -1);
}

function listTabs(vim: Editor): void {
  startMessage(vim);
  for (const tab of vim.tabs) {
    putRaw(vim, `\nTab page ${tabNumber(vim, tab)}`);
    for (const window of tab.windows) {
      putRaw(vim, `\n${window === vim.window ? '>' : ' '} ${isModified(window.buffer) ? '+' : ' '} `);
      put(vim, shownName(vim, window.buffer));
    }
  }
}

const backRow: CommandRow = { ...NUMBERED, range: 'relative-tabs', switchesWindow: true, run: goBack };
const firstRow: CommandRow = { switchesWindow: true, run: (vim) => goToTab(vim, vim.tabs[0]) };

export const tabPageCommands: CommandTable = {
  tabnext: {
    ...NUMBERED,
    switchesWindow: true,
    run: (vim, command) => goToTab(vim, vim.tabs[numberOf(vim, command, (tabNumber(vim) % vim.tabs.length) + 1) - 1]),
  },
  tabprevious: backRow,
  tabNext: backRow,
  tabfirst: firstRow,
  tabrewind: firstRow,
  tablast: { switchesWindow: true, run: (vim) => goToTab(vim, vim.tabs.at(-1)!) },
  tabmove: {
    ...NUMBERED,
    switchesWindow: true,
    run: (vim, command) => moveTab(vim, numberOf(vim, command, vim.tabs.length, 0)),
  },
  tabclose: {
    ...NUMBERED,
    bang: true,
    run(vim, command) {
      if (leavesCommandWindow(vim)) return;
      if (vim.tabs.length === 1) fail(784);
      closeTab(vim, vim.tabs[numberOf(vim, command, tabNumber(vim)) - 1], command.bang);
    },
  },
  tabonly: {
    ...NUMBERED,
    bang: true,
    run(vim, command) {
      if (leavesCommandWindow(vim)) return;
      if (vim.tabs.length === 1) return message(vim, 'Already only one tab page');
      goToTab(vim, vim.tabs[numberOf(vim, command, tabNumber(vim)) - 1]);
      for (const tab of vim.tabs.filter((each) => each !== vim.tab)) {
        if (vim.tabs.includes(tab)) closeTab(vim, tab, command.bang);
        if (vim.tabs.includes(tab)) return;
      }
    },
  },
  tabs: { run: listTabs },
};
