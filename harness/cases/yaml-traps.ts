// Vim's keys are full of YAML's punctuation. These checks find what YAML would read, without complaint, as something
// other than what was typed.
import { isScalar, isSeq, type Pair, type Scalar } from 'yaml';

const QUOTE = 'put the value in single quotes';

function commentTrap(field: string, rest: string): string | undefined {
  // After keys even `# a remark` may be meant; elsewhere only `#word` is suspect.
  const comment = field === 'keys' ? /^\s*#/ : /^\s*#\S/;
  if (comment.test(rest)) return `YAML drops "${rest.trim()}" from ${field} as a comment: ${QUOTE}`;
  if (field === 'keys' && rest !== '') return `YAML drops the white space at the end of keys: ${QUOTE}, or delete it`;
  return undefined;
}

function scalarTrap(field: string, node: Scalar, source: string, aliases: ReadonlySet<string>): string | undefined {
  if (node.tag !== undefined && !node.tag.endsWith(':str')) return `YAML reads the "!" in ${field} as a tag: ${QUOTE}`;
  if (field === 'keys' && node.anchor !== undefined && !aliases.has(node.anchor)) {
    return `YAML reads "&${node.anchor}" in keys as an anchor: ${QUOTE}`;
  }
  if (node.type === 'PLAIN' && node.range) {
    const lineEnd = source.indexOf('\n', node.range[1]);
    const rest = source.slice(node.range[1], lineEnd < 0 ? undefined : lineEnd);
    const trap = /^\s*(#|$)/.test(rest) ? commentTrap(field, rest) : undefined;
    if (trap) return trap;
  }
  const isQuoted = node.type === 'QUOTE_SINGLE' || node.type === 'QUOTE_DOUBLE';
  return field === 'keys' && node.value === '' && !isQuoted ? `YAML reads keys as empty: ${QUOTE}` : undefined;
}

function leavesCallOpen(expression: string): boolean {
  const code = expression.replace(/'[^']*'|"[^"]*"/g, '');
  return code.split('(').length > code.split(')').length;
}

const isCutCall = (node: unknown): boolean =>
  isScalar(node) && node.type === 'PLAIN' && leavesCallOpen(String(node.value));

/** The one trap that plain YAML can hold, as far as its data tells. */
export const mayHoldCutCall = (expressions: string | readonly string[] | undefined): boolean =>
  typeof expressions === 'object' && expressions.slice(0, -1).some(leavesCallOpen);

/** What is wrong with one field of a case, if anything. `aliases` are the anchors that the document uses. */
export function trapIn(
  field: string,
  { value }: Pair,
  source: string,
  aliases: ReadonlySet<string>,
): string | undefined {
  if (!['keys', 'script', 'setup', 'text', 'eval'].includes(field)) return undefined;
  if (field === 'eval' && isSeq(value) && value.flow && value.items.slice(0, -1).some(isCutCall)) {
    return `YAML cuts an expression in eval at a comma: ${QUOTE}`;
  }
  for (const node of isSeq(value) ? value.items : [value]) {
    const trap = isScalar(node) ? scalarTrap(field, node, source, aliases) : undefined;
    if (trap) return trap;
  }
  return undefined;
}
