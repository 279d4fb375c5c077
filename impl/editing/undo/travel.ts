// Moves about in the undo tree: along a branch with `u` and CTRL-R, and across branches by number, time or write.
import { editorSeconds } from '../../editor/clock.ts';
import { clampCursorCol } from '../../editor/cursor/resting.ts';
import { checkModifiable, finishEdit, saveForUndo, warnIfReadOnly, writeLine } from '../../editor/edit.ts';
import type { Editor } from '../../editor/editor.ts';
import { openFoldsFor } from '../../editor/folds.ts';
import { keepMessage, message } from '../../editor/messages.ts';
import {
  endUndoStep,
  type Step,
  stepsUnder,
  undoLevels,
  undoState,
  type UndoTree,
  undoTreeOf,
} from '../../editor/undo.ts';
import { fail } from '../../errors/errors.ts';
import { formatTime } from '../../functions/time/formatting.ts';
import { localZone } from '../../functions/time/zones.ts';
import { keyStream } from '../../modes/key-queue.ts';
import { beep } from '../../modes/key-stream.ts';
import { countOf, mayReport } from '../line-report.ts';
import { applyStep, type Tally } from './apply.ts';

export type UndoUnit = 'changes' | 'seconds' | 'writes';

const RECENT_SECONDS = 100;
const HALF_DAY_SECONDS = 12 * 60 * 60;

export function describeAge(vim: Editor, time: number): string {
  const age = editorSeconds(vim) - time;
  if (age < RECENT_SECONDS) return `${countOf(age, 'second')} ago`;
  return formatTime(age < HALF_DAY_SECONDS ? '%H:%M:%S' : '%Y/%m/%d %H:%M:%S', time, localZone(vim));
}

function describeTally({ removed, added }: Tally, isEmpty: boolean): string {
  const put = added - (isEmpty ? 1 : 0);
  const grown = put - removed;
  if (grown === 0) return `${Math.abs(put)} change${put === 1 ? '' : 's'}`;
  if (grown > 0) return `${grown} more line${grown === 1 ? '' : 's'}`;
  return grown === -1 ? '1 line less' : `${-grown} fewer lines`;
}

/** Names the step that was undone, or with `namesCurrent` the one that the text is now after. */
function reportTravel(vim: Editor, tally: Tally, wentBack: boolean, namesCurrent: boolean): void {
  if (keyStream(vim).wasTyped) openFoldsFor(vim, 'undo');
  if (vim.inGlobal > 0 || !mayReport(vim)) return;
  const { current, root, newest } = undoTreeOf(vim.buffer);
  const undone = current.children[0] as Step | undefined;
  const isAfter = !wentBack || (undone !== undefined && namesCurrent && current !== root);
  const step = !undone ? newest : !isAfter ? undone : current === root ? undefined : current;
  const place = `${isAfter ? 'after' : 'before'} #${step?.number ?? 0}  ${step ? describeAge(vim, step.time) : ''}`;
  message(vim, `${describeTally(tally, vim.buffer.isEmpty)}; ${place}`);
  keepMessage(vim);
}

function nextAlongBranch(vim: Editor, tree: UndoTree, back: boolean): Step | undefined {
  if (back) return tree.current === tree.root ? undefined : tree.current;
  return undoLevels(vim, vim.buffer) > 0 ? tree.current.children[0] : undefined;
}

function walkBranch(vim: Editor, count: number, back: boolean): void {
  const { buffer } = vim;
  const tree = undoTreeOf(buffer);
  const tally = { removed: buffer.isEmpty ? -1 : 0, added: 0 };
  checkModifiable(vim);
  for (let done = 0; done < count; done++) {
    warnIfReadOnly(vim, buffer);
    // With 'undolevels' at 0, an undo undoes the undo.
    const toggled = back && undoLevels(vim, buffer) <= 0 ? tree.current.children[0] : undefined;
    const step = toggled ?? nextAlongBranch(vim, tree, back);
    if (!step) {
      beep(vim);
      if (done === 0) return message(vim, `Already at ${back ? 'oldest' : 'newest'} change`);
      break;
    }
    applyStep(vim, step, back, tally);
  }
  reportTravel(vim, tally, back, false);
}

export function undo(vim: Editor, count: number): void {
  const state = undoState(vim);
  const wasOpen = undoTreeOf(vim.buffer).isOpen;
  endUndoStep(vim, true);
  state.wentBack = !vim.options.cpoptions.includes('u') || !state.wentBack;
  walkBranch(vim, wasOpen ? 1 : count, state.wentBack);
}

export function redo(vim: Editor, count: number): void {
  const state = undoState(vim);
  state.wentBack &&= vim.options.cpoptions.includes('u');
  walkBranch(vim, count, state.wentBack);
}

/** Goes to the text as it is after `target`, or with `before` as it was before. */
function travelTo(vim: Editor, target: Step, before: boolean, namesCurrent: boolean): void {
  const { buffer } = vim;
  const tree = undoTreeOf(buffer);
  const tally = { removed: buffer.isEmpty ? -1 : 0, added: 0 };
  const path = new Set<Step>();
  for (let step = before ? target.parent : target; step; step = step.parent) path.add(step);
  warnIfReadOnly(vim, buffer);
  while (!path.has(tree.current)) applyStep(vim, tree.current, true, tally);
  const steps = [...path];
  const down = steps.slice(0, steps.indexOf(tree.current)).reverse();
  for (const step of down) applyStep(vim, step, false, tally);
  if (before) {
    const siblings = tree.current.children;
    siblings.unshift(...siblings.splice(siblings.indexOf(target), 1));
    tree.currentNumber = target.number - 1;
  }
  reportTravel(vim, tally, down.length === 0, namesCurrent);
}

/** `:undo {N}` */
export function undoToNumber(vim: Editor, number: number): void {
  endUndoStep(vim, true);
  const { root } = undoTreeOf(vim.buffer);
  travelTo(
    vim,
    number === 0 ? root : (stepsUnder(root).find((step) => step.number === number) ?? fail(830, number)),
    false,
    true,
  );
}

const MEASURES: Record<UndoUnit, (step: Step) => number> = {
  changes: (step) => step.number,
  seconds: (step) => step.time,
  writes: (step) => step.writeNumber,
};

/** The unit and value that `amount` leads to. Before the first write and after the last, changes are counted. */
function aimOf(tree: UndoTree, amount: number, unit: UndoUnit): [UndoUnit, number] {
  if (unit !== 'writes')
    return [unit, Math.max(0, (unit === 'seconds' ? tree.currentTime : tree.currentNumber) + amount)];
  const isAtWrite = tree.current !== tree.root && tree.current.writeNumber !== 0;
  const write = tree.currentWrite + amount + (amount < 0 && !isAtWrite ? 1 : 0);
  if (amount < 0 && write <= 0) return ['changes', 0];
  return amount >= 0 && write > tree.lastWrite ? ['changes', tree.lastNumber + 1] : [unit, write];
}

/** `g-`, `g+`, `:earlier` and `:later`. A negative amount goes back. */
export function travelInTime(vim: Editor, amount: number, given: UndoUnit): void {
  endUndoStep(vim, true);
  const tree = undoTreeOf(vim.buffer);
  const [unit, aim] = aimOf(tree, amount, given);
  if (aim === 0) return travelTo(vim, tree.root, false, false);
  const measure = MEASURES[unit];
  const back = amount < 0;
  const steps = stepsUnder(tree.root).filter((step) => measure(step) !== 0);
  const exact = unit === 'seconds' ? undefined : steps.find((step) => measure(step) === aim);
  const distance = (step: Step): number => Math.abs(measure(step) - aim);
  const [nearest] = steps
    .filter((step) => (back ? step.number <= tree.currentNumber : step.number > tree.currentNumber))
    .sort((a, b) => distance(a) - distance(b) || (back ? a.number - b.number : b.number - a.number));
  if (exact ?? nearest) travelTo(vim, exact ?? nearest, !exact && back, false);
  else message(vim, `Already at ${back ? 'oldest' : 'newest'} change`);
}

/** `U`, which is a change of its own and so undoes itself. */
export function undoLine(vim: Editor): false | void {
  const { buffer, window } = vim;
  const kept = undoTreeOf(buffer).line;
  if (!kept || kept.line > buffer.lines.count) return false;
  const { line, col, text } = kept;
  saveForUndo(vim, line, 1);
  kept.text = buffer.lines.get(line);
  writeLine(vim, line, text);
  finishEdit(vim, line, 0);
  if (window.cursor.line === line) kept.col = window.cursor.col;
  Object.assign(window.cursor, { line, col });
  clampCursorCol(vim);
}
