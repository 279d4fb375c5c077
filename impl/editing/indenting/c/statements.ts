// The indent of a line between braces.
import type { Bytes } from '../../../text/bytes.ts';
import { labelAt, resumedHead, type Block, type Statement } from './outline.ts';
import type { Source } from './source.ts';
import { isWord, type Token } from './tokens.ts';

const TYPE_PREFIXES = new Set(['struct', 'enum']);

export const lastOf = <T>(items: readonly T[]): T => items[items.length - 1];

/** The column that a block's closing brace goes by. */
function braceColumn(source: Source, { open, ownerLine }: Block): number {
  const { alignsWithCase, javaScript } = source.settings;
  if (source.text(open!.line).trimStart()[0] === '{') return source.column(open!);
  const isOnCase = /^\s*(case|default)\b/.test(source.text(open!.line));
  return javaScript || (alignsWithCase && isOnCase) ? source.indent(ownerLine) : source.codeColumn(ownerLine);
}

/** The column that the contents of a block are indented from. */
function blockMargin(source: Source, block: Block): number {
  const { settings } = source;
  const text = source.text(block.open!.line);
  const [first, second] = block.header
    .map((token) => token.text)
    .filter((word) => word !== 'inline' && word !== 'export');
  const special =
    first === 'namespace'
      ? settings.namespace
      : first === 'extern' && second === '"' && block.header.length === 2
        ? settings.linkage
        : 0;
  if (text[0] === '{') return settings.braceAtMargin + special;
  if (text.trimStart()[0] === '{') return Math.max(0, braceColumn(source, block) - settings.openBrace);
  return braceColumn(source, block) + settings.braceAtEnd + special;
}

/** Where the first name that a declaration declares stands; 0 if the line is no declaration. */
export function firstNameColumn(source: Source, row: readonly Token[]): number {
  let at = row[0].text === 'static' ? 1 : 0;
  const isSigned = /^(un)?signed$/.test(row[at]?.text) && /^(int|long|short|char)$/.test(row[at + 1]?.text);
  if (isSigned || TYPE_PREFIXES.has(row[at]?.text)) at++;
  const [type, name] = [row[at], row[at + 1]];
  return isWord(type) && name && name.offset > type.offset + type.text.length ? source.column(name) : 0;
}

/** After a backslash, a line goes under the value of an assignment. 0 if there is none. */
export function assignedColumn(source: Source, row: readonly Token[]): number {
  const at = row.findIndex(({ text }) => '=;{}"'.includes(text));
  const value = row[at]?.text === '=' ? row[at + 1] : undefined;
  return value ? source.column(value) + (value.text === '"' ? 1 : 0) : 0;
}

/** For a line in a list of base classes or initializers. */
export function baseListIndent(source: Source, { tokens, baseColon }: Statement): number {
  const { baseClass } = source.settings;
  const first = tokens[baseColon! + 1] as Token | undefined;
  const endsItem = lastOf(tokens).text === ',';
  const { lastRowStart } = source.outline;
  const indent = first && !endsItem ? source.column(first) : source.indent(lastRowStart) + (endsItem ? 0 : baseClass);
  return Math.max(indent, baseClass);
}

/** A list of values has its items under each other; a list of declared names does not. */
function holdsList({ header, parent }: Block): boolean {
  if (header.length === 0)
    return parent !== undefined && parent.parent !== undefined && parent.heads.length === 0 && holdsList(parent);
  return '=,'.includes(lastOf(header).text) || header.slice(0, 4).some(({ text }) => text === 'enum');
}

/** Text that follows the opening brace counts as being where the block's contents belong. */
function lineIndent(source: Source, block: Block, line: number): number {
  return line <= block.open!.line ? blockMargin(source, block) + source.settings.level : source.codeColumn(line);
}

function continuedIndent(source: Source, block: Block, statement: Statement, next: Bytes): number {
  const { settings, outline } = source;
  const { tokens, breaks } = statement;
  if (outline.lastRow[0].line === block.open!.line) return lineIndent(source, block, 0);
  const above = source.codeColumn(outline.lastRowStart);
  const last = lastOf(tokens).text;
  if (next === '{' && last !== ',') {
    const start =
      statement.baseColon === undefined || !settings.baseClass
        ? above
        : lineIndent(source, block, block.previous ? lastOf(block.previous.tokens).line : 0);
    return start + (outline.lastRow[0].text === '{' ? 0 : settings.openBrace);
  }
  if (statement.baseColon !== undefined && settings.baseClass > 0) return baseListIndent(source, statement);
  const [firstWord] = source.text(outline.lastRowStart).match(/\w+|[^\s}]/) ?? [''];
  if (outline.dialect.headWords.includes(firstWord)) return above + settings.level + settings.unbraced;
  const earlier = breaks.filter(({ line }) => line <= outline.lastRowStart);
  if (last !== ',') {
    if (earlier.length > 0) return above + (lastOf(earlier).after.text === ',' ? settings.continuation : 0);
    return (last === '\\' && assignedColumn(source, outline.lastRow)) || above + settings.continuation;
  }
  const itemStart = earlier.findLast(({ after }) => after.text === ',')?.line;
  const itemLines = [
    itemStart ?? statement.anchor,
    ...earlier.map(({ line }) => line).filter((line) => line > (itemStart ?? 0)),
  ];
  const item = Math.min(...itemLines.map((line) => lineIndent(source, block, line)));
  if (itemStart !== undefined || holdsList(block) || settings.javaScript) return item;
  return (
    firstNameColumn(
      source,
      tokens
        .filter(({ line }) => line === outline.lastRowStart)
        .concat(outline.lastRow)
        .slice(0, 4),
    ) || item + settings.continuation
  );
}

/** For a statement that starts a line, and that no `if` or the like governs. */
function siblingIndent(source: Source, block: Block, next: Bytes): number {
  const { settings, outline } = source;
  const { label, previous } = block;
  if (label?.kind === 'case' && next === 'break' && settings.alignsBreak) return source.indent(label.line);
  const brace = next === '{' ? settings.openBrace : 0;
  if (label && block.isAfterLabel && (!previous || settings.alignsBreak))
    return source.indent(label.line) + (label.kind === 'case' ? settings.caseBody : settings.scopeBody) + brace;
  if (!previous || previous.anchor <= block.open!.line) return blockMargin(source, block) + settings.level + brace;
  const { anchor } = previous;
  if (settings.alignsWithCase && label?.line === anchor && lastOf(previous.tokens).text === '}')
    return source.indent(anchor) + settings.caseBody;
  const startsWithBrace = (outline.afterLabels.get(anchor)?.text ?? source.text(anchor).trimStart()[0]) === '{';
  return source.codeColumn(anchor) + brace - (startsWithBrace ? settings.openBrace : 0);
}

/** The statements of a macro are not told apart: only its braces count. */
export function indentInMacro(source: Source, block: Block, next: Bytes): number {
  return next === '}'
    ? braceColumn(source, block) + source.settings.closeBrace
    : blockMargin(source, block) + source.settings.level;
}

export function indentInBlock(source: Source, block: Block, row: readonly Token[], next: Bytes): number {
  const { settings } = source;
  const { statement, heads, closedHeads } = block;
  if (next === '}') return braceColumn(source, block) + settings.closeBrace;
  const kind = labelAt(row, 0, source.outline.dialect)?.[0];
  if (kind === 'case' || kind === 'scope') {
    const line = block.labelLines[kind];
    return line
      ? source.indent(line)
      : blockMargin(source, block) + (kind === 'case' ? settings.caseLabel : settings.scopeLabel);
  }
  const resumed =
    next === 'while' && lastOf(row).text !== ';' ? -1 : resumedHead(statement ? heads : closedHeads, next);
  if (resumed >= 0 && (statement || heads.length === 0))
    return source.indent((statement ? heads : closedHeads)[resumed].line);
  if (statement) return continuedIndent(source, block, statement, next);
  if (heads.length === 0) return siblingIndent(source, block, next);
  const head = source.codeColumn(source.outline.lastRowStart);
  return head + (next === '{' ? settings.openBrace : settings.level + settings.unbraced);
}
