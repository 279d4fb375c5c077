import { fireEvent, hasHandlers } from '../editor/autocommands.ts';
import type { Editor } from '../editor/editor.ts';
import { modeState } from '../editor/mode-state.ts';
import type { Bytes } from '../text/bytes.ts';
import { keyStream } from './key-queue.ts';

const SELECT_NAMES = { v: 's', V: 'S', '\x16': '\x13' };
const INSERT_NAMES = { insert: 'i', replace: 'R', 'virtual-replace': 'Rv' };

/** As `mode(1)` gives it. */
export function modeName(vim: Editor): Bytes {
  const { visual, mode, exMode } = vim;
  const { resumeInsert, forcedKind, seemsToInsert } = modeState(vim);
  if (visual.active)
    return visual.select ? SELECT_NAMES[visual.kind] : visual.kind + (visual.selectResumesIn > 0 ? 's' : '');
  if (mode === 'insert' || mode === 'replace' || mode === 'virtual-replace')
    return INSERT_NAMES[mode] + keyStream(vim).completionMode;
  if (seemsToInsert) return 'i';
  if (exMode) return exMode === 'ex' ? 'ce' : 'cv';
  if (mode === 'cmdline') return 'c';
  return mode === 'operator-pending' ? `no${forcedKind}` : /[IRV]/.test(resumeInsert) ? `ni${resumeInsert}` : 'n';
}

/** Call wherever the mode may have changed. */
export function noteModeChange(vim: Editor): void {
  if (!hasHandlers(vim, 'ModeChanged')) return;
  const state = modeState(vim);
  const [old_mode, new_mode] = [state.announced, modeName(vim)];
  if (old_mode === new_mode) return;
  state.announced = new_mode;
  fireEvent(vim, 'ModeChanged', { pattern: `${old_mode}:${new_mode}`, data: { new_mode, old_mode } });
}
