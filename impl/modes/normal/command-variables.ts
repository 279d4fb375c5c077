// v:count, v:register and v:operator, which are set for every command.
import type { Editor } from '../../editor/editor.ts';
import { defineState } from '../../editor/feature-state.ts';
import type { Bytes } from '../../text/bytes.ts';
import { keyStream } from '../key-stream.ts';
import { Sender } from '../key-runs.ts';

const entries = defineState(({ vimVariables }) => ({
  count: vimVariables.entry('count')!,
  count1: vimVariables.entry('count1')!,
  prevcount: vimVariables.entry('prevcount')!,
  register: vimVariables.entry('register')!,
  operator: vimVariables.entry('operator')!,
}));

/** Keys that a command has translated itself into leave the counts alone. */
export function publishCount(vim: Editor, count: number, isNewCommand = false): void {
  if (keyStream(vim).queue.has(Sender.Command)) return;
  const variables = entries(vim);
  if (isNewCommand) variables.prevcount.value = variables.count.value;
  variables.count.value = count;
  variables.count1.value = count || 1;
}

export function publishRegister(vim: Editor, name: Bytes): void {
  entries(vim).register.value = name || '"';
}

export function publishOperator(vim: Editor, keys: Bytes): void {
  entries(vim).operator.value = keys === 'zy' ? 'y' : keys;
}
