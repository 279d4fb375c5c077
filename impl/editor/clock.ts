import type { Editor } from './editor.ts';
import { defineState } from './feature-state.ts';

/** What `test_settime()` has set; 0 for the real time. */
export const pretendedTime = defineState(() => ({ seconds: 0 }));

/** The time that undo steps are stamped with. */
export function editorSeconds(vim: Editor): number {
  return pretendedTime(vim).seconds || Math.floor(vim.host.clock.now() / 1000);
}
