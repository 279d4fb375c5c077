import { type Item, readCensus, tagOf } from '../census/census.ts';
import { UsageError } from '../failure.ts';
import { openTarget } from '../targets/spec.ts';
import { type Campaign, type CampaignOptions, runCampaign } from './campaign.ts';
import { Comparison, type Side } from './comparison.ts';
import { Generator, type GeneratorName, grammarFor } from './generators.ts';

export interface FuzzOptions extends CampaignOptions {
  readonly generators: readonly GeneratorName[];
  readonly targets: readonly string[];
  readonly reference: string;
  /** Help tags, or the bare names of functions, commands and options. */
  readonly focus: readonly string[];
  readonly timeout: number;
}

/** A word that is a help tag as it stands, such as the key `w`, means only that. */
function tagsFor(word: string, census: readonly Item[]): string[] {
  const isListed = (tag: string): boolean => census.some((item) => item.tag === tag);
  const exact = tagOf('normal', word);
  const tags = isListed(exact)
    ? [exact]
    : ['function', 'command', 'option'].map((kind) => tagOf(kind, word)).filter(isListed);
  if (tags.length > 0) return tags;
  throw new UsageError(
    `--focus: Vim lists no "${word}". Give a full name or a help tag, such as sort, :sort, gU or i_CTRL-W.`,
  );
}

function generatorsFor({ generators: names, focus }: FuzzOptions, census: readonly Item[]): Generator[] {
  const grammar = grammarFor(census);
  const tags = focus.map((word) => tagsFor(word, census));
  const generators = names.map((name) => new Generator(name, grammar, census, tags.flat()));
  const isUsed = (tag: string): boolean => generators.some(({ vocabulary }) => vocabulary.has(tag));
  const unused = focus.filter((_, index) => !tags[index].some(isUsed));
  if (unused.length > 0)
    throw new UsageError(`--focus: no program of ${names.join(' or ')} uses ${unused.join(' or ')}`);
  return generators.filter(({ isFocused }) => isFocused || focus.length === 0);
}

/** Runs each generator on each target. `count` holds for each such campaign, and `seconds` is shared among them. */
export async function* fuzz(options: FuzzOptions): AsyncGenerator<Campaign> {
  const sides: Side[] = [];
  try {
    for (const spec of [options.reference, ...options.targets]) {
      sides.push({
        target: await openTarget(spec, { timeout: options.timeout, confined: true }),
        guarded: spec !== 'impl',
      });
    }
    const [reference, ...subjects] = sides;
    if (reference.target.kind !== 'editor')
      throw new UsageError('the reference of a fuzz run must be a real Vim or Neovim');
    const generators = generatorsFor(options, await readCensus(reference.target));
    const seconds = options.seconds / (generators.length * subjects.length);
    for (const subject of subjects) {
      for (const generator of generators) {
        yield await runCampaign(generator, new Comparison(reference, subject), { ...options, seconds });
      }
    }
  } finally {
    for (const { target } of sides) await target.close?.();
  }
}
