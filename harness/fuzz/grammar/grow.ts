import type { Choice, Grammar, Rule, Slot } from './grammar.ts';
import { pick, pickWeighted, type Random } from './random.ts';
import type { Tree } from './tree.ts';

/** For each rule that can lead to one word, the fewest steps that it takes. */
export class Route {
  private readonly steps = new Map<Rule, number>();

  constructor(
    grammar: Grammar,
    private readonly word: string,
  ) {
    for (let changed = true; changed;) {
      changed = false;
      for (const rule of grammar.rules) {
        const steps = rule.choices.reduce((least, choice) => Math.min(least, this.through(choice)), Infinity);
        if (steps >= this.from(rule)) continue;
        this.steps.set(rule, steps);
        changed = true;
      }
    }
  }

  from(rule: Rule): number {
    return this.steps.get(rule) ?? Infinity;
  }

  through(choice: Choice): number {
    if (choice.words.includes(this.word)) return 0;
    return 1 + choice.slots.reduce((least, slot) => Math.min(least, this.from(slot.rule)), Infinity);
  }
}

/** A word that the tree must use within so many steps. */
export interface Goal {
  readonly route: Route;
  readonly steps: number;
}

function choose(rule: Rule, random: Random, depth: number, goal: Goal | undefined): Choice {
  if (goal)
    return pickWeighted(
      random,
      rule.choices.filter((choice) => goal.route.through(choice) <= goal.steps),
    );
  const room = Math.max(depth, rule.height - (rule.name ? 1 : 0));
  return pickWeighted(
    random,
    rule.choices.filter((choice) => choice.height <= room),
  );
}

function fill(slot: Slot, random: Random, depth: number, goal: Goal | undefined): Tree[] {
  const least = goal ? 1 : slot.least;
  const most = depth < slot.rule.height ? least : slot.most;
  const length = least + Math.floor(random() * (most - least + 1));
  const aimed = goal ? Math.floor(random() * length) : -1;
  return Array.from({ length }, (_, index) => grow(slot.rule, random, depth, index === aimed ? goal : undefined));
}

/** A random tree of about `depth` levels of named rules at most. */
export function grow(rule: Rule, random: Random, depth: number, goal?: Goal): Tree {
  const below = rule.name ? depth - 1 : depth;
  const choice = choose(rule, random, below, goal);
  const next = goal && goal.route.through(choice) > 0 ? { route: goal.route, steps: goal.steps - 1 } : undefined;
  const aimed =
    next &&
    pick(
      random,
      choice.slots.filter((slot) => next.route.from(slot.rule) <= next.steps),
    );
  return {
    rule,
    choice,
    slots: choice.slots.map((slot) => fill(slot, random, below, slot === aimed ? next : undefined)),
  };
}
