import type { CaseInput } from '../cases/case.ts';
import { censusTag, type Item } from '../census/census.ts';
import { reasonOutOfScope, tagMatcher } from '../census/scope.ts';
import { definitionsFor, filesFor, variablesIn } from './fixtures.ts';
import { Grammar, type Rule, type Rules, wordsOfRule } from './grammar/grammar.ts';
import { grow, Route } from './grammar/grow.ts';
import { pick, randomStream } from './grammar/random.ts';
import { render, type Tree, wordsOf } from './grammar/tree.ts';
import { commandRules } from './rules/commands.ts';
import { expressionRules } from './rules/expressions.ts';
import { functionRules } from './rules/functions.ts';
import { keyRules } from './rules/keys.ts';
import { optionRules } from './rules/options.ts';
import { patternRules } from './rules/patterns.ts';
import { statementRules } from './rules/statements.ts';
import { textRules } from './rules/texts.ts';
import { workspaceRules } from './rules/workspace.ts';

/** A root gives `text§cursor§script§keys`, or a script alone. */
const ROOTS = {
  expressions: { rule: 'expressionProgram', depths: [6, 7, 8, 9] },
  statements: { rule: 'statementProgram', depths: [7, 8, 9, 10] },
  patterns: { rule: 'patternProgram', depths: [7, 8, 11, 12] },
  ex: { rule: 'exProgram', depths: [10] },
  keys: { rule: 'keyProgram', depths: [10] },
};

export type GeneratorName = keyof typeof ROOTS;
export const GENERATOR_NAMES = Object.keys(ROOTS) as GeneratorName[];

export interface Program {
  readonly tree: Tree;
  readonly input: CaseInput;
  /** It leaves, or looks at, what cannot be reset in a running editor: files, or the numbers of buffers and windows. */
  readonly alone: boolean;
}

/** Their values tell of the machine, the terminal or the harness. */
const tellsOfMachine = tagMatcher(`
  'shell…' 'term' 'tty…' 'maxmem' 'maxmemtot' '…dir' 'directory' 'helpfile' 'runtimepath' 'packpath' 'path' 'backupskip'
  'verbosefile' 'viminfofile' 'printexpr' v:argv v:progname v:progpath v:key v:val v:throwpoint v:this_session`);

/** The rules that are Vim's own lists as they stand. */
function listedRules(census: readonly Item[]): Rules {
  const listed = (kind: Item['kind'], name: (tag: string) => string): string[] =>
    census
      .filter((item) => item.kind === kind && !reasonOutOfScope(item) && !tellsOfMachine(item.tag))
      .map(({ tag }) => `⟦${tag}⟧${name(tag)}`);
  const commands = census.filter(({ kind, tag }) => kind === 'command' && /^:[a-z]{3}/.test(tag));
  return {
    readableOption: listed('option', (tag) => tag.slice(1, -1)),
    vimVariable: listed('variable', (tag) => tag),
    event: listed('event', (tag) => tag).filter((choice) => !/Source|VimLeave/.test(choice)),
    commandName: [...new Set(commands.flatMap(({ tag }) => [`'${tag.slice(1, 3)}'`, `'${tag.slice(1, 4)}'`]))],
  };
}

function cursorIn(text: readonly string[], wanted: string): [number, number] {
  const [line, characters] = wanted.split(' ').map(Number);
  const row = Math.min(line, text.length);
  const before = (text[row - 1].match(/\P{M}\p{M}*/gu) ?? []).slice(0, -1).slice(0, characters - 1);
  return [row, Buffer.byteLength(before.join('')) + 1];
}

const SAMPLE = /⟨([^⟩]*)⟩/g;

export function programOf(tree: Tree): Program {
  const rendered = render(tree);
  const samples = [...rendered.matchAll(SAMPLE)].map(([, sample]) => sample).join('');
  const parts = rendered.replace(SAMPLE, '').replace('¶', '').split('§');
  const [lines, cursor, body, keys] = parts.length > 1 ? parts : ['', '1 1', parts[0]];
  const text = lines.split('¤').join(samples).split('\n');
  const source = `${body}\n${keys ?? ''}`;
  const usesX = tree.rule.name === ROOTS.statements.rule && /(?<![\w'"\\%.-])x\b(?!')/.test(body);
  const definitions = [...(usesX ? ['let x = 1'] : []), ...definitionsFor(source)];
  const script = definitions.map((lines) => `${lines}\n`).join('') + body;
  const input: CaseInput = {
    text,
    cursor: cursorIn(text, cursor),
    files: filesFor(script + source),
    ...(script && { script }),
    ...(keys && { keys }),
    eval: variablesIn(source),
  };
  const alone = rendered.includes('¶') || /\.txt|\.vim|pantry#|\bsub\b|\bredir\b|function! g:d\./.test(script + source);
  return { tree, input, alone };
}

export const vocabularyOf = ({ tree }: Program): string[] => [...new Set([...wordsOf(tree)].map(censusTag))];

export function grammarFor(census: readonly Item[]): Grammar {
  const rules = [textRules, expressionRules, functionRules, statementRules, patternRules, optionRules];
  return new Grammar([...rules, commandRules, workspaceRules, keyRules, listedRules(census)]);
}

/** How much longer than the shortest a way to a focused word may be, so that the word turns up in many settings. */
const DETOURS = [0, 1, 2, 3, 4, 6];

export class Generator {
  private readonly root: Rule;
  private readonly routes: Route[];
  /** The help tags, among those that Vim lists, that its programs can use. */
  readonly vocabulary: ReadonlySet<string>;

  /** `focus` holds help tags. Each program uses one of those that the generator has. */
  constructor(
    readonly name: GeneratorName,
    grammar: Grammar,
    census: readonly Item[],
    focus: readonly string[] = [],
  ) {
    this.root = grammar.rule(ROOTS[name].rule);
    const words = [...wordsOfRule(this.root)];
    const listed = new Set(census.map(({ tag }) => tag));
    this.vocabulary = new Set(words.map(censusTag).filter((tag) => listed.has(tag)));
    this.routes = words.filter((word) => focus.includes(censusTag(word))).map((word) => new Route(grammar, word));
  }

  get isFocused(): boolean {
    return this.routes.length > 0;
  }

  program(seed: string, index: number): Program {
    const random = randomStream(`${this.name}/${seed}/${index}`);
    const route = this.isFocused ? pick(random, this.routes) : undefined;
    const goal = route && { route, steps: route.from(this.root) + pick(random, DETOURS) };
    return programOf(grow(this.root, random, pick(random, ROOTS[this.name].depths), goal));
  }
}
