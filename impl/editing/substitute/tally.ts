// The count of substitutions, which `:global` adds up over all its commands.
import type { Editor } from '../../editor/editor.ts';
import { defineState } from '../../editor/feature-state.ts';
import { keepMessage, message } from '../../editor/messages.ts';
import { keyStream } from '../../modes/key-stream.ts';
import { countOf, mayReport } from '../line-report.ts';

export const substitutionTally = defineState(() => ({
  substitutions: 0,
  lines: 0,
  /** `:global` is to leave the cursor as a substitution does. */
  wantsFirstNonBlank: false,
}));

export function resetTally(vim: Editor): void {
  const tally = substitutionTally(vim);
  tally.substitutions = tally.lines = 0;
  tally.wantsFirstNonBlank = false;
}

/** Tells whether there was enough to report. */
export function reportTally(vim: Editor, countOnly = false): boolean {
  const { substitutions, lines } = substitutionTally(vim);
  const { report } = vim.options;
  if (!countOnly && !(substitutions > report && (keyStream(vim).wasTyped || lines > 1 || report < 1))) return false;
  if (!mayReport(vim)) return false;
  const plural = substitutions === 1 ? '' : countOnly ? 'es' : 's';
  message(vim, `${substitutions} ${countOnly ? 'match' : 'substitution'}${plural} on ${countOf(lines, 'line')}`);
  keepMessage(vim);
  return true;
}
