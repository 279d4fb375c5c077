import { isBanned } from '../../editor/bans.ts';
import type { Editor } from '../../editor/editor.ts';
import { Tab } from '../../editor/window.ts';
import { tabState, workspace } from '../../editor/windows/state.ts';
import { fail, FAILED } from '../../errors/errors.ts';
import { arrive, depart, focus, goToTab, moveTo } from './focus.ts';
import { copyWindow } from './split.ts';

export const tabNumber = (vim: Editor, tab = vim.tab): number => vim.tabs.indexOf(tab) + 1;

/** Opens a tab page with one window on the current buffer, after the tab page with the given number. */
export function openTab(vim: Editor, after = tabNumber(vim)): void {
  if (vim.inCommandWindow) fail(11);
  if (isBanned(vim, 'change layout')) fail(1312);
  if (isBanned(vim, 'open window')) fail(1159);
  vim.budget.checkItems(vim.tabs.length * 4096);
  const [origin, move] = [vim.tab, moveTo(vim, undefined)];
  if (!depart(vim, move, () => vim.tab === origin)) throw FAILED;
  const tab = new Tab(copyWindow(vim));
  Object.assign(tabState(tab), { directory: tabState(vim.tab).directory, commandHeight: vim.options.cmdheight });
  vim.tabs.splice(after, 0, tab);
  focus(vim, tab.current);
  arrive(vim, move);
}

/** Goes so many tab pages on or back, round the ends. */
export function cycleTabs(vim: Editor, steps: number): void {
  const { length } = vim.tabs;
  goToTab(vim, vim.tabs[(((tabNumber(vim) - 1 + steps) % length) + length) % length]);
}

export function previousTab(vim: Editor): Tab | undefined {
  return vim.tabs.find((tab) => tab === workspace(vim).previousTab);
}

/** Puts the current tab page after the one with the given number. */
export function moveTab(vim: Editor, after: number): void {
  const at = tabNumber(vim) - 1;
  vim.tabs.splice(at, 1);
  vim.tabs.splice(after > at ? after - 1 : after, 0, vim.tab);
}
