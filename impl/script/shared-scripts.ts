// Scripts that one instance after another sources, and that are parsed once for all of them.
import type { Editor } from '../editor/editor.ts';
import { defineState } from '../editor/feature-state.ts';
import type { Bytes } from '../text/bytes.ts';
import type { Line } from './lines/body.ts';

const VIM_CPOPTIONS = 'aABceFs';

/** By a script's text; its lines, once an instance has read it. */
const parsedScripts = new WeakMap<readonly Bytes[], Map<Bytes, Line[]>>();

export const sharing = defineState(() => ({ texts: undefined as readonly Bytes[] | undefined }));

function parsedOf(texts: readonly Bytes[]): Map<Bytes, Line[]> {
  if (!parsedScripts.has(texts)) parsedScripts.set(texts, new Map());
  return parsedScripts.get(texts)!;
}

/** A compiled loop is bound to the instance that it ran in. */
function forgetRounds({ first, later }: Line): void {
  for (const statement of later ? [first, ...later.values()] : [first]) {
    if (!statement) continue;
    statement.rounds = 0;
    statement.compiled = undefined;
  }
}

/** Where a script is a shared one, the lines that earlier instances have read of it, to be added to. */
export function sharedLines(vim: Editor, text: Bytes): Line[] | undefined {
  const { texts } = sharing(vim);
  // How a command is parsed depends on these two options.
  if (!texts?.includes(text) || !vim.options.magic || vim.options.cpoptions !== VIM_CPOPTIONS) return undefined;
  const parsed = parsedOf(texts);
  if (!parsed.has(text)) parsed.set(text, []);
  const lines = parsed.get(text)!;
  lines.forEach(forgetRounds);
  return lines;
}
