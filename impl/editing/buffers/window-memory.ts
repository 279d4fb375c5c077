// What a buffer remembers of the windows that have shown it: the cursor, the window options and the folds.
import type { Buffer } from '../../editor/buffer.ts';
import type { Editor } from '../../editor/editor.ts';
import { defineLocalState } from '../../editor/feature-state.ts';
import { copyFolds, installFolds, type SavedFolds } from '../../editor/folds.ts';
import { localOrigins, type Origin, windowGlobals } from '../../editor/options/store.ts';
import type { WindowOptions } from '../../editor/options/values.ts';
import type { Window } from '../../editor/window.ts';
import { windowState, windowWithId } from '../../editor/windows/state.ts';
import type { Bytes } from '../../text/bytes.ts';
import { position, type Position } from '../../text/position.ts';

export interface WindowSettings {
  readonly local: WindowOptions;
  readonly global: WindowOptions;
  readonly origins: ReadonlyMap<Bytes, Origin>;
  readonly folds: SavedFolds | undefined;
}

interface Visit {
  readonly window: Window | undefined;
  position: Position;
  settings?: WindowSettings;
  changeIndex?: number;
}

/** The latest first. Of the windows that were closed only the last is kept. */
export const visitsOf = defineLocalState(() => ({ visits: [] as Visit[] }));

export function settingsOf(window: Window): WindowSettings {
  return {
    local: { ...window.options },
    global: windowGlobals(window).values,
    origins: new Map(localOrigins(window)),
    folds: copyFolds(window),
  };
}

/** Some options belong to the window whatever it shows, and are never handed on. */
export function installSettings(window: Window, { local, global, origins, folds }: WindowSettings): void {
  const { previewwindow, winfixheight, winfixwidth, scroll } = window.options;
  Object.assign(window.options, local, { previewwindow, winfixheight, winfixwidth, scroll });
  windowGlobals(window).values = global;
  localOrigins(window).clear();
  for (const [name, origin] of origins) localOrigins(window).set(name, origin);
  installFolds(window, folds);
}

/** Line 0 leaves a position that is known already as it is. */
export function rememberPosition(buffer: Buffer, window: Window | undefined, line: number, col = 0): Visit {
  const memory = visitsOf(buffer);
  const visit = memory.visits.find((each) => each.window === window) ?? { window, position: position(1, col) };
  if (line !== 0) visit.position = position(line, col);
  const isClosed = (each: Visit): boolean => each.window !== undefined && windowState(each.window).closed;
  const latestClosed = memory.visits.find(isClosed);
  memory.visits = [
    visit,
    ...memory.visits.filter((each) => each !== visit && (each === latestClosed || !isClosed(each))),
  ];
  return visit;
}

/** Call when a window is about to leave its buffer. */
export function rememberWindow(window: Window, line = window.cursor.line): void {
  const visit = rememberPosition(window.buffer, window, line, window.cursor.col);
  visit.settings = settingsOf(window);
  visit.changeIndex = window.changeIndex;
}

export function lastPosition(vim: Editor, buffer: Buffer): Position {
  const { visits } = visitsOf(buffer);
  return (visits.find((visit) => visit.window === vim.window) ?? visits[0])?.position ?? position(1, 0);
}

/** What is remembered of another window that shows the buffer counts for more than what is of the current one. */
export function adoptPosition(vim: Editor, buffer: Buffer): void {
  const showsIt = ({ window }: Visit): boolean =>
    window !== vim.window && window?.buffer === buffer && !windowState(window).closed;
  // The first window has been at the top of the first buffer from the start.
  const isInFirst = buffer.number === 1 && showsIt({ window: windowWithId(vim, 1000), position: position(1, 0) });
  const place = visitsOf(buffer).visits.find(showsIt)?.position ?? (isInFirst ? position(1, 0) : undefined);
  if (place) rememberPosition(buffer, vim.window, Math.max(place.line, 1), place.col);
}

/** Gives the current window the settings that go with the buffer that it now shows. */
export function recallSettings(vim: Editor): void {
  const { window, buffer } = vim;
  const showsIt = (visit: Visit): boolean =>
    visit.window !== window &&
    visit.window?.buffer === buffer &&
    vim.tabs.some((tab) => tab.windows.includes(visit.window!));
  const visits = visitsOf(buffer).visits.filter((visit) => visit.settings || visit.window?.buffer === buffer);
  const visit =
    visits.find((each) => each.window === window && each.settings) ??
    visits.find((each) => each.settings || showsIt(each));
  const { values } = windowGlobals(window);
  const fresh = { local: values, global: values, origins: new Map(), folds: undefined };
  installSettings(window, visit && showsIt(visit) ? settingsOf(visit.window!) : (visit?.settings ?? fresh));
  if (visit) window.changeIndex = visit.changeIndex ?? 0;
  if (vim.options.foldlevelstart >= 0) window.options.foldlevel = vim.options.foldlevelstart;
}
