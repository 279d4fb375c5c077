// The notation of the rules. Vim gives a meaning to every ASCII sign, so ours lie outside ASCII.
//
//   «name»     a rule                      «a¦b¦»     a choice in place
//   «name?»    it, or nothing              «'name»    it, as a single-quoted String
//   «name*»    up to three of it           «"name»    its keys, as a double-quoted String
//   «name+8»   one to eight (by default 4) «:name»    it, as keys that type it
//   3×text     three times as likely       ⟦tag⟧      the choice uses what has this help tag
//
// A rule's first choice is its simplest, which the shrinker falls back on.

export type Rules = Readonly<Record<string, readonly string[]>>;
export type Quoting = "'" | '"' | ':';

export interface Slot {
  readonly rule: Rule;
  readonly least: number;
  readonly most: number;
  readonly quoting: Quoting | undefined;
}

export interface Choice {
  readonly weight: number;
  readonly words: readonly string[];
  /** One more than there are slots, which stand between them. */
  readonly texts: readonly string[];
  readonly slots: readonly Slot[];
  /** How many levels of named rules it needs at least. */
  height: number;
}

export interface Rule {
  /** A choice in place has none. */
  readonly name: string | undefined;
  readonly choices: Choice[];
  height: number;
}

const REFERENCE = /^(['":]?)([a-zA-Z]+)(?:([?*+])(\d*))?$/;

/** Cuts at the signs for which `cuts` holds, given how deep in brackets they stand. */
function cut(text: string, cuts: (sign: string, depth: number) => boolean): string[] {
  const pieces = [''];
  let depth = 0;
  for (const sign of text) {
    if (sign === '»') depth--;
    if (cuts(sign, depth)) pieces.push('');
    else pieces[pieces.length - 1] += sign;
    if (sign === '«') depth++;
  }
  if (depth !== 0) throw new Error(`unbalanced brackets in ${text}`);
  return pieces;
}

export class Grammar {
  private readonly named = new Map<string, Rule>();
  readonly rules: Rule[] = [];

  constructor(ruleSets: readonly Rules[]) {
    const entries = ruleSets.flatMap((rules) => Object.entries(rules));
    for (const [name] of entries) {
      if (this.named.has(name)) throw new Error(`the rule ${name} is defined twice`);
      this.named.set(name, this.addRule(name));
    }
    for (const [name, choices] of entries)
      this.rule(name).choices.push(...choices.map((text) => this.readChoice(text)));
    this.measureHeights();
  }

  rule(name: string): Rule {
    const rule = this.named.get(name);
    if (!rule) throw new Error(`there is no rule ${name}`);
    return rule;
  }

  private addRule(name: string | undefined): Rule {
    this.rules.push({ name, choices: [], height: Infinity });
    return this.rules[this.rules.length - 1];
  }

  private readChoice(source: string): Choice {
    const [prefix, weight] = /^([\d.]+)×/.exec(source) ?? ['', '1'];
    const pieces = cut(source.slice(prefix.length), (sign, depth) => depth === 0 && '«»'.includes(sign));
    const words: string[] = [];
    const texts = pieces
      .filter((_, index) => index % 2 === 0)
      .map((text) => text.replace(/⟦(.+?)⟧/g, (_, word: string) => (words.push(word), '')));
    const slots = pieces.filter((_, index) => index % 2 === 1).map((text) => this.readSlot(text));
    return { weight: Number(weight), words, texts, slots, height: Infinity };
  }

  private readSlot(text: string): Slot {
    const reference = REFERENCE.exec(text);
    if (!reference) {
      const choices = cut(text, (sign, depth) => depth === 0 && sign === '¦');
      if (choices.length < 2) throw new Error(`«${text}» is neither a rule nor a choice`);
      const rule = this.addRule(undefined);
      rule.choices.push(...choices.map((choice) => this.readChoice(choice)));
      return { rule, least: 1, most: 1, quoting: undefined };
    }
    const [, quoting, name, repeat, limit] = reference;
    const most = Number(limit) || (repeat === '+' ? 4 : repeat === '*' ? 3 : 1);
    const least = repeat === '?' || repeat === '*' ? 0 : 1;
    return { rule: this.rule(name), least, most, quoting: (quoting || undefined) as Quoting | undefined };
  }

  private measureHeights(): void {
    for (let changed = true; changed;) {
      changed = false;
      for (const rule of this.rules.toReversed()) {
        for (const choice of rule.choices) {
          choice.height = choice.slots.reduce((most, slot) => Math.max(most, slot.least ? slot.rule.height : 0), 0);
          const height = choice.height + (rule.name ? 1 : 0);
          if (height < rule.height) [rule.height, changed] = [height, true];
        }
      }
    }
  }
}

/** The help tags of all that a rule can produce. */
export function wordsOfRule(root: Rule): Set<string> {
  const rules = new Set([root]);
  const words = new Set<string>();
  for (const rule of rules) {
    for (const choice of rule.choices) {
      for (const word of choice.words) words.add(word);
      for (const slot of choice.slots) rules.add(slot.rule);
    }
  }
  return words;
}
