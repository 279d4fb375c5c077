// The indent of a line outside all braces.
import type { Bytes } from '../../../text/bytes.ts';
import type { Source } from './source.ts';
import { assignedColumn, baseListIndent, firstNameColumn, lastOf } from './statements.ts';
import type { Token } from './tokens.ts';

const MAX_HEADER_LINES = 50;

/** A name and a list of parameters, with nothing after it and no constant in it. */
function isFunctionHeader(tokens: readonly Token[]): boolean {
  const texts = tokens.map(({ text }) => text);
  const open = texts.indexOf('(');
  return (
    open >= 0 &&
    texts[0] !== '#' &&
    lastOf(texts) === ')' &&
    texts.filter((text) => text === ')').length <= texts.filter((text) => text === '(').length &&
    !texts.slice(0, open).includes(':') &&
    !texts.some((text) => text === ';' || text === '"')
  );
}

/** Whether a function's header starts in the line. Its parameters may go on after commas. */
function startsFunction(source: Source, first: number): boolean {
  let tokens = source.rowAhead(first);
  if (!tokens.some(({ text }) => text === '(')) return false;
  for (let line = first + 1; lastOf(tokens).text === ',' && line < first + MAX_HEADER_LINES; line++)
    tokens = tokens.concat(source.rowAhead(line));
  return isFunctionHeader(tokens);
}

function isReturnType(source: Source, row: readonly Token[]): boolean {
  if (row.length === 0 || ':,;\\'.includes(lastOf(row).text) || /[{}]/.test(source.text(source.line))) return false;
  return startsFunction(source, source.line + 1);
}

function afterDeclaration(source: Source): number {
  const { settings, outline } = source;
  const { lastRow, lastRowStart, block } = outline;
  if (lastRow.length === 0) return 0;
  if (block.statement?.baseColon !== undefined && settings.baseClass !== 0)
    return baseListIndent(source, block.statement);
  const last = lastOf(lastRow).text;
  const above = source.indent(lastRowStart);
  const tokens = (block.statement ?? block.previous)?.tokens.filter(({ line }) => line >= lastRowStart) ?? lastRow;
  if (last === ',' || source.text(lastOf(lastRow).line).endsWith('\\'))
    return above || firstNameColumn(source, tokens) || settings.continuation;
  if (
    startsFunction(source, source.line) ||
    lastRow[0].text === '}' ||
    (last === ';' && lastRow[lastRow.length - 2]?.text === '}')
  )
    return 0;
  if (last === '[') return source.indent(lastRow[0].line) + settings.continuation;
  if (isFunctionHeader(tokens) || startsFunction(source, lastRowStart)) return settings.parameters;
  const endsList = last === ';' && /(,\s*(\/[/*].*)?|\\)$/.test(source.text(lastRow[0].line - 1));
  return endsList ? 0 : above;
}

export function indentAtTopLevel(source: Source, row: readonly Token[], next: Bytes): number {
  const { settings, line } = source;
  if (next === '{') return settings.firstBrace;
  if (isReturnType(source, row)) return settings.returnType;
  const indent = afterDeclaration(source);
  if (!source.text(line - 1).endsWith('\\') || source.text(line - 2).endsWith('\\')) return indent;
  return assignedColumn(source, source.rowAhead(line - 1)) || indent + settings.continuation;
}
