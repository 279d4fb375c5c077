import type { Editor } from '../../editor/editor.ts';
import { defineState } from '../../editor/feature-state.ts';
import { fail } from '../../errors/errors.ts';
import { callValue } from '../../script/services.ts';
import { Funcref, type Value } from '../../values/value.ts';

/** What `state()` tells of: how many callbacks are running, and how many reads are waiting. */
export const eventState = defineState(() => ({ callbacks: 0, waits: 0 }));

/** A name or a Funcref. 0 and the empty String are no callback. */
export function callbackOf(vim: Editor, value: Value): Funcref | undefined {
  if (value instanceof Funcref) return value.name === '' && value.binding ? fail(921) : value;
  if (value === 0 || value === '') return undefined;
  if (typeof value !== 'string' || /^\d/.test(value)) fail(921);
  return new Funcref(value.replace(/^(s:|<SID>)/i, `<SNR>${vim.context.scriptId}_`));
}

export function invoke(vim: Editor, callback: Funcref, args: Value[]): void {
  const state = eventState(vim);
  state.callbacks++;
  try {
    callValue(vim, callback, args);
  } finally {
    state.callbacks--;
  }
}
