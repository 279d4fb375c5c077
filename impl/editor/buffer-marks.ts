import type { Bytes } from '../text/bytes.ts';
import { position, type Position } from '../text/position.ts';
import type { VisualArea } from './visual-state.ts';

/** The marks of one buffer. A position on line 0 is not set. */
export class BufferMarks {
  /** `a` to `z`. */
  readonly named = new Map<Bytes, Position>();
  /** `[` and `]`. */
  changeStart = position(0, 0);
  changeEnd = position(0, 0);
  /** `.` */
  lastChange = position(0, 0);
  /** `^` */
  lastInsert = position(0, 0);
  /** `"` */
  lastExit = position(1, 0);
  /** `<` and `>`, and what `gv` selects. */
  lastVisual: VisualArea | undefined = undefined;
  /** What `visualmode()` gives. */
  lastVisualKind: Bytes = '';
  /** Where the cursor is to return to after formatting. It moves with its text. */
  tracked: Position | undefined = undefined;
  changeList: Position[] = [];
  /** The next change may add to the change list. Set it when an undo step begins. */
  startsNewChange = true;
}
