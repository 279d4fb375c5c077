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

/** The selection runs from `anchor` to the cursor. */
export class VisualState {
  active = false;
  /** Select mode. */
  select = false;
  kind: VisualKind = 'v';
  anchor: Position = position(1, 0);
}
