// Text that every match holds, so that most lines can be passed over with a plain search for it.
import type { Bytes } from '../text/bytes.ts';
import { contains, takesLineBreak, type PatternNode, type PatternTree } from './tree.ts';

/** The items that every match goes through, in order. */
function spine(node: PatternNode): PatternNode[] {
  if (node.kind === 'sequence') return node.items.flatMap(spine);
  if (node.kind === 'matchStart' || node.kind === 'matchEnd') return [];
  return node.kind === 'group' ? spine(node.body) : [node];
}

/** The longest such ASCII text in the first line of a match, where case matters; empty if there is none. */
export function requiredText({ root, ignoreMarks }: PatternTree): Bytes {
  let longest = '';
  let run = '';
  for (const item of ignoreMarks ? [] : spine(root)) {
    if (contains(item, takesLineBreak)) break;
    run = item.kind === 'char' && item.code < 0x80 ? run + String.fromCharCode(item.code) : '';
    if (run.length > longest.length) longest = run;
  }
  return longest;
}
