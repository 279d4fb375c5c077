// :help modeline
import type { Editor } from '../editor/editor.ts';
import { reportCaught } from '../editor/error-flow.ts';
import { defineState } from '../editor/feature-state.ts';
import { Origin } from '../editor/scripts.ts';
import { SourceContext } from '../editor/source-context.ts';
import type { Bytes } from '../text/bytes.ts';
import { applySettings } from './settings/parse.ts';

const VERSION = 900;
const MARKER = /(?:^|\s)(?:vi|vim([<=>]?)(\d+)|vim|Vim(?=:\s*set)):|\sex:/g;

const modelineState = defineState(() => ({ busy: false }));

function suitsVersion(comparison: Bytes | undefined, digits: Bytes | undefined): boolean {
  if (digits === undefined) return true;
  return (
    { '>': VERSION > +digits, '<': VERSION < +digits, '=': VERSION === +digits }[comparison!] ?? VERSION >= +digits
  );
}

/** The arguments of the `:set` commands that a line asks for. */
function settingsIn(line: Bytes): Bytes[] {
  const marker = [...line.matchAll(MARKER)].find(([, comparison, digits]) => suitsVersion(comparison, digits));
  if (!marker) return [];
  const parts = line
    .slice(marker.index + marker[0].length)
    .split(/(?<!\\):/)
    .map((part) => part.replaceAll('\\:', ':').trimStart());
  const set = parts.findIndex((part) => /^set? /.test(part));
  if (set < 0) return parts;
  return [...parts.slice(0, set), ...(set < parts.length - 1 ? [parts[set].replace(/^set? /, '')] : [])];
}

function applyLine(vim: Editor, line: number, windowOnly: boolean): boolean {
  const { context } = vim;
  vim.context = new SourceContext(context, 'other', 'modelines', Origin.Modeline);
  vim.context.line = line;
  try {
    for (const text of settingsIn(vim.buffer.lines.get(line))) {
      if (text !== '') applySettings(vim, text, { scope: 'local', modeline: true, windowOnly });
    }
    return true;
  } catch (thrown) {
    reportCaught(vim, thrown);
    return false;
  } finally {
    vim.context = context;
  }
}

export function applyModelines(vim: Editor, windowOnly = false): void {
  const state = modelineState(vim);
  const { modelines } = vim.options;
  const { count } = vim.buffer.lines;
  if (state.busy || !vim.buffer.options.modeline) return;
  const lines: number[] = [];
  for (let line = 1; line <= Math.min(modelines, count); line++) lines.push(line);
  for (let line = count; line > Math.max(modelines, count - modelines); line--) lines.push(line);
  state.busy = true;
  try {
    lines.every(
      (line) => vim.buffer.options.modeline && line <= vim.buffer.lines.count && applyLine(vim, line, windowOnly),
    );
  } finally {
    state.busy = false;
  }
}
