import { position, type Position } from '../text/position.ts';
import { scopeDict } from '../values/scope.ts';
import type { Dict } from '../values/value.ts';
import type { Buffer } from './buffer.ts';
import { windowOptionsFrom, type GlobalOptions, type WindowOptions } from './options/values.ts';

/** A position in any buffer. */
export interface Place {
  buffer: Buffer;
  position: Position;
}

export class Window {
  /** May be changed in place, so copy it to keep it. */
  cursor: Position = position(1, 0);
  /** The screen column that `j` and `k` aim for; MAX_COL after `$`. */
  wantedScreenCol = 0;
  /** The wanted column is to be taken from the cursor when it is next needed. */
  wantsCursorCol = true;
  /** The cursor keeps to one cell of a Tab for as long as it stays on it, even when Visual mode starts or ends. */
  tabCell: { readonly at: Position; readonly tick: number; readonly offset: number | undefined } | undefined =
    undefined;
  topLine = 1;
  leftScreenCol = 0;
  /** The cursor line, top line and b:changedtick at which the view was last found good. Line 0 has it checked again. */
  settledLine = 0;
  settledTop = 0;
  settledTick = 0;
  /** After `zb` the lines below the cursor count as out of view, until it, the view or the text moves. */
  forcedBottom: { readonly top: number; readonly line: number; readonly tick: number } | undefined = undefined;
  height = 23;
  width = 80;
  /** The `'` mark, and what it was before the running command. Line 0 is not set. */
  jumpMark: Position = position(1, 0);
  previousJumpMark: Position = position(0, 0);
  jumps: Place[] = [];
  jumpIndex = 0;
  /** Where `g;` and `g,` are in the buffer's change list. */
  changeIndex = 0;
  options: WindowOptions;
  readonly variables: Dict = scopeDict('w');
  readonly localStates: unknown[] = [];

  constructor(
    readonly id: number,
    public buffer: Buffer,
    globalOptions: GlobalOptions,
  ) {
    this.options = windowOptionsFrom(globalOptions);
  }
}

export class Tab {
  /** In order of window number. */
  windows: Window[];
  readonly variables: Dict = scopeDict('t');
  readonly localStates: unknown[] = [];

  constructor(public current: Window) {
    this.windows = [current];
  }
}
