// Runs an operator on a motion or a selection, and notes it for `.`.
import type { Columns } from '../../editing/block.ts';
import {
  isVirtual,
  keepTabCell,
  setWantedScreenCol,
  toFirstNonBlank,
  toStartOfLine,
  toWantedScreenCol,
} from '../../editor/cursor.ts';
import type { Editor } from '../../editor/editor.ts';
import { modeState } from '../../editor/mode-state.ts';
import { spanAt } from '../../editor/screen-columns.ts';
import { rememberSelection } from '../../editor/selection.ts';
import { byteAt } from '../../editor/stepping.ts';
import type { Bytes } from '../../text/bytes.ts';
import { comparePositions, copyPosition, MAX_COL } from '../../text/position.ts';
import { beep } from '../key-stream.ts';
import type { KeyCommand, Keyed, Motion, OperatorRow, Region } from '../key-table.ts';
import { moveLines } from '../motions/results.ts';
import { startRedo } from '../redo.ts';
import { traitsOf } from './operator-traits.ts';
import { regionOfArea, regionOfMotion, type Request } from './region.ts';
import { areaOfSize, noteColumns, selectedArea, sizeOf, type SelectedArea } from './selected-area.ts';

const BLOCK = '\x16';

export function isKeyed<T>(result: T | Keyed<T>): result is Keyed<T> {
  return typeof result === 'object' && result !== null && 'next' in result;
}

/** The motion of a doubled operator, and of `_`. */
export function currentLines(vim: Editor, command: KeyCommand): Motion | false {
  if (!moveLines(vim, command.count1 - 1, command)) return false;
  const { yanks, obeysStartOfLine, takesLines } = traitsOf(command.operator ?? '');
  const { forcedKind } = modeState(vim);
  if (obeysStartOfLine && (takesLines || forcedKind === '' || forcedKind === 'V')) toStartOfLine(vim);
  else if (!yanks) toFirstNonBlank(vim);
  return { kind: 'lines' };
}

/** A cursor that was on a Tab in the block's first corner counts as on the right edge, if characters start on both edges. */
function keepRightEdge(vim: Editor, { start, end, cursorBefore }: Region, { left, right }: Columns): void {
  const { lines } = vim.buffer;
  if (comparePositions(start, cursorBefore) !== 0 || byteAt(lines, start) !== '\t') return;
  if (spanAt(vim, start).start < left || spanAt(vim, end).start < right) vim.window.tabCell = undefined;
  else if (byteAt(lines, end) !== '\t') keepTabCell(vim, right - left);
}

/** One use of an operator, from its keys on. Its methods give the work that is left if the operator reads keys. */
export class Operation implements Request {
  readonly traits;
  readonly from;
  forced: Request['forced'] = undefined;
  private readonly wantedScreenCol: number;

  constructor(
    private readonly vim: Editor,
    readonly keys: Bytes,
    private readonly row: OperatorRow,
    public numberedRegister = false,
  ) {
    this.traits = traitsOf(keys);
    this.from = copyPosition(vim.window.cursor);
    this.wantedScreenCol = vim.window.wantedScreenCol;
  }

  /** `given` is the motion's command, which has moved the cursor and may have selected something. */
  onMotion(motion: Motion, given: KeyCommand): Keyed<void> | undefined {
    const { vim, keys, forced } = this;
    const selects = vim.visual.active;
    const command = this.commandWith(given, selects ? given.count : 0, '');
    if (motion.numberedRegister) this.numberedRegister = true;
    const region = selects || forced === BLOCK ? this.selectionOf(motion) : regionOfMotion(vim, this, motion);
    // A text object that selects is repeated by its size. A search or a command line is run again.
    if (selects && !forced && motion.redoKeys === undefined && given.keys !== 'gn' && given.keys !== 'gN')
      this.repeatOnSelection(command, false);
    else if (this.isRepeatable()) {
      // The name after `g'` and its twin is not kept, so `.` waits for one.
      const char = given.keys[0] === 'g' ? '' : given.char;
      startRedo(vim, given, keys + (forced ?? '') + given.keys + char + (motion.redoKeys ?? ''));
    }
    return this.run(region, command);
  }

  onSelection(given: KeyCommand): Keyed<void> | undefined {
    const { vim, row } = this;
    const { visual } = vim;
    const { kind, isRepeat } = visual;
    const command = this.commandWith(given, isRepeat ? (visual.repeated?.count ?? 0) : given.count, given.char);
    if (row.widens) visual.widenedFrom = kind;
    if (row.widens === 'always' || (row.widens && kind !== BLOCK)) visual.kind = 'V';
    else if (row.widens === 'block-to-line-end') setWantedScreenCol(vim, MAX_COL);
    const region = this.takeSelection(true, 'inclusive');
    this.repeatOnSelection(isRepeat ? { ...command, count: given.count } : command, isRepeat);
    // `.` does not use the register of Select mode.
    return this.run(
      region,
      visual.select ? { ...command, register: visual.selectRegister || command.register } : command,
    );
  }

  private commandWith({ register }: KeyCommand, count: number, char: Bytes): KeyCommand {
    return { keys: this.keys, count, count1: count || 1, register, char, operator: undefined };
  }

  private selectionOf(motion: Motion): Region {
    const { visual } = this.vim;
    const selects = visual.active;
    if (!selects) visual.anchor = copyPosition(motion.start ?? this.from);
    if (this.forced === BLOCK) Object.assign(visual, { active: true, kind: BLOCK, select: false, reselects: false });
    return this.takeSelection(selects, motion.kind);
  }

  /** Ends Visual mode. */
  private takeSelection(wasSelected: boolean, motion: Motion['kind']): Region {
    const { vim } = this;
    const { visual } = vim;
    const { options } = vim.window;
    const { linebreak } = options;
    // The filler of 'linebreak' is no part of what is selected.
    options.linebreak = false;
    const area = visual.isRepeat && visual.repeated ? areaOfSize(vim, visual.repeated.size) : this.noteSelection();
    options.linebreak = linebreak;
    modeState(vim).virtualOperator = isVirtual(vim);
    visual.kind = area.kind;
    visual.active = visual.isRepeat = false;
    return regionOfArea(vim, this, area, wasSelected ? area.kind : undefined, motion);
  }

  /** Keeps it for `gv` and `1v`. */
  private noteSelection(): SelectedArea {
    const { vim } = this;
    rememberSelection(vim);
    vim.buffer.marks.lastVisual!.kind = vim.visual.widenedFrom ?? vim.visual.kind;
    vim.visual.widenedFrom = undefined;
    const area = selectedArea(vim, vim.visual.select && this.keys !== 'd');
    vim.visual.lastSize = sizeOf(vim, area);
    noteColumns(vim, area, vim.visual.lastSize);
    return area;
  }

  private isRepeatable(): boolean {
    return this.traits.yanks ? this.vim.options.cpoptions.includes('y') : !this.row.readsOnly;
  }

  private repeatOnSelection({ keys, register, count, char }: KeyCommand, wasRepeat: boolean): void {
    const { vim } = this;
    if (!this.isRepeatable()) return;
    startRedo(vim, { register, count: keys === 'g@' ? count : 0 }, keys + char, true);
    if (!wasRepeat) vim.visual.repeated = { size: vim.visual.lastSize!, count };
  }

  private run(region: Region, command: KeyCommand): Keyed<void> | undefined {
    const { vim } = this;
    const state = modeState(vim);
    const lineCount = vim.buffer.lines.count;
    vim.window.cursor = copyPosition(region.start);
    vim.window.wantsCursorCol = true;
    if (region.block) keepRightEdge(vim, region, region.block);
    state.virtualOperator ??= isVirtual(vim);
    vim.mode = 'normal';
    state.operator = this.keys;
    state.wasInclusive = region.inclusive;
    state.lastKind = region.kind === 'lines' ? 'lines' : region.inclusive ? 'inclusive' : 'exclusive';
    if (this.traits.usesUpSelection) vim.visual.reselects = false;
    const result = this.row.run(vim, region, command);
    if (isKeyed(result)) return this.endAfter(result, region, lineCount);
    this.end(result, region, lineCount);
  }

  private *endAfter(keyed: Keyed<false | void>, region: Region, lineCount: number): Keyed<void> {
    this.end(yield* keyed, region, lineCount);
  }

  private end(result: false | void, { kind, start, end, endAdjusted }: Region, lineCount: number): void {
    const { vim } = this;
    const state = modeState(vim);
    state.virtualOperator = state.operator = undefined;
    if (result === false) beep(vim);
    if (vim.options.startofline || !this.traits.obeysStartOfLine || endAdjusted) return;
    // A delete of characters may turn out to take whole lines (`:help d-special`).
    if (kind !== 'lines' && lineCount - vim.buffer.lines.count <= end.line - start.line) return;
    vim.window.wantedScreenCol = this.wantedScreenCol;
    toWantedScreenCol(vim);
  }
}

/** For a command of Visual mode that begins by running an operator, as `p` does. */
export function* operateOnSelection(vim: Editor, row: OperatorRow, command: KeyCommand): Keyed<void> {
  const rest = new Operation(vim, row.actsAs ?? command.keys, row).onSelection(command);
  if (rest) yield* rest;
}
