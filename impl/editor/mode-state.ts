import type { Bytes } from '../text/bytes.ts';
import { defineState } from './feature-state.ts';

/** What one mode leaves pending for another. */
export class ModeState {
  /** The mode that CTRL-O left and that follows the Normal-mode command: Insert, Replace or Virtual Replace.
   * A small letter is one that is due for another reason, such as `:startinsert`. */
  resumeInsert: '' | 'I' | 'R' | 'V' | 'i' | 'r' | 'v' = '';
  /** Whether 'virtualedit' applied when the running operator got its text; `undefined` outside one. */
  virtualOperator: boolean | undefined = undefined;
  /** The keys of the operator that waits for its motion or is running. */
  operator: Bytes | undefined = undefined;
  /** `v`, `V` or CTRL-V typed after that operator. */
  forcedKind: Bytes = '';
  /** A motion with no kind of its own, such as `zj`, takes that of the motion or operator before it. */
  lastKind: 'exclusive' | 'inclusive' | 'lines' = 'exclusive';
  /** Likewise, a linewise motion includes its last character if the last motion over characters did. */
  wasInclusive = false;
  /** The first screen column of the last block, or selection within a line, that an operator took. */
  selectionLeft = 0;
  /** The last selection ended in that column, so that Visual `A` types before its last character. */
  selectionIsFlat = true;
  /** After `zy` on a selection, a deleted block loses its trailing white space too, until the next yank. */
  trimsBlocks = false;
  /** From a shift of a block that a line does not reach until the next command, `mode()` says Insert mode. */
  seemsToInsert = false;
  /** A backtick that failed after an operator sends the delete of the next command to register 1. */
  failedMarkMotion = false;
  /** The mode that ModeChanged told of last. */
  announced: Bytes = 'n';
  /** Above 0 while `:bufdo` or one of its kin runs, which adds no jumps. */
  inListCommand = 0;
}

export const modeState = defineState(() => new ModeState());
