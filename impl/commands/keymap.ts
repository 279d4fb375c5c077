// Files of language mappings (`:help mbyte-keymap`).
import type { Editor } from '../editor/editor.ts';
import { report } from '../editor/error-flow.ts';
import { defineLocalState } from '../editor/feature-state.ts';
import { onOptionSet } from '../editor/options/hooks.ts';
import { fail } from '../errors/errors.ts';
import type { CommandTable, Invocation } from '../script/command-table.ts';
import { executeLines, sourceRuntime } from '../script/services.ts';
import type { Bytes } from '../text/bytes.ts';

const loadedKeys = defineLocalState((): Bytes[] => []);

/** A keymap file is read with a backslash as a quote, whatever 'cpoptions' is. */
function withKeymapOptions(vim: Editor, commands: Bytes[]): void {
  const { cpoptions } = vim.options;
  vim.options.cpoptions = 'C';
  try {
    executeLines(vim, commands);
  } finally {
    vim.options.cpoptions = cpoptions;
  }
}

function unloadKeymap(vim: Editor): void {
  withKeymapOptions(
    vim,
    loadedKeys(vim.buffer)
      .splice(0)
      .map((lhs) => `silent! lunmap <buffer> ${lhs}`),
  );
}

function loadKeymap(vim: Editor, { nextLine }: Invocation): void {
  if (vim.context.kind !== 'script') fail(105);
  unloadKeymap(vim);
  const commands: Bytes[] = [];
  for (let line; (line = nextLine()) !== undefined;) {
    const [lhs, rhs] = line.replace(/^[ \t]+/, '').split(/[ \t]+/);
    if (lhs === '' || lhs[0] === '"') continue;
    if (!rhs) report(vim, 791);
    else {
      loadedKeys(vim.buffer).push(lhs);
      commands.push(`lnoremap <buffer> ${lhs} ${rhs}`);
    }
  }
  withKeymapOptions(vim, commands);
}

onOptionSet('keymap', (vim) => {
  const { options, variables } = vim.buffer;
  if (options.keymap === '') {
    unloadKeymap(vim);
    variables.delete('keymap_name');
  } else if (
    ![`_${vim.options.encoding}`, ''].some((suffix) =>
      sourceRuntime(vim, `keymap/${options.keymap}${suffix}.vim`, false),
    )
  )
    fail(544);
  vim.options.iminsert = options.iminsert = Number(options.keymap !== '');
  if (options.imsearch !== -1) vim.options.imsearch = options.imsearch = options.iminsert;
});

export const keymapCommands: CommandTable = { loadkeymap: { run: loadKeymap } };
