import { copyPosition } from '../text/position.ts';
import { isVirtual, leaveLineEnd } from './cursor.ts';
import type { Editor } from './editor.ts';

/** Makes the selection the one that `gv` and the marks `<` and `>` refer to. */
export function rememberSelection(vim: Editor): void {
  const { visual, window } = vim;
  const { marks } = window.buffer;
  marks.lastVisualKind = visual.kind;
  marks.lastVisual = {
    kind: visual.kind,
    start: copyPosition(visual.anchor),
    end: copyPosition(window.cursor),
    wantedScreenCol: window.wantedScreenCol,
  };
}

/** Ends Visual or Select mode, if it is on. */
export function endVisual(vim: Editor): void {
  if (!vim.visual.active) return;
  rememberSelection(vim);
  vim.visual.active = false;
  if (!isVirtual(vim)) vim.window.cursor.extra = 0;
  leaveLineEnd(vim);
}
