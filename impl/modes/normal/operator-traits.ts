// Where operators differ in how they take their text and what they leave behind.
import type { Bytes } from '../../text/bytes.ts';
import { KeyMap } from '../key-map.ts';

export interface Traits {
  /** It acts on whole lines whatever it is given, so a selected line break adds no line. */
  readonly takesLines: boolean;
  /** It is one of those that `:help 'startofline'` names. */
  readonly obeysStartOfLine: boolean;
  /** The selected text is gone, so a mapping of Select mode does not select it again. */
  readonly usesUpSelection: boolean;
  /** The cursor stays put when it is doubled, and 'cpoptions' says whether `.` repeats it. */
  readonly yanks: boolean;
}

const PLAIN: Traits = { takesLines: false, obeysStartOfLine: false, usesUpSelection: false, yanks: false };

const GROUPS: Readonly<Record<Bytes, Partial<Traits>>> = {
  d: { obeysStartOfLine: true, usesUpSelection: true },
  'c r I A': { usesUpSelection: true },
  'y zy': { yanks: true },
  '< >': { takesLines: true, obeysStartOfLine: true },
  '! = : J gJ gq gw zf zo zO zc zC zd zD': { takesLines: true },
};

const TRAITS = new KeyMap<Traits>();
for (const [group, traits] of Object.entries(GROUPS))
  for (const keys of group.split(' ')) TRAITS.set(keys, { ...PLAIN, ...traits });

export const traitsOf = (operator: Bytes): Traits => TRAITS.get(operator) ?? PLAIN;
