// The fast paths to a variable. Whatever is locked, missing or otherwise special is left to the interpreter's rules.
import { Guard } from '../../values/dict.ts';
import type { Frame } from '../calls/user-function.ts';
import { placeInFrame } from '../variables/lookup.ts';
import type { Name } from '../variables/name.ts';
import type { Writer } from './writer.ts';

export type Access =
  | { readonly kind: 'value'; readonly value: string }
  /** `entry` may give `undefined`. `remember` runs after a slow access; `create` makes a new local variable. */
  | {
      readonly kind: 'entry';
      readonly entry: string;
      readonly remember: string;
      readonly create?: { readonly test: string; readonly slot: string };
    }
  | { readonly kind: 'slow' };

export const IS_LIVE = `e !== undefined && (e.guards & ${Guard.Removed}) === 0`;
export const IS_WRITABLE = 'e !== undefined && e.guards === 0';

/** A variable of the function around a closure. The code checks that its closure comes from the same function. */
function outerAccess(out: Writer, frame: Frame, name: Name, isFrameless: boolean): Access | undefined {
  const { outer } = frame.definition;
  const slot = outer?.code.slots.get(name.key);
  if (!outer || slot === undefined || !outer.slots[slot] || frame.slots[name.slot]) return undefined;
  const isOwn = isFrameless ? 'false' : `slots[${name.slot}] !== undefined || frame.locals !== undefined`;
  const isOther = `definition.outer?.code !== ${out.constant(outer.code)}`;
  return { kind: 'entry', entry: `${isOwn} || ${isOther} ? undefined : definition.outer.slots[${slot}]`, remember: '' };
}

/** `frame` is a call of the function that is being compiled, if it is one. */
export function accessTo(out: Writer, frame: Frame | undefined, name: Name, isFrameless: boolean): Access {
  const { scope, key } = name;
  if (key === '') return { kind: 'slow' };
  if (frame && (scope === '' || scope === 'l' || scope === 'a')) {
    placeInFrame(frame, name);
    if (name.parameter >= 0) return { kind: 'value', value: `args[${name.parameter}]` };
    if (scope === 'a')
      return key === '0'
        ? { kind: 'value', value: `args.length - ${frame.code.signature.parameters.length}` }
        : { kind: 'slow' };
    const outer = outerAccess(out, frame, name, isFrameless);
    if (outer ?? isFrameless) return outer ?? { kind: 'slow' };
    const slot = `slots[${name.slot}]`;
    const test = 'e === undefined && frame.locals === undefined && definition.outer === undefined';
    return {
      kind: 'entry',
      entry: slot,
      remember: '',
      create: /^[A-Za-z_]\w*$/.test(key) ? { test, slot } : undefined,
    };
  }
  if (scope !== '' && scope !== 'g' && scope !== 's' && scope !== 'v') return { kind: 'slow' };
  const cache = out.cache(isFrameless && name.entry && scope !== 's' ? out.constant(name.entry) : 'MISSING');
  return { kind: 'entry', entry: cache, remember: `${cache} = ${out.constant(name)}.entry ?? MISSING;` };
}
