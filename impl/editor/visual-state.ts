import { position, type Position } from '../text/position.ts';

/** As `visualmode()` gives it. */
export type VisualKind = 'v' | 'V' | '\x16';

export interface VisualArea {
  kind: VisualKind;
  /** Where it was started, which may be after `end`. */
  start: Position;
  end: Position;
  wantedScreenCol: number;
}

/** How much a selection held, so that `.` and `1v` can select as much again. */
export interface SelectionSize {
  readonly kind: VisualKind;
  readonly lines: number;
  /** The width, but the last screen column for characters in several lines, and MAX_COL after `$`. */
  readonly cells: number;
}

/** The selection runs from `anchor` to the cursor. */
export class VisualState {
  active = false;
  /** Select mode. */
  select = false;
  kind: VisualKind = 'v';
  anchor: Position = position(1, 0);
  /** A mapping used in Select mode may select the area again when it ends (`:help Select-mode-mapping`). */
  reselects = false;
  /** Select mode comes back after so many commands, counting the CTRL-O that left it. */
  selectResumesIn = 0;
  /** Where text that is typed over in Select mode goes (`:help v_CTRL-R`). */
  selectRegister = '';
  /** That of the last selection that an operator took. */
  lastSize: SelectionSize | undefined = undefined;
  /** That of the last one that `.` can repeat, and the operator's count. */
  repeated: { readonly size: SelectionSize; readonly count: number } | undefined = undefined;
  /** The kind before an operator widened it, which `gv` gets. After `.` it waits for the next selection to be taken. */
  widenedFrom: VisualKind | undefined = undefined;
  /** `.` has started this selection, which gets its size when the operator arrives. */
  isRepeat = false;
}
