import type { Bytes } from '../../text/bytes.ts';
import { optionRows, type OptionScope, type OptionTrait, type OptionType } from './table.ts';
import type { GlobalOptions } from './values.ts';

export type OptionName = keyof GlobalOptions;

export class OptionSpec {
  /** Global-local. */
  readonly shared: boolean;

  constructor(
    readonly name: OptionName,
    readonly short: Bytes,
    readonly type: OptionType,
    readonly scope: OptionScope,
    private readonly traits: readonly OptionTrait[],
  ) {
    this.shared = traits.includes('shared');
  }

  is(trait: OptionTrait): boolean {
    return this.traits.includes(trait);
  }
}

let specs: OptionSpec[] | undefined;
let byName: Map<Bytes, OptionSpec> | undefined;

/** In the order of `:set all`, the absent ones too. */
export function allOptions(): readonly OptionSpec[] {
  return (specs ??= Object.entries(optionRows()).map(
    ([name, [short, type, scope, ...traits]]) => new OptionSpec(name as OptionName, short, type, scope, traits),
  ));
}

/** By full or short name. */
export function optionSpec(name: Bytes): OptionSpec | undefined {
  if (!byName) {
    byName = new Map();
    for (const spec of allOptions()) byName.set(spec.name, spec).set(spec.short || spec.name, spec);
  }
  return byName.get(name);
}
