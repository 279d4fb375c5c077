// The fast paths to a variable. Whatever is locked, missing or otherwise special is left to the interpreter's rules.
import { Guard } from '../../values/dict.ts';
import type { Frame } from '../calls/user-function.ts';
import { placeInFrame } from '../variables/lookup.ts';
import type { Name } from '../variables/name.ts';
import type { Writer } from './writer.ts';

export type Access =
  | { readonly kind: 'value'; readonly value: string }
  /** `entry` names the entry, which may be a removed one, once `find` has run. `remember` runs after a slow access. */
  | {
      readonly kind: 'entry';
      readonly entry: string;
      readonly find: string;
      readonly remember: string;
      /** Where a local variable lives. */
      readonly slot?: number;
    }
  | { readonly kind: 'slow' };

/** `Removed` is the highest of the guards. */
export const isLive = (entry: string): string => `${entry}.guards < ${Guard.Removed}`;

/** The entry of a variable of the function around a closure. The code checks that its closure comes from the same. */
export function outerEntry(out: Writer, outer: Frame | undefined, { key }: Name): string | undefined {
  const slot = outer?.code.slots.get(key);
  if (!outer || slot === undefined || !outer.slots[slot]) return undefined;
  return `definition.outer?.code === ${out.constant(outer.code)} && definition.outer.slots[${slot}] || MISSING`;
}

function accessInFrame(out: Writer, frame: Frame, name: Name): Access {
  placeInFrame(frame, name);
  const { slot, parameter } = name;
  if (parameter >= 0) return { kind: 'value', value: `args[${parameter}]` };
  if (name.text === 'a:0') return { kind: 'value', value: `args.length - ${frame.code.signature.parameters.length}` };
  if (name.scope === 'a') return { kind: 'slow' };
  const outer = frame.slots[slot] ? undefined : outerEntry(out, frame.definition.outer, name);
  if (outer) {
    const find = `e = slots[${slot}] !== undefined || frame.locals !== undefined ? MISSING : ${outer};`;
    return { kind: 'entry', entry: 'e', find, remember: '' };
  }
  const current = `slots[${slot}] ?? MISSING`;
  const entry = out.local(`v${slot}`, current);
  return { kind: 'entry', entry, find: '', remember: `${entry} = ${current};`, slot };
}

/** `frame` is a call of the function that is being compiled, if it is one. */
export function accessTo(out: Writer, frame: Frame | undefined, name: Name): Access {
  const { scope, key } = name;
  if (key === '') return { kind: 'slow' };
  if (frame && (scope === '' || scope === 'l' || scope === 'a')) return accessInFrame(out, frame, name);
  if (scope !== '' && scope !== 'g' && scope !== 's' && scope !== 'v') return { kind: 'slow' };
  const entry = out.cache('MISSING');
  return { kind: 'entry', entry, find: '', remember: `${entry} = ${out.constant(name)}.entry ?? MISSING;` };
}

/** A test that no variable of a scope has the name. It is looked for again only when the scope has gained one. */
export function isAbsentFrom(out: Writer, scope: object, key: string): string {
  const [dict, seen] = [out.constant(scope), out.cache('MISSING')];
  return `(${dict}.newest === ${seen} || (!${dict}.has(${out.constant(key)}) && (${seen} = ${dict}.newest, true)))`;
}
