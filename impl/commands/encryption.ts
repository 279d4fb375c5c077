// `:X` sets 'key'. Writing a file with it is not supported.
import type { Editor } from '../editor/editor.ts';
import { message, putRaw } from '../editor/messages.ts';
import { setOptionValue } from '../editor/options/access.ts';
import { askSecret } from '../functions/prompts.ts';
import type { CommandTable } from '../script/command-table.ts';
import type { Bytes } from '../text/bytes.ts';

/** `undefined` where it is cancelled. */
function confirmedKey(vim: Editor): Bytes | undefined {
  for (;;) {
    const key = askSecret(vim, 'Enter encryption key: ');
    const again = key === undefined ? undefined : askSecret(vim, 'Enter same key again: ');
    Object.assign(vim.messages, { column: 0, keepsColumn: false });
    if (again === undefined || again === key) return again;
    message(vim, "Keys don't match!");
  }
}

export const encryptionCommands: CommandTable = {
  X: {
    run(vim) {
      const key = confirmedKey(vim);
      if (key === undefined) return;
      putRaw(vim, '\n');
      setOptionValue(vim, 'key', key, 'local');
    },
  },
};
