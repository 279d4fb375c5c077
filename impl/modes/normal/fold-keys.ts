// `:help fold-commands`
import { checkFoldsAreManual, createFold, deleteFolds, setFoldsIn } from '../../editing/fold-changes.ts';
import type { Editor } from '../../editor/editor.ts';
import { deepestLevel, foldingOf, indexFrom } from '../../editor/folding/tree.ts';
import {
  applyFoldLevel,
  closedFoldAt,
  foldPathAt,
  foldsOf,
  installFolds,
  openFoldsAtCursor,
  setFoldAt,
} from '../../editor/folds.ts';
import { setJumpMark } from '../../editor/marks.ts';
import { fail } from '../../errors/errors.ts';
import type { KeyCommand, Keyed, KeyRow, KeyTable, OperatorRow } from '../key-table.ts';
import { EXCLUSIVE } from '../motions/results.ts';
import { currentLines, operateOnSelection } from './operator.ts';

type Action = (vim: Editor, command: KeyCommand) => false | void;

function enableFolds({ window }: Editor, enabled = true): void {
  window.options.foldenable = enabled;
  window.settledLine = 0;
}

function setAtCursor(vim: Editor, opens: boolean, allLevels: boolean, count: number): void {
  if (!opens) enableFolds(vim);
  for (let changed: boolean | undefined = true; changed && count-- > 0;)
    changed = setFoldAt(vim, vim.window.cursor.line, opens, allLevels) ?? fail(490);
}

const isFolded = (vim: Editor): boolean => closedFoldAt(vim, vim.window.cursor.line) !== undefined;

function setLevel(vim: Editor, level: number, always = false): void {
  const { options } = vim.window;
  if (level === options.foldlevel && !always) return;
  options.foldlevel = level;
  applyFoldLevel(vim);
}

function foldMore(vim: Editor, levels: number): void {
  enableFolds(vim);
  setLevel(vim, Math.max(0, vim.window.options.foldlevel - levels), true);
}

function recompute(vim: Editor): void {
  enableFolds(vim);
  foldingOf(vim.window).tick = -1;
  applyFoldLevel(vim);
}

function eliminate(vim: Editor): void {
  const method = vim.window.options.foldmethod;
  if (method === 'manual') installFolds(vim.window, undefined);
  else if (method === 'marker') deleteFolds(vim, 1, vim.buffer.lines.count, true);
  else fail(352);
}

function beginCreating(vim: Editor): void {
  checkFoldsAreManual(vim, 'create');
  enableFolds(vim);
}

function deleteAtCursor(vim: Editor, allLevels: boolean): void {
  const { line } = vim.window.cursor;
  checkFoldsAreManual(vim, 'delete');
  deleteFolds(vim, line, line, allLevels);
}

/** The start of the next fold, or the end of the one before, at any level that is in view. */
function neighbourFold(vim: Editor, line: number, direction: 1 | -1): number {
  const { open, closed } = foldPathAt(vim, line);
  const levels = [foldsOf(vim), ...open.map((fold) => fold.nested)];
  return levels.reduce((found, folds, level) => {
    const index = indexFrom(folds, line);
    return (
      (direction > 0
        ? folds[index + Number(level < open.length || closed !== undefined)]?.first
        : folds[index - 1]?.last) ?? found
    );
  }, line);
}

/** The edge of the innermost open fold whose edge the line is not on. */
function foldEdge(vim: Editor, line: number, direction: 1 | -1): number {
  const edges = foldPathAt(vim, line).open.map((fold) => (direction > 0 ? fold.last : fold.first));
  return edges.filter((edge) => edge !== line).pop() ?? line;
}

function foldMotion(tag: string, find: typeof foldEdge, direction: 1 | -1): KeyRow {
  return {
    tag,
    run(vim, { count1 }) {
      const { cursor } = vim.window;
      let { line } = cursor;
      for (let next; count1-- > 0 && (next = find(vim, line, direction)) !== line;) line = next;
      if (line === cursor.line) return false;
      setJumpMark(vim);
      [cursor.line, cursor.col] = [line, 0];
      return find === foldEdge ? EXCLUSIVE : undefined;
    },
  };
}

function overLines(tag: string, act: (vim: Editor, first: number, last: number) => void): OperatorRow {
  return { tag, readsOnly: true, run: (vim, { start, end }) => act(vim, start.line, end.line) };
}

function setOverLines(tag: string, opens: boolean, allLevels: boolean): OperatorRow {
  return overLines(tag, (vim, first, last) => {
    if (!opens) enableFolds(vim);
    setFoldsIn(vim, first, last, opens, allLevels);
  });
}

const creating: OperatorRow = { ...overLines('zf', createFold), begin: beginCreating };

function* foldSelectionAndLines(vim: Editor, command: KeyCommand): Keyed<false | void> {
  beginCreating(vim);
  if (!currentLines(vim, { ...command, operator: 'zf' })) return false;
  yield* operateOnSelection(vim, creating, { ...command, keys: 'zf' });
}

function deleting(tag: string, allLevels: boolean): OperatorRow {
  const row = overLines(tag, (vim, first, last) => deleteFolds(vim, first, last, allLevels));
  return { ...row, begin: (vim) => checkFoldsAreManual(vim, 'delete') };
}

const ACTIONS: Readonly<Record<string, Action>> = {
  zd: (vim) => deleteAtCursor(vim, false),
  zD: (vim) => deleteAtCursor(vim, true),
  zE: eliminate,
  zo: (vim, { count1 }) => setAtCursor(vim, true, false, count1),
  zO: (vim) => setAtCursor(vim, true, true, 1),
  zc: (vim, { count1 }) => setAtCursor(vim, false, false, count1),
  zC: (vim) => setAtCursor(vim, false, true, 1),
  za: (vim, { count1 }) => setAtCursor(vim, isFolded(vim), false, count1),
  zA: (vim) => setAtCursor(vim, isFolded(vim), true, 1),
  zv: openFoldsAtCursor,
  zx: (vim) => (recompute(vim), openFoldsAtCursor(vim)),
  zX: recompute,
  zm: (vim, { count1 }) => foldMore(vim, count1),
  zM: (vim) => foldMore(vim, Infinity),
  zr: (vim, { count1 }) => setLevel(vim, Math.min(vim.window.options.foldlevel + count1, deepestLevel(foldsOf(vim)))),
  zR: (vim) => setLevel(vim, deepestLevel(foldsOf(vim)), true),
  zn: (vim) => enableFolds(vim, false),
  zN: (vim) => enableFolds(vim),
  zi: (vim) => enableFolds(vim, !vim.window.options.foldenable),
};

export const foldKeys: KeyTable = {
  normal: {
    ...Object.fromEntries(Object.entries(ACTIONS).map(([tag, run]) => [tag, { tag, run }])),
    zF: { tag: 'zF', alias: 'zfzf' },
  },
  motions: {
    zj: foldMotion('zj', neighbourFold, 1),
    zk: foldMotion('zk', neighbourFold, -1),
    '[z': foldMotion('[z', foldEdge, -1),
    ']z': foldMotion(']z', foldEdge, 1),
  },
  visual: { zF: { tag: 'zF', run: foldSelectionAndLines } },
  operators: { zf: creating },
  visualOperators: {
    zd: deleting('zd', false),
    zD: deleting('zD', true),
    zo: setOverLines('zo', true, false),
    zO: setOverLines('zO', true, true),
    zc: setOverLines('zc', false, false),
    zC: setOverLines('zC', false, true),
  },
};
