// The commands that bring a window back to what it shows (`:help :mkview`).
import { isNotFile } from '../../editor/buffer-file.ts';
import type { Buffer } from '../../editor/buffer.ts';
import { alternateBuffer } from '../../editor/buffers.ts';
import type { Editor } from '../../editor/editor.ts';
import { foldsOf } from '../../editor/folds.ts';
import type { Fold } from '../../editor/folding/tree.ts';
import { absolutePath } from '../../editor/file-paths.ts';
import { argumentName } from '../../editor/windows/arguments.ts';
import { windowState, type ArgumentList } from '../../editor/windows/state.ts';
import { bufferMappings } from '../../modes/mappings/table.ts';
import type { Bytes } from '../../text/bytes.ts';
import { escapeFileName, relativePath } from '../../text/paths.ts';
import { quote } from '../../values/format.ts';
import { localOptionLines, mappingLines } from './settings.ts';

export interface SaveRules {
  /** The words of 'viewoptions' or 'sessionoptions'. */
  readonly parts: ReadonlySet<Bytes>;
  /** The directory that is current when the commands run, if that is known. */
  readonly base: Bytes | undefined;
}

export function savedName({ base }: SaveRules, path: Bytes): Bytes {
  return (base !== undefined && relativePath(path, base)) || path;
}

export const fileArgument = (rules: SaveRules, path: Bytes): Bytes => escapeFileName(savedName(rules, path));
export const hasFile = (buffer: Buffer): boolean => buffer.name !== '' && !isNotFile(buffer);

export function argumentLines(vim: Editor, rules: SaveRules, command: Bytes, { items }: ArgumentList): Bytes[] {
  return [
    command,
    '%argdelete',
    ...items.map((item) => `$argadd ${fileArgument(rules, absolutePath(vim, argumentName(vim, item)))}`),
  ];
}

function foldCreation(folds: readonly Fold[]): Bytes[] {
  return folds.flatMap(({ first, last, nested }) => [
    ...foldCreation(nested),
    `${first},${last}fold`,
    `${first},${last}foldopen!`,
  ]);
}

/** With every fold open, the innermost are closed first, each from a line that no open fold inside it holds. */
function foldClosing(folds: readonly Fold[], isClosed: (fold: Fold, depth: number) => boolean, depth = 0): Bytes[] {
  return folds.flatMap((fold) => {
    const inner = foldClosing(fold.nested, isClosed, depth + 1);
    let line = fold.first;
    for (const each of fold.nested) if (each.first === line && !isClosed(each, depth + 1)) line = each.last + 1;
    return isClosed(fold, depth) ? [...inner, `silent! ${Math.min(line, fold.last)}normal! zc`] : inner;
  });
}

function foldLines(vim: Editor): Bytes[] {
  const { foldmethod, foldlevel, foldenable } = vim.window.options;
  const folds = foldsOf(vim);
  const isClosed = ({ state }: Fold, depth: number): boolean =>
    state === 'by-level' ? depth >= foldlevel : state === 'closed';
  return [
    'setlocal foldenable',
    ...(foldmethod === 'manual' ? ['silent! normal! zE', ...foldCreation(folds)] : ['silent! %foldopen!']),
    ...foldClosing(folds, isClosed),
    ...(foldenable ? [] : ['setlocal nofoldenable']),
  ];
}

/** For the current window. With `opensFile` the commands go to its file first. */
export function viewLines(vim: Editor, rules: SaveRules, opensFile: boolean): Bytes[] {
  const { window, buffer } = vim;
  const { parts } = rules;
  const { argumentList, argumentIndex, leftArgument, directory } = windowState(window);
  const alternate = alternateBuffer(vim);
  const lines = argumentList ? argumentLines(vim, rules, 'arglocal', argumentList) : ['argglobal'];
  if (opensFile) {
    if (argumentIndex > 0 && !leftArgument) lines.push(`silent! ${argumentIndex + 1}argument`);
    const name = fileArgument(rules, buffer.path);
    if (hasFile(buffer))
      lines.push(
        `if expand('%:p') !=# fnamemodify(${quote(savedName(rules, buffer.path))}, ':p') | edit ${name} | endif`,
      );
    else lines.push('enew', ...(buffer.name === '' ? [] : [`silent! file ${escapeFileName(buffer.name)}`]));
    if (alternate?.options.buflisted && hasFile(alternate)) lines.push(`balt ${fileArgument(rules, alternate.path)}`);
  }
  const hasOptions = parts.has('options') || parts.has('localoptions');
  if (hasOptions) lines.push(...mappingLines(bufferMappings(buffer), true));
  lines.push(...localOptionLines(vim, (name) => hasOptions || (parts.has('folds') && name.startsWith('fold'))));
  if (parts.has('folds') && hasFile(buffer)) lines.push(...foldLines(vim));
  if (parts.has('cursor')) {
    const { line, col } = window.cursor;
    lines.push(
      `call winrestview({'lnum': ${line}, 'col': ${col}, 'curswant': ${col}, 'topline': ${window.topLine}, 'leftcol': ${window.leftScreenCol}})`,
    );
  }
  return directory !== undefined && parts.has('curdir') ? [...lines, `lcd ${escapeFileName(directory)}`] : lines;
}
