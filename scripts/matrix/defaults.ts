// Finds how much of a difference comes from an editor's defaults, by running the case again under the reference's.
import type { CaseInput } from '../../harness/cases/case.ts';
import { disagreement } from '../../harness/compare/fields.ts';
import { UsageError } from '../../harness/failure.ts';
import type { EditorTarget } from '../../harness/targets/editor.ts';
import type { Observation, Outcome } from '../../harness/targets/target.ts';
import { type Distance, distance } from './wording.ts';

export const DEFAULTS_FILE = 'reports/measurements/defaults.jsonl';

export interface UnderDefaults {
  /** The defaults that make a difference: option names in quotes, and `mappings`. */
  readonly settings: readonly string[];
  /** What is left of the difference. */
  readonly left: Distance;
}

/** The Ex command for each default of the reference that an editor lacks. */
export type Settings = ReadonlyMap<string, string>;

/**
 * Options that name an editor's own files, or that the driver sets. 'cpoptions' is left too, since newer editors have
 * a flag, on by default, for what `cw` always does in Vim 9.0.
 */
const LEFT_ALONE = /^(?:runtimepath|packpath|helpfile|verbosefile|directory|\w+dir|cpoptions|highlight|t_.*)$/;

const LIST_OPTIONS = `let names = filter(getcompletion('', 'option'), 'exists("+" . v:val)')
call setline(1, map(names, 'v:val . " " . string(eval("&" . v:val))'))`;

/** Each option's value, as an expression. */
async function optionsOf(editor: EditorTarget): Promise<Map<string, string>> {
  const outcome = await editor.run({ text: [''], cursor: [1, 1], files: {}, script: LIST_OPTIONS, eval: [] });
  if (outcome.kind !== 'observed') throw new UsageError(`${editor.id} does not list its options: ${outcome.detail}`);
  return new Map(outcome.observation.text.map((line) => line.split(/ (.*)/s, 2) as [string, string]));
}

export async function settingsFor(editor: EditorTarget, reference: EditorTarget): Promise<Settings> {
  const own = await optionsOf(editor);
  const options = [...(await optionsOf(reference))]
    .filter(([name, value]) => own.has(name) && own.get(name) !== value && !LEFT_ALONE.test(name))
    .map(([name, value]) => [`'${name}'`, `silent! let &${name} = ${value}`] as const);
  return new Map([...options, ['mappings', 'mapclear | mapclear!']]);
}

/** Those of `candidates` that `suffices` cannot do without. It holds for `kept` with all of them. */
async function needed(
  candidates: readonly string[],
  kept: readonly string[],
  suffices: (names: readonly string[]) => Promise<boolean>,
): Promise<string[]> {
  if (await suffices(kept)) return [];
  if (candidates.length === 1) return [...candidates];
  const half = candidates.length >> 1;
  const [first, second] = [candidates.slice(0, half), candidates.slice(half)];
  const ofSecond = await needed(second, [...kept, ...first], suffices);
  return [...(await needed(first, [...kept, ...ofSecond], suffices)), ...ofSecond];
}

/** Gives the function that measures one case on this editor. */
export function defaultsProbe(
  editor: EditorTarget,
  settings: Settings,
): (input: CaseInput, reference: Observation) => Promise<UnderDefaults> {
  const all = [...settings.keys()];
  // Most differences share a few causes, and trying those first saves the search.
  const usual = new Set<string>();
  return async (input, reference) => {
    const under = (names: readonly string[]): Promise<Outcome> =>
      editor.run(input, [...names.map((name) => settings.get(name)), "let v:errmsg = ''"].join(' | '));
    const outcome = await under(all);
    const suffices = async (names: readonly string[]): Promise<boolean> => !disagreement(outcome, await under(names));
    const left = outcome.kind === 'observed' ? distance(reference, outcome.observation) : 'behaviour';
    if (await suffices([])) return { settings: [], left };
    const likely = all.filter((name) => usual.has(name));
    const found = await needed((await suffices(likely)) ? likely : all, [], suffices);
    for (const name of found) usual.add(name);
    return { settings: found, left };
  };
}
