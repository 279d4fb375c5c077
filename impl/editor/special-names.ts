// :help cmdline-special
import { fail, failCommand } from '../errors/errors.ts';
import type { Bytes } from '../text/bytes.ts';
import { toText } from '../values/convert.ts';
import type { List } from '../values/value.ts';
import { runningEvent } from './autocommands.ts';
import { alternateBuffer, bufferWithNumber } from './buffers.ts';
import { expressionAtCursor, fileNameAtCursor } from './cursor-names.ts';
import type { Editor } from './editor.ts';
import { absolutePath, shortName } from './file-paths.ts';
import { modifyName } from './name-modifiers.ts';
import { scriptLine, scriptName } from './scripts.ts';
import { describeContext } from './source-context.ts';
import { vimVariable } from './vim-variables.ts';
import { argumentNames } from './windows/arguments.ts';
import { wordAtCursor } from './word-at.ts';

export interface SpecialName {
  readonly text: Bytes;
  /** The index after it and its modifiers. */
  readonly end: number;
  /** Its blanks have backslashes already. */
  readonly escaped: boolean;
}

const SPECIAL =
  /%|##|#(<?)(-?\d+)|#|<(?:cword|cWORD|cexpr|cfile|sfile|slnum|stack|script|afile|abuf|amatch|sflnum|SID)>/y;

function eventFile(vim: Editor): Bytes {
  const { file, isFile } = runningEvent(vim) ?? {};
  if (file === undefined) failCommand(495);
  return shortName(vim, isFile ? absolutePath(vim, file) : file);
}

/** An autocommand is no place of its own for `<sfile>`. */
function sourceName(vim: Editor): Bytes {
  const { context } = vim;
  if (context.kind === 'script') return context.name;
  const outer = context.parent;
  return context.kind === 'other' && outer?.kind === 'script' ? outer.name : describeContext(context);
}

function bracketedValue(vim: Editor, name: Bytes): Bytes {
  const { context } = vim;
  switch (name) {
    case '<cword>':
    case '<cWORD>':
      return wordAtCursor(vim, name === '<cWORD>' ? 'non-blank' : 'keyword-or-other').text;
    case '<cexpr>':
      return expressionAtCursor(vim);
    case '<cfile>':
      return fileNameAtCursor(vim)?.name ?? fail(446);
    case '<afile>':
      return eventFile(vim);
    case '<abuf>':
      return String(runningEvent(vim)?.bufferNumber || failCommand(496));
    case '<amatch>':
      return runningEvent(vim)?.match ?? failCommand(497);
    case '<sfile>':
      return sourceName(vim) || failCommand(498);
    case '<stack>':
      return describeContext(context, true) || failCommand(489);
    case '<script>':
      return context.scriptId > 0 ? scriptName(vim, context.scriptId) : failCommand(1274);
    case '<slnum>':
      return String(context.line || failCommand(842));
    case '<sflnum>':
      return String(scriptLine(vim) || failCommand(961));
    default:
      return context.scriptId > 0 ? `<SNR>${context.scriptId}_` : failCommand(81);
  }
}

/** `undefined` for a buffer with no name. */
function valueOf(vim: Editor, [item, old, digits]: RegExpExecArray): Bytes | undefined {
  if (item === '%') return vim.buffer.name || undefined;
  if (item[0] === '<') return bracketedValue(vim, item);
  if (old && +digits !== 0)
    return toText((vimVariable(vim, 'oldfiles') as List).items[+digits - 1] ?? fail(684, +digits));
  const buffer = +(digits ?? 0) === 0 ? alternateBuffer(vim) : bufferWithNumber(vim, +digits);
  return (buffer ?? failCommand(194)).name || undefined;
}

/** The `%`, `#` or `<cword>` and its kin at `at`, with its modifiers; `undefined` if there is none. */
export function readSpecialName(vim: Editor, text: Bytes, at: number, allowEmpty = false): SpecialName | undefined {
  SPECIAL.lastIndex = at;
  const match = SPECIAL.exec(text);
  if (!match) return undefined;
  const after = at + match[0].length;
  if (match[0] === '##') {
    const names = argumentNames(vim).map((name) => name.replace(/[ \\`]/g, '\\$&'));
    return { text: names.join(' ') || (allowEmpty ? '' : failCommand(500)), end: after, escaped: true };
  }
  const value = valueOf(vim, match);
  if (/^<c(word|WORD|expr)>$/.test(match[0])) return { text: value!, end: after, escaped: false };
  const { name, end, isDirectory } =
    text[after] === '<'
      ? { name: (value ?? '').replace(/\.[^./]*$/, ''), end: after + 1, isDirectory: false }
      : modifyName(vim, value ?? '', text, after);
  if (value === undefined && !isDirectory) return allowEmpty ? { text: '', end, escaped: false } : failCommand(499);
  return { text: name || (allowEmpty ? '' : failCommand(500)), end, escaped: false };
}
