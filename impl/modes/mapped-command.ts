// `<Cmd>` and `<ScriptCmd>`, which run a command from the keys of a mapping in any mode (`:help <Cmd>`).
import type { Editor } from '../editor/editor.ts';
import { report } from '../editor/error-flow.ts';
import { executeText } from '../script/services.ts';
import type { Bytes } from '../text/bytes.ts';
import { isSpecialKey, KEY, keyName } from '../text/key-notation.ts';
import { keyStream, peekKey, pollKey } from './key-stream.ts';

/** The keys between `<Cmd>` and `<CR>`, which must all be there. */
function takeMappedCommand(vim: Editor): Bytes | undefined {
  let text = '';
  for (;;) {
    const key = peekKey(vim, 'unmapped') === undefined ? undefined : pollKey(vim, 'unmapped');
    const { modifiers } = keyStream(vim);
    if (key === undefined) return keyStream(vim).closed > 0 ? undefined : void report(vim, 1255);
    if (key === KEY.CR || key === KEY.NL) return text;
    if (key === KEY.Esc) return undefined;
    if (key === KEY.Cmd || key === KEY.ScriptCmd) return void report(vim, 1136);
    if (key !== KEY.SNR && isSpecialKey(key)) return void report(vim, 1137, keyName(key, modifiers));
    text += key === KEY.SNR ? '<SNR>' : key;
  }
}

/** The mode stays as it is. Gives the text, or `undefined` if there is none. */
export function runMappedCommand(vim: Editor, key: Bytes): Bytes | undefined {
  const text = takeMappedCommand(vim);
  if (text === undefined) return undefined;
  const { context } = vim;
  const { scriptId } = context;
  if (key === KEY.ScriptCmd) context.scriptId = keyStream(vim).mappingScript;
  try {
    executeText(vim, text, () => takeMappedCommand(vim), { typed: true, mapped: true });
  } finally {
    context.scriptId = scriptId;
  }
  return text;
}
