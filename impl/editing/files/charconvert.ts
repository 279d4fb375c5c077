// 'charconvert', for the encodings that the engine does not know itself.
import type { Editor } from '../../editor/editor.ts';
import { optionScriptId } from '../../editor/options/access.ts';
import { setVimVariable } from '../../editor/vim-variables.ts';
import { temporaryName } from '../../functions/directories.ts';
import { evaluateText, withContext } from '../../script/services.ts';
import type { Bytes } from '../../text/bytes.ts';
import { isTruthy } from '../../values/convert.ts';

/** `undefined` where the option is empty or its expression fails. */
export function convertByScript(vim: Editor, data: Bytes, from: Bytes, to: Bytes): Bytes | undefined {
  const { charconvert } = vim.options;
  const { files } = vim.host;
  if (charconvert === '') return undefined;
  const values = {
    charconvert_from: from,
    charconvert_to: to,
    fname_in: temporaryName(vim),
    fname_out: temporaryName(vim),
  };
  const names = Object.keys(values) as (keyof typeof values)[];
  if (!files.write(values.fname_in, data)) return undefined;
  for (const name of names) setVimVariable(vim, name, values[name]);
  const failure = withContext(vim, '', optionScriptId(vim, 'charconvert'), () => evaluateText(vim, charconvert));
  for (const name of names) setVimVariable(vim, name, '');
  const converted = isTruthy(failure ?? 1) ? undefined : files.read(values.fname_out);
  for (const path of [values.fname_in, values.fname_out]) files.remove(path);
  return converted;
}
