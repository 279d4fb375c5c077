// The indent of a line inside unclosed parentheses (`:help cino-(`).
import type { Paren } from './outline.ts';
import type { Source } from './source.ts';
import type { Token } from './tokens.ts';

const depthChange = ({ text }: Token): number => (text === '(' ? 1 : text === ')' ? -1 : 0);

/** The column of the text that follows the parenthesis, or with `W` one that is relative to its line. */
function alignedIndent(source: Source, { open, row }: Paren, nesting: number): number {
  const { trailingParen, alignsAfterParen } = source.settings;
  if (trailingParen !== 0 && row[row.length - 1].text === '(')
    return source.codeColumn(open.line) + trailingParen * (nesting + 1);
  const rest = source
    .text(open.line)
    .trimStart()
    .slice(open.offset + 1);
  return source.column({
    line: open.line,
    offset: open.offset + 1 + (alignsAfterParen ? 0 : Math.max(0, rest.search(/[^ \t]/))),
  });
}

export function indentInParens(source: Source, parens: readonly Paren[], closes: boolean): number {
  const { settings } = source;
  const paren = parens[parens.length - 1];
  const { open, row, lastLine } = paren;
  if (closes && settings.closerUnderPrevious) return source.indent(source.line - 1);
  if (!closes && lastLine > 0) return source.indent(lastLine);

  const base = source.codeColumn(open.line);
  if (closes && settings.closerUnderLine) return base;
  const before = row.slice(0, row.indexOf(open));
  const inLine = parens.filter((other) => other.open.line === open.line);
  const outermost = row.indexOf(inLine[0].open);
  const isCondition = settings.condition !== 0 && /^(if|for|while)$/.test(row[outermost - 1]?.text ?? '');
  const leads =
    !settings.indentsLeadingParen && inLine[0].open === (source.outline.afterLabels.get(open.line) ?? row[0]);
  const aligns = (settings.paren === 0 && !isCondition) || leads;
  const underOpener = Math.min(source.column(open), lastLine > 0 ? source.indent(lastLine) : Infinity);
  if (aligns) return closes ? underOpener : alignedIndent(source, paren, inLine.length - 1);

  const nesting = before.reduce((sum, token) => sum + depthChange(token), 0);
  const firstParen = before.find((token) => depthChange(token) !== 0) ?? open;
  const isInner =
    firstParen.text === '(' &&
    (source.macro ?? source.outline).block.parens.filter((other) => other.open.text === '(').length > inLine.length;
  const indent =
    base +
    nesting * settings.innerParen +
    (isInner ? settings.innerParen : isCondition ? settings.condition : settings.paren);
  return closes ? Math.min(indent, underOpener) : indent;
}
