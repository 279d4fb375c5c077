import { keysLiteral } from '../../targets/driver.ts';
import type { Choice, Quoting, Rule } from './grammar.ts';

/** How a text was derived from a rule. */
export interface Tree {
  readonly rule: Rule;
  readonly choice: Choice;
  /** What fills each slot of the choice. */
  readonly slots: readonly (readonly Tree[])[];
}

const QUOTE: Record<Quoting, (text: string) => string> = {
  "'": (text) => (text.includes('\n') ? JSON.stringify(text) : `'${text.replaceAll("'", "''")}'`),
  '"': keysLiteral,
  ':': (text) => text.replaceAll('<', '<lt>').replaceAll('\n', '<CR>'),
};

export function render({ choice, slots }: Tree): string {
  let text = choice.texts[0];
  slots.forEach((trees, index) => {
    const { quoting } = choice.slots[index];
    const filled = trees.map(render).join('');
    text += (quoting ? QUOTE[quoting](filled) : filled) + choice.texts[index + 1];
  });
  return text;
}

export function* descendants(tree: Tree): Generator<Tree> {
  for (const child of tree.slots.flat()) {
    yield child;
    yield* descendants(child);
  }
}

/** The help tags of what the text uses. */
export function wordsOf(tree: Tree, words = new Set<string>()): Set<string> {
  for (const word of tree.choice.words) words.add(word);
  for (const trees of tree.slots) for (const child of trees) wordsOf(child, words);
  return words;
}
