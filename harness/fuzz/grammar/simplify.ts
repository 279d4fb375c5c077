// Every simpler tree is again one that the grammar can produce, so shrinking cannot make a program unsafe.
import type { Choice, Rule } from './grammar.ts';
import { descendants, render, type Tree } from './tree.ts';

/** The way from the root to a node: a slot and a place in it, for each level. */
type Path = readonly (readonly [number, number])[];

function simplest(rule: Rule, choice: Choice = rule.choices[0]): Tree {
  return { rule, choice, slots: choice.slots.map((slot) => (slot.least ? [simplest(slot.rule)] : [])) };
}

function replaced(tree: Tree, path: Path, node: Tree): Tree {
  if (path.length === 0) return node;
  const [[slot, place], ...rest] = path;
  const trees = tree.slots[slot];
  return { ...tree, slots: tree.slots.with(slot, trees.with(place, replaced(trees[place], rest, node))) };
}

function* withFewerItems(tree: Tree): Generator<Tree> {
  for (const [index, trees] of tree.slots.entries()) {
    const spare = trees.length - tree.choice.slots[index].least;
    for (let length = spare; length > 0; length = length === 3 ? 2 : Math.floor(length / 2)) {
      for (let end = trees.length; end >= length; end -= length) {
        yield { ...tree, slots: tree.slots.with(index, trees.toSpliced(end - length, length)) };
      }
    }
  }
}

/** The rule's choices that are only one other rule, each filled with something from inside the tree. */
function* withInnerPart(tree: Tree): Generator<Tree> {
  const wrappers = tree.rule.choices.filter(({ slots, words }) => slots.length === 1 && words.length === 0);
  for (const inner of descendants(tree)) {
    if (inner.rule === tree.rule) yield inner;
    const choice = wrappers.find(({ slots }) => slots[0].rule === inner.rule);
    if (choice) yield { rule: tree.rule, choice, slots: [[inner]] };
  }
}

/** The trees that differ from the root at its node number `index` alone, counted level by level. */
export function simplerAt(root: Tree, index: number): Tree[] | undefined {
  const nodes: [Tree, Path][] = [[root, []]];
  for (let at = 0; at < nodes.length && nodes.length <= index; at++) {
    const [tree, path] = nodes[at];
    tree.slots.forEach((trees, slot) => trees.forEach((child, place) => nodes.push([child, [...path, [slot, place]]])));
  }
  if (index >= nodes.length) return undefined;
  const [node, path] = nodes[index];
  const { length } = render(node);
  const shorter = [...withFewerItems(node), ...withInnerPart(node)].filter((tree) => render(tree).length < length);
  const plain = simplest(node.rule);
  const isPlainer = render(plain).length < length + (node.choice === plain.choice ? 0 : 1);
  return [...(isPlainer ? [plain] : []), ...shorter].map((tree) => replaced(root, path, tree));
}
